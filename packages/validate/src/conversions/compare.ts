import { absenceOf, type Rules } from "../core/rules.ts";
import { isRules } from "../core/waiting.ts";
import { coresOf, fieldsOf } from "../schemas/branches.ts";
import { compoundOf, pairItems } from "./members.ts";

/** The pairs being compared further up. If a recursive schema leads back to one, it is taken to fit, which ends the loop. */
type Assumed = readonly (readonly [Rules, Rules])[];

const isAssumed = (assumed: Assumed, a: Rules, b: Rules): boolean =>
  assumed.some((pair) => pair[0] === a && pair[1] === b);

function sameParts(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isRules(a) && isRules(b)) return isSame(a, b);
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size && [...a].every(([key, part]) => sameParts(part, b.get(key)));
  }
  return (
    Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((part, index) => sameParts(part, b[index]))
  );
}

/** Whether two schemas were made alike. Titles, messages and brands do not count, nor the order of choices. */
export function isSame({ definition: a }: Rules, { definition: b }: Rules): boolean {
  if (a.kind !== b.kind || a.parts.length !== b.parts.length) return false;
  if (a.kind !== "union" && a.kind !== "literal") return sameParts(a.parts, b.parts);
  const covers = (these: readonly unknown[], those: readonly unknown[]): boolean =>
    these.every((one) => those.some((other) => sameParts(one, other)));
  return covers(a.parts, b.parts) && covers(b.parts, a.parts);
}

/** Whether a value does not show which of two schemas it was made for. Bounds don't tell one number from another. */
export function looksAlike(a: Rules, b: Rules): boolean {
  const { kind } = a.definition;
  return isSame(a, b) || (kind === b.definition.kind && ["number", "bigint", "date"].includes(kind));
}

/** For objects and records: `narrow` has every key that `wide` requires, and each value is a subtype of `wide`'s. */
function fieldsFit(narrow: Rules, wide: Rules, assumed: Assumed): boolean {
  const given = fieldsOf(narrow);
  const wanted = fieldsOf(wide);
  if (given && wanted) {
    return [...wanted].every(([key, field]) =>
      given.has(key) ? isSubtype(given.get(key)!, field, assumed) : absenceOf(field),
    );
  }
  if (wide.definition.kind === "fields") return true;
  if (wide.definition.kind !== "record") return false;
  const values =
    given?.values() ?? (narrow.definition.kind === "record" && [narrow.definition.parts[1] as Rules]);
  return values && [...values].every((value) => isSubtype(value, wide.definition.parts[1] as Rules, assumed));
}

const sortOfKind = (kind: string): string => (kind === "format" ? "string" : kind);

function coreFits(narrow: Rules, wide: Rules, assumed: Assumed): boolean {
  const { kind, parts } = narrow.definition;
  if (narrow === wide || wide.definition.kind === "unknown" || isAssumed(assumed, narrow, wide)) return true;
  const deeper: Assumed = [...assumed, [narrow, wide]];
  const wideParts = wide.definition.parts as Rules[];
  if (wide.definition.kind === "intersection")
    return wideParts.every((member) => isSubtype(narrow, member, deeper));
  if (kind === "intersection") {
    return (
      (parts as Rules[]).some((member) => isSubtype(member, wide, deeper)) || fieldsFit(narrow, wide, deeper)
    );
  }
  const [from, to] = [compoundOf(narrow), compoundOf(wide)];
  if (from && to) return pairItems(from, to)?.every((pair) => isSubtype(...pair, deeper)) ?? false;
  if (kind === "object" || kind === "record") return fieldsFit(narrow, wide, deeper);
  if (sortOfKind(kind) !== sortOfKind(wide.definition.kind)) return false;
  if (kind === "map" || kind === "set") {
    return parts.every((part, index) => !isRules(part) || isSubtype(part, wideParts[index]!, deeper));
  }
  if (kind !== "instanceOf") return true;
  return isSame(narrow, wide) || wide.definition.fits((parts[0] as typeof Object).prototype);
}

/** One member of a schema's input type, seen as a union: a core (see `coresOf`), or a single value such as `true`. */
export type Member = { readonly core: Rules } | { readonly core?: undefined; readonly value: unknown };

export function membersOf(rules: Rules): Member[] {
  const members = coresOf(rules).flatMap((core): Member[] => {
    const { kind, parts } = core.definition;
    const values =
      kind === "boolean" ? [true, false]
      : kind === "literal" ? parts
      : undefined;
    return values?.map((value) => ({ value })) ?? [{ core }];
  });
  const absent = [null, undefined].filter((value) => rules.definition.fits(value));
  return [...members, ...absent.map((value) => ({ value }))];
}

export function memberFits(member: Member, wide: Rules, assumed: Assumed = []): boolean {
  const { core } = member;
  return core ?
      coresOf(wide).some((other) => coreFits(core, other, assumed))
    : wide.accepts.call(member.value);
}

/** Whether the checker would let the input of `narrow` stand for that of `wide`. It ignores bounds and formats. */
function isSubtype(narrow: Rules, wide: Rules, assumed: Assumed): boolean {
  return membersOf(narrow).every((member) => memberFits(member, wide, assumed));
}
