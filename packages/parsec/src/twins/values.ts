import type { ConstantFn, PickFn, ToCharacterFn, ToNumberFn, Usable } from "@twintype/types/grammar";
import { demand } from "../errors/demand.ts";
import type { Parts } from "./any-value.ts";
import { type Twin, twin } from "./twin.ts";

/**
 * Reads text as `Number` does. Where the checker cannot write the result, as for `1e3`, its type is `number`.
 *
 * @example
 * ```ts
 * import { map, parse, token, toNumber } from "twintype/parsec";
 *
 * const price = parse(map(token("[\\d.]+"), toNumber), "1.50"); //=> 1.5
 * ```
 */
export const toNumber: Twin<ToNumberFn> = /* @__PURE__ */ twin<ToNumberFn>((text) => {
  try {
    return Number(text);
  } catch {
    return NaN;
  }
});

const REPLACEMENT = "\ufffd";

const HEX_DIGITS = /* @__PURE__ */ Array.from({ length: 128 }, (_, unit) =>
  parseInt(String.fromCharCode(unit), 16),
);

/**
 * Gives the character with a hexadecimal code. The checker knows those of Latin-1, and gives `string` for the rest.
 * What is not the code of a character gives U+FFFD, the replacement character.
 *
 * @example
 * ```ts
 * import { map, parse, toCharacter, token } from "twintype/parsec";
 *
 * const letter = parse(map(token("[0-9a-f]{4}"), toCharacter), "00e9"); //=> "é"
 * ```
 */
export const toCharacter: Twin<ToCharacterFn> = /* @__PURE__ */ twin<ToCharacterFn>((digits) => {
  if (typeof digits !== "string") return REPLACEMENT;
  // `parseInt` with a radix takes longer than matching the escape does.
  let code = digits ? 0 : NaN;
  for (let index = 0; index < digits.length; index++)
    code = code * 16 + (HEX_DIGITS[digits.charCodeAt(index)] ?? NaN);
  if (code <= 0xffff) return String.fromCharCode(code);
  code = parseInt(digits, 16);
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : REPLACEMENT;
});

/**
 * Gives one element of a tuple, or `undefined` if there is none.
 *
 * @example
 * ```ts
 * import { concat, map, parse, pick, string, token } from "twintype/parsec";
 *
 * const name = parse(map(concat(string(":"), token("\\w+")), pick(1)), ":id"); //=> "id"
 * ```
 */
export function pick<const Index extends number>(index: Index): Twin<PickFn<Index>> {
  demand(Number.isInteger(index) && index >= 0, "pick: the index", "a whole number", index);
  return twin<PickFn<Index>>(Object.assign((parts: Parts) => parts?.[index], { "~pick": index }));
}

/**
 * Gives `value`, whatever was matched. Every match shares it, so it is best kept immutable.
 *
 * @example
 * ```ts
 * import { constant, map, parse, string } from "twintype/parsec";
 *
 * const on = parse(map(string("on"), constant(true)), "on"); //=> true
 * ```
 */
export function constant<const Value>(value: Value): Twin<ConstantFn<Usable<Value>>> {
  return twin<ConstantFn<Usable<Value>>>(() => value);
}
