import type { Excerpt } from "../outcome.ts";

/** How many characters are shown on each side of the place. */
const REACH = 48;

/** The line around an offset, in three parts. `codeFrame` would not do: its caret needs a line that never wraps. */
export function excerptAt(text: string, offset: number): Excerpt {
  // A character is at most two units, and one more than is shown tells whether the line goes on.
  const units = 2 * (REACH + 2);
  const left = text.slice(Math.max(0, offset - units), offset);
  const before = [...left.slice(left.lastIndexOf("\n") + 1)];
  const [at = " ", ...after] = text.slice(offset, offset + units).split("\n")[0]!;
  return {
    before: (before.length > REACH ? "…" : "") + before.slice(-REACH).join(""),
    at,
    after: after.slice(0, REACH).join("") + (after.length > REACH ? "…" : ""),
  };
}
