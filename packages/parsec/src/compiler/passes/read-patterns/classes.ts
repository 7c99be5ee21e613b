// Which characters a part of a regex takes. `RegExp` itself is asked, so case folding and Unicode's tables are its own.
import { type CharacterClass, type Characters, NONE, range, SURROGATES } from "../../automaton/characters.ts";

/** A run of code points, as a text. */
interface Block {
  readonly first: number;
  readonly text: string;
}

function blockOf(first: number, last: number): Block {
  let text = "";
  for (let point = first; point <= last; point++) text += String.fromCodePoint(point);
  return { first, text };
}

/** The first halves of pairs end one block and the second halves start the next, so that none of them join. */
let blocks: { units: Block[]; pairs: Block } | undefined;

function unitsOf(runs: RegExp, { first, text }: Block): Characters {
  let units = NONE;
  for (const { index, 0: run } of text.matchAll(runs))
    units |= range(first + index, first + index + run.length - 1);
  return units;
}

function measure(source: string, flags: string): CharacterClass {
  blocks ??= { units: [blockOf(0, 0xdbff), blockOf(0xdc00, 0xffff)], pairs: blockOf(0x10000, 0x10ffff) };
  const runs = new RegExp(`(?:${source})+`, `${flags}g`);
  const units = blocks.units.reduce((set, block) => set | unitsOf(runs, block), NONE);
  const halves = units & SURROGATES;
  const takesPairs = (atom: string): boolean => new RegExp(atom, flags).test(blocks!.pairs.text);
  const isUnicode = /[uv]/.test(flags);
  if (halves === NONE && !(isUnicode && takesPairs(source))) return { units, pairs: "none" };
  if (halves === SURROGATES && !(isUnicode && takesPairs(`(?!${source})[^]`))) return { units, pairs: "all" };
  return { units: units | SURROGATES, pairs: "some" };
}

const measured = new Map<string, CharacterClass>();

/** `source` is a regex that matches one character. */
export function classOf(source: string, flags: string): CharacterClass {
  const key = `${flags}/${source}`;
  if (!measured.has(key)) measured.set(key, measure(source, flags.replace(/[^isuv]/g, "")));
  return measured.get(key)!;
}
