// Tests on the next character, which generated code keeps in the variable `code`.
import { type Characters, END, EVERY_UNIT } from "../automaton/characters.ts";

/** The end of the text reads as the number of its bit in a set. */
const END_CODE = 0x10000;

/** All that `code` can be. */
export const EVERY_CODE: Characters = EVERY_UNIT | END;

export const CODE_AT = `at < text.length ? text.charCodeAt(at) : ${END_CODE}`;

/** Most characters are spaces and small letters, so a range that has one of these is tested first. */
const COMMONEST = [" ", "e"].map((character) => character.charCodeAt(0));

export function rangesOf(set: Characters): [first: number, last: number][] {
  const bits = (set & EVERY_CODE).toString(2);
  const top = bits.length - 1;
  const runs = [...bits.matchAll(/1+/g)].reverse();
  return runs.map(({ index, 0: run }) => [top - index - run.length + 1, top - index]);
}

function comparisonsFor(set: Characters): string {
  const isCommon = ([first, last]: [number, number]): number =>
    Number(COMMONEST.some((code) => first <= code && code <= last));
  const tests = rangesOf(set)
    .sort((one, other) => isCommon(other) - isCommon(one))
    .map(([first, last]) => {
      if (first === last) return `code === ${first}`;
      if (first === 0) return `code <= ${last}`;
      return last === END_CODE ? `code >= ${first}` : `code >= ${first} && code <= ${last}`;
    });
  return tests.join(" || ") || "false";
}

/** A condition that holds if `code` is in `set`, where it is known to be one of `possible`. */
export function testFor(set: Characters, possible: Characters = EVERY_CODE): string {
  const [inside, outside] = [comparisonsFor(set & possible), comparisonsFor(possible & ~set)];
  if (outside === "false") return "true";
  const countOf = (test: string): number => test.split("code").length - 1;
  if (countOf(inside) <= countOf(outside)) return inside;
  return /^code === \d+$/.test(outside) ? outside.replace("===", "!==") : `!(${outside})`;
}
