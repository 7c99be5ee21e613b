import type { AnyRegex } from "../regex/views.ts";
import type { Place } from "../text/position.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { UnlessKnown } from "./unless.ts";
import type { SyntaxCharacter } from "../regex/escapes.ts";
import type { FlagsOf } from "../regex/flags.ts";
import type { Regex } from "../regex/read.ts";

type PatternComplaint<Source, Result extends AnyRegex> =
  Result["status"] extends "failed" ? RegexMessage<Source, Result["at"], Result["reason"]> : never;

type RegexMessage<Source, Rest, Reason extends string> =
  Rest extends string ? `${Place<Source, Rest>}: invalid regex: ${Reason}` : never;

/** A parameter type that refuses the source of an invalid regex, and says where it goes wrong. */
export type CheckedPattern<Source, Flags> = UnlessKnown<
  Source,
  Source extends string ? PatternComplaint<Source, Regex<Source, Flags>> : never
>;

type FlagsComplaint<Flags extends string> =
  IsOneLiteral<Flags> extends false ? never
  : FlagsOf<Flags>["status"] extends "bad flags" ? `invalid regex flags '${Flags}'`
  : never;

/** A parameter type that refuses unknown or repeated regex flags. */
export type CheckedFlags<Flags extends string> = UnlessKnown<
  Flags,
  Flags extends unknown ? FlagsComplaint<Flags> : never
>;

type Escaped<Text, Done extends string = ""> =
  Text extends `${infer Character}${infer Rest}` ?
    Escaped<Rest, `${Done}${Character extends SyntaxCharacter ? "\\" : ""}${Character}`>
  : Done;

/** The source of a regex that matches exactly `Text`. */
export type EscapePattern<Text> =
  IsOneLiteral<Text> extends false ? string
  : Text extends `${string}${SyntaxCharacter}${string}` ? Escaped<Text>
  : Text;
