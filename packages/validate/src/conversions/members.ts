// A schema seen as the type of its input, which is what `ConvertibleTo` works on.
import type { Rules } from "../core/rules.ts";
import { anyOf, distinct } from "../core/words.ts";
import { coresOf, fieldsOf } from "../schemas/branches.ts";
import { leastLength } from "../schemas/tuple.ts";

/** The schemas of a tuple's or an array's items. */
export interface Compound {
  readonly fixed: readonly Rules[];
  readonly rest: Rules | undefined;
}

export function compoundOf({ definition: { kind, parts } }: Rules): Compound | undefined {
  if (kind === "array") return { fixed: [], rest: parts[0] as Rules };
  return kind === "tuple" ? { fixed: parts[0] as Rules[], rest: parts[1] as Rules | undefined } : undefined;
}

export function compoundsOf(rules: Rules): Compound[] {
  return coresOf(rules).flatMap((core) => compoundOf(core) ?? []);
}

export const itemOf = ({ fixed, rest }: Compound, index: number): Rules => fixed[index] ?? rest!;

export function takesLength({ fixed, rest }: Compound, length: number): boolean {
  return length >= leastLength(fixed) && (rest !== undefined || length <= fixed.length);
}

/** Each item of `from` beside the item of `to` that it must become, unless their lengths rule that out. */
export function pairItems(from: Compound, to: Compound): [Rules, Rules][] | undefined {
  const lengths = [leastLength(from.fixed), from.fixed.length];
  if (!lengths.every((length) => takesLength(to, length)) || (from.rest && !to.rest)) return undefined;
  const pairs = from.fixed.map((item, index): [Rules, Rules] => [item, itemOf(to, index)]);
  const { rest } = from;
  const remaining = [...to.fixed.slice(from.fixed.length), to.rest!];
  return rest ? [...pairs, ...remaining.map((item): [Rules, Rules] => [rest, item])] : pairs;
}

const MAX_NAME_DEPTH = 2;

/** A schema's title, or else a sketch of it. */
export function nameOf(rules: Rules, depth: number = 0): string {
  const { title, names, kind, parts, inner } = rules.definition;
  if (title !== undefined) return title;
  if (depth > MAX_NAME_DEPTH) return anyOf(names());
  const below = (part: Rules): string => nameOf(part, depth + 1);
  if (inner) return nameOf(inner(), depth);
  if (kind === "union") return anyOf(distinct((parts as Rules[]).map(below)));
  const compound = compoundOf(rules);
  if (compound) {
    return `[${[...compound.fixed.map(below), ...(compound.rest ? [`...${below(compound.rest)}`] : [])].join(", ")}]`;
  }
  const keys = Array.from(fieldsOf(rules) ?? [], ([key, field]) =>
    field.definition.kind === "literal" ? `${key}: ${below(field)}` : key,
  );
  return keys.length > 0 ? `{ ${keys.join(", ")} }` : anyOf(names());
}
