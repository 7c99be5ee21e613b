import type { ParseError } from "./parse-error.ts";

/** How many UTF-16 units of a long line are shown on each side of the place. */
const REACH = 48;
const LINES_ABOVE = 2;
const TAB_STOP = 4;

const WIDE =
  /^(?:\p{Emoji_Presentation}|.\ufe0f|[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}])/u;
const ZERO_WIDTH = /^[\p{Mn}\p{Me}\p{Cf}]+$/u;
/** What a terminal would obey, or could not draw. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_C}\u2028\u2029]/gu;

function isBreak(unit: string | undefined): boolean {
  return unit === "\n" || unit === "\r";
}

function lineStart(text: string, offset: number): number {
  while (offset > 0 && !isBreak(text[offset - 1])) offset--;
  return offset;
}

/** Moves an offset off the middle of a surrogate pair. */
function wholeCharacter(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

/** Draws the part of a line around the unit `focus`, and counts the terminal cells that come before that unit. */
function drawLine(text: string, start: number, focus: number): { drawn: string; indent: number } {
  const from = wholeCharacter(text, Math.max(start, focus - REACH));
  let to = focus;
  while (to < text.length && to < from + 2 * REACH && !isBreak(text[to])) to++;
  to = wholeCharacter(text, to);

  let drawn = from > start ? "…" : "";
  let cells = drawn.length;
  let indent = cells;
  for (const { segment, index } of new Intl.Segmenter().segment(text.slice(from, to))) {
    const isTab = segment === "\t";
    const shown = isTab ? " ".repeat(TAB_STOP - (cells % TAB_STOP)) : segment.replace(UNPRINTABLE, "\ufffd");
    drawn += shown;
    if (isTab) cells += shown.length;
    else if (!ZERO_WIDTH.test(shown)) cells += WIDE.test(shown) ? 2 : 1;
    if (from + index + segment.length <= focus) indent = cells;
  }
  if (to < text.length && !isBreak(text[to])) drawn += "…";
  return { drawn, indent };
}

/**
 * Shows the line of an error and the two above it, with a caret under the place. The caret allows for tabs
 * and wide characters, and a long line is cut to the part around it.
 *
 * It prints no control character.
 *
 * @example
 * ```ts
 * import { codeFrame, safeParse, string } from "twintype/parsec";
 *
 * const result = safeParse(string("yes"), "yes!");
 * if (!result.ok) console.log(codeFrame(result.error));
 * // > 1 | yes!
 * //     |    ^
 * ```
 */
export function codeFrame({ text, offset, line }: Pick<ParseError, "text" | "offset" | "line">): string {
  const gutter = (mark: string, label: number | ""): string =>
    `${mark} ${String(label).padStart(String(line).length)} | `;
  const focus = text[offset - 1] === "\r" && text[offset] === "\n" ? offset + 1 : offset;
  let start = lineStart(text, focus);
  const { drawn, indent } = drawLine(text, start, focus);
  const rows = [gutter(">", line) + drawn, `${gutter(" ", "")}${" ".repeat(indent)}^`];
  for (let above = 1; above <= LINES_ABOVE && start > 0; above++) {
    start = lineStart(text, start - (text.endsWith("\r\n", start) ? 2 : 1));
    rows.unshift(gutter(" ", line - above) + drawLine(text, start, start).drawn);
  }
  return rows.map((row) => row.trimEnd()).join("\n");
}
