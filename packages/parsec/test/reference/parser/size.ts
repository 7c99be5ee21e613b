const MOST_PARTS = 100_000;

/**
 * Whether a value can be compared or written out. An action may use a parameter twice, so a small recursive value that
 * shares its parts can have billions when each use is counted.
 */
export function isComparable(value: unknown): boolean {
  const pending = [value];
  for (let parts = 0; pending.length > 0; parts++) {
    if (parts > MOST_PARTS) return false;
    const part = pending.pop();
    if (typeof part === "object" && part !== null) pending.push(...Object.values(part));
  }
  return true;
}
