// A *variant* of a pattern is what is left once each optional group is either kept or left out.
import type { Output } from "twintype/parsec";
import type { pattern } from "./grammar.ts";

export type Part = Output<typeof pattern>[number];

export interface Capture {
  name: string;
  isWildcard: boolean;
  /** The text up to the next capture, or to the end. */
  after: string;
}

export interface Variant {
  /** The text before the first capture. */
  prefix: string;
  captures: Capture[];
}

/** Each group can double the variants, and a path is tried against them all. */
const MOST_VARIANTS = 256;

function withText({ prefix, captures }: Variant, text: string): Variant {
  const last = captures.at(-1);
  if (!last) return { prefix: prefix + text, captures };
  return { prefix, captures: [...captures.slice(0, -1), { ...last, after: last.after + text }] };
}

function withCapture({ prefix, captures }: Variant, name: string, isWildcard: boolean): Variant {
  return { prefix, captures: [...captures, { name, isWildcard, after: "" }] };
}

function withPart(variant: Variant, part: Part): Variant[] {
  if (typeof part === "string") return [withText(variant, part)];
  if ("optionalFields" in part) return [...variantsOf(part.optionalFields, variant), variant];
  if ("wildcard" in part) return [withCapture(variant, part.wildcard.fieldName, true)];
  return [withCapture(variant, part.fieldName, false)];
}

/** Every variant, in order of preference: one that keeps a group comes before one that leaves it out. */
export function variantsOf(parts: Part[], start: Variant = { prefix: "", captures: [] }): Variant[] {
  let variants = [start];
  for (const part of parts) {
    variants = variants.flatMap((variant) => withPart(variant, part));
    if (variants.length > MOST_VARIANTS)
      throw new RangeError(`route: its optional groups combine in more than ${MOST_VARIANTS} ways`);
  }
  return variants;
}
