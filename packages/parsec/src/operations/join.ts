// Making texts: `join` and `toCharacter`.
import type {
  Count,
  Drive,
  Finished,
  FormOf,
  FromHex,
  Indexable,
  IsOneLiteral,
  IsTuple,
  IsUndefined,
  IsWideKey,
  Known,
  Running,
  Shallow,
  Zero,
} from "@twintype/types/grammar";
import { textOf } from "./any-value.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface JoinOperations<in out U extends Use> {
  join: Join<U>;
  toCharacter: ToCharacter<U>;
}

// join

interface Join<in out U extends Use> {
  exact: Joined<U["first"]>;
  ordinary: Known<string>;
  cost: "light";
}

/** Where to go on once a nested list is done. */
export interface Resume<Parts, Index, Outer> {
  parts: Parts;
  index: Index;
  outer: Outer;
}

/** Unions would multiply into more members than the compiler allows, so each widens the result to `string`. */
interface Joining<
  Parts extends Indexable,
  Index extends Count,
  Outer extends Indexable,
  Text extends string,
> extends Running {
  part: Parts[Index["text"]];
  next: Index["text"] extends keyof Parts ?
    FormOf<this["part"]> extends "primitive" ?
      IsOneLiteral<this["part"]> extends true ?
        Joining<Parts, Index["next"], Outer, `${Text}${this["part"]}`>
      : Finished<string>
    : IsTuple<this["part"]> extends true ?
      Joining<this["part"], Zero, Resume<Parts, Index["next"], Outer>, Text>
    : IsUndefined<this["part"]> extends "yes" ? Joining<Parts, Index["next"], Outer, Text>
    : Finished<string>
  : "parts" extends keyof Outer ? Joining<Outer["parts"], Outer["index"], Outer["outer"], Text>
  : Finished<Text>;
}

export type Joined<Value> = Drive<Joining<[Value], Zero, {}, "">, "21">["value"] & string;

/** Joins with a stack of its own, for a list that is too deep for the call stack. */
function joinDeep(list: readonly unknown[]): string {
  const texts: string[] = [];
  const pending: unknown[] = [list];
  while (pending.length > 0) {
    const part = pending.pop();
    if (Array.isArray(part)) for (let index = part.length - 1; index >= 0; index--) pending.push(part[index]);
    else if (part !== undefined) texts.push(typeof part === "string" ? part : textOf(part));
  }
  return texts.join("");
}

export function joined(value: unknown, depth = 0): string {
  if (!Array.isArray(value)) return value === undefined ? "" : textOf(value);
  if (depth > 100) return joinDeep(value);
  // Adding strings keeps a node for each addition, which for millions of parts outweighs the text.
  if (value.length > 1000) return value.map((part) => joined(part, depth + 1)).join("");
  let text = "";
  for (const part of value) text += typeof part === "string" ? part : joined(part, depth + 1);
  return text;
}

/**
 * Joins the strings of an array into one. It goes into nested arrays, and leaves out `undefined`.
 *
 * @example
 * ```ts
 * import { join, map, parse, sepBy, string, token } from "twintype/parsec";
 *
 * const digits = parse(map(sepBy(token("\\d+"), string("_")), join), "1_000"); //=> "1000"
 * ```
 */
export const join: TwinOf<"join"> = /* @__PURE__ */ createTwin(joined);

// toCharacter

interface ToCharacter<in out U extends Use> {
  exact: CharacterFrom<Shallow<U["first"]>>;
  ordinary: Known<string>;
  cost: "free";
}

type CharacterFrom<Digits> =
  Digits extends "" ? string
  : Digits extends string ?
    IsWideKey<Digits> extends true ? string
    : [FromHex<Digits>] extends [never] ? string
    : FromHex<Digits>
  : string;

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
export const toCharacter: TwinOf<"toCharacter"> = /* @__PURE__ */ createTwin((digits: unknown) => {
  if (typeof digits !== "string") return REPLACEMENT;
  // `parseInt` with a radix takes longer than matching the escape does.
  let code = digits ? 0 : NaN;
  for (let index = 0; index < digits.length; index++)
    code = code * 16 + (HEX_DIGITS[digits.charCodeAt(index)] ?? NaN);
  if (code <= 0xffff) return String.fromCharCode(code);
  code = parseInt(digits, 16);
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : REPLACEMENT;
});
