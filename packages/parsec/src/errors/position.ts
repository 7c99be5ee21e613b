/**
 * A place in a text. Lines and columns start at 1, columns count UTF-16 units, and CR, LF and CRLF each end one line.
 *
 * @example
 * ```ts
 * import type { Position } from "twintype/parsec";
 *
 * const start: Position = { offset: 0, line: 1, column: 1 };
 * ```
 */
export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

const LF = 10;
const CR = 13;

/** Finds one position, in constant memory. */
export function locate(text: string, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let index = 0; index < offset; index++) {
    const unit = text.charCodeAt(index);
    if (unit !== CR && unit !== LF) continue;
    if (unit === CR || text[index - 1] !== "\r") line++;
    lineStart = index + 1;
  }
  return { offset, line, column: offset - lineStart + 1 };
}

/** Finds many positions in one text, in any order, reading it only once. */
export type Locator = (offset: number) => Position;

export function createLocator(text: string): Locator {
  /** For each line, the offset just past the unit that ended the one before. In a CRLF that is the CR. */
  const starts = [0];
  let scanned = 0;
  return (offset) => {
    for (; scanned < offset; scanned++) {
      const unit = text[scanned];
      if (unit === "\r" || (unit === "\n" && text[scanned - 1] !== "\r")) starts.push(scanned + 1);
    }
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    const start = starts[low]!;
    const insideCrlf = low > 0 && text.startsWith("\r\n", start - 1);
    return { offset, line: low + 1, column: Math.max(1, offset - start + (insideCrlf ? 0 : 1)) };
  };
}

const MOST_RECENT_TEXTS = 4;
/** Below this length, a text is counted again sooner than it may push a long one out. */
const SHORTEST_RECENT_TEXT = 1000;
/** The latest is first. The list is held weakly, so that it keeps no text alive for long. */
let recentTexts: WeakRef<{ text: string; locator: Locator }[]> | undefined;

/** A locator that carries on from where the last one for the same text got to, if that was made recently. */
export function recentLocator(text: string): Locator {
  if (text.length < SHORTEST_RECENT_TEXT) return createLocator(text);
  const recent = recentTexts?.deref() ?? [];
  if (recent.length === 0) recentTexts = new WeakRef(recent);
  const known = recent.find((entry) => entry.text === text);
  if (known) return known.locator;
  const locator = createLocator(text);
  recent.unshift({ text, locator });
  recent.splice(MOST_RECENT_TEXTS);
  return locator;
}
