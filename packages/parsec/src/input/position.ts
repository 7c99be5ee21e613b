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

/** Whether the unit at `index` ends a line. In a CRLF that is the CR. */
function endsLine(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code === CR || (code === LF && text.charCodeAt(index - 1) !== CR);
}

/** The position of `offset`, given its line and the offset just past the unit that ended the line before. */
function positionOn(text: string, offset: number, line: number, start: number): Position {
  const insideCrlf = text.charCodeAt(start - 1) === CR && text.charCodeAt(start) === LF;
  return { offset, line, column: Math.max(1, offset - start + (insideCrlf ? 0 : 1)) };
}

/** Finds one position, in constant memory. */
export function locate(text: string, offset: number): Position {
  let line = 1;
  let start = 0;
  for (let index = 0; index < offset; index++) {
    if (endsLine(text, index)) {
      line++;
      start = index + 1;
    }
  }
  return positionOn(text, offset, line, start);
}

/** Finds many positions, in any order, reading the text only once. */
export function createLocator(text: string): (offset: number) => Position {
  const starts = [0];
  let scanned = 0;
  return (offset) => {
    for (; scanned < offset; scanned++) if (endsLine(text, scanned)) starts.push(scanned + 1);
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return positionOn(text, offset, low + 1, starts[low]!);
  };
}
