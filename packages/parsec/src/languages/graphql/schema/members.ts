// Finds a field, an argument or an input field in an outline (see definition.ts), by searching for its name.
// A type reference is kept as it would be printed, such as "[ID!]!".
import type { Defer, Result, x1e9 } from "@twintype/types";
import type { AfterLast, Before, FirstWord, Following, LastWord, Trim } from "./text.ts";

/** `Arguments` is the outline of a field's arguments. */
export interface Member<Type, HasDefault, Arguments> {
  type: Type;
  hasDefault: HasDefault;
  arguments: Arguments;
}

type Bang<Code> = Code extends `${string}!${string}` ? "!" : "";

/** Brackets match, so the closing ones and the `!` between them tell all there is to know about the lists. */
type Wrap<Inner extends string, Code> =
  Code extends `${infer Here}]${infer Outer}` ? Wrap<`[${Inner}${Bang<Here>}]`, Outer>
  : `${Inner}${Bang<Code>}`;

type TypeIn<Code> = Wrap<FirstWord<Trim<AfterLast<Code, "[">>> & string, Code>;

/** If the type has its line to itself, only that line is read, and the compiler remembers it for the next field. */
type TypeAt<Code> =
  Code extends `${infer Line}\n${infer Rest}` ?
    Rest extends `${string}${"!" | "]"}${string}` ? TypeIn<Code>
    : TypeIn<Line> extends "" ? TypeIn<Code>
    : TypeIn<Line>
  : TypeIn<Code>;

/** `Tail` is the code between a member's colon and the next: its type, its default, and the next member's name. */
type MemberAt<Tail, Arguments> =
  Tail extends `${infer Type}=${string}` ? Member<TypeAt<Type>, true, Arguments>
  : TypeAt<Tail> extends infer Type ? Member<Type, false, Arguments>
  : never;

type IsInParentheses<Code> =
  Code extends `${infer Head})${string}` ?
    Head extends `${string}(${string}` ?
      false
    : true
  : false;

/** The member whose name is followed by `Code`, if it is one. */
type MemberBefore<Code> =
  Code extends `(${infer Arguments})${string}:${infer Rest}` ? MemberAt<Before<Rest, ":">, ` ${Arguments} `>
  : Code extends `:${infer Rest}` ?
    IsInParentheses<Rest> extends true ?
      never
    : MemberAt<Before<Rest, ":">, "">
  : never;

type Search<Outline, Name extends string> =
  Outline extends `${string} ${Name}(${infer Arguments})${string}:${infer Tail}:${string}` ?
    MemberAt<Tail, ` ${Arguments} `>
  : Outline extends `${string} ${Name}:${infer Tail}:${infer Rest}` ?
    IsInParentheses<`${Tail}${Before<Rest, "("> & string}`> extends false ?
      MemberAt<Tail, "">
    : MemberBefore<Following<Outline, Name>>
  : MemberBefore<Following<Outline, Name>>;

/** The member with this name in any of the outlines, or `never`. The usual spacing is tried first. */
export type MemberOf<Outlines, Name extends string> =
  Outlines extends string ? Search<`${Outlines}:`, Name> : never;

type Listing<Code, Wanted extends string, Found> =
  Code extends `${infer Head}:${infer Rest}` ?
    Defer<
      Listing<
        Rest,
        Wanted,
        Found | (IsWanted<Before<Rest, ":">, Wanted> extends true ? LastWord<Head> : never)
      >
    >
  : Result<Found>;

type IsWanted<Tail, Wanted> =
  Wanted extends "all" ? true
  : Tail extends `${string}=${string}` ? false
  : AfterLast<Tail, "]"> extends `${string}!${string}` ? true
  : false;

/** The names in outlines of arguments or of input fields. */
export type InputNames<Outlines> = Outlines extends string ? x1e9<Listing<Outlines, "all", never>> : never;

/** The names of those that must be given: they cannot be null, and have no default. */
export type RequiredNames<Outlines> =
  Outlines extends `${string}!${string}` ? x1e9<Listing<Outlines, "required", never>> : never;
