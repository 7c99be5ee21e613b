// Reads the answer of typing.ts for a literal: its error, and the type of its result.
import type { IsExact, Parse, Throw } from "@twintype/types";
import type { TypingGrammar } from "./typing.ts";

// In a template, `any` matches one character.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type One = any;
type Times4<P extends string> = `${P}${P}${P}${P}`;
type Times5<P extends string> = `${P}${Times4<P>}`;

/** A text of more than 320 characters. Checking it could take over 512 MB on TypeScript 5.9 and 6. */
type TooLong = `${Times5<Times4<Times4<Times4<`${One}`>>>>}${One}${One}`;

interface Unseen {
  sample: unknown;
}

type Answer<Text extends string, Given> =
  string extends Text ? Unseen
  : Text extends TooLong ? Unseen
  : IsExact<TypingGrammar, Text, Given> extends false ? Unseen
  : Parse<TypingGrammar, Text, Given>;

interface Refused<Line, Column, Words> {
  start: { line: Line; column: Column };
  words: Words;
}

type MessageIn<Outcome> =
  Outcome extends Throw<infer Message> ? Message
  : Outcome extends (
    Refused<infer Line extends number, infer Column extends number, infer Words extends string>
  ) ?
    `${Line}:${Column}: ${Words}`
  : never;

/** The error of a literal in the scope `Given`, or `never`. */
export type MistakeIn<Text extends string, Given> =
  Text extends unknown ? MessageIn<Answer<Text, Given>> : never;

type Widened<Sample> =
  Sample extends number ? number
  : Sample extends string ? string
  : Sample extends boolean ? boolean
  : Sample;

/** What a formula can make of a value. An object may hold anything. */
type Reachable<Value> =
  Value extends (...values: never) => infer Result ? Reachable<Result>
  : Value extends object ? unknown
  : Widened<Value>;

/** `object` may have any names, and `{}` has none. */
type ReachableIn<Given> =
  [keyof Given] extends [never] ?
    string extends Given ?
      never
    : unknown
  : Reachable<Exclude<Given[keyof Given], undefined>>;

/** A literal with none of these is arithmetic. */
type Sign = "<" | ">" | "=" | "!" | "&" | "|" | "'" | '"' | "true" | "false";

type MadeBy<Text extends string> =
  {} extends Record<Text, 0> ? number | string | boolean
  : Text extends `${string}${Sign}${string}` ? number | string | boolean
  : number;

type TypeOf<Sample, Otherwise> = unknown extends Sample ? Otherwise : Widened<Sample>;

/** The type of a formula's value. For a text that the checker cannot see, it is all that any formula could give. */
export type ValueOf<Text extends string, Given> =
  Given extends unknown ?
    Text extends unknown ?
      Answer<Text, Given> extends { sample: infer Sample } ?
        TypeOf<Sample, MadeBy<Text> | ReachableIn<Given>>
      : MadeBy<Text> | ReachableIn<Given>
    : never
  : never;
