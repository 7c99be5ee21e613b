// Finds the object types that implement an interface, from each `implements` that is followed by its name.
import type { Defer, Result, x1e9 } from "@twintype/types";
import type { CodeOf } from "./code.ts";
import type { Joined } from "./definition.ts";
import type { Blank, HoldsBoundary, HoldsMoreThanNames, StartsWithBoundary, Times16 } from "./patterns.ts";
import type { CodeWith } from "./search.ts";
import type { SectionsWith } from "./sections.ts";
import type { AfterLast, Before, FirstWord, Following, Holding, PastWord, Trim } from "./text.ts";

/** The object type whose name ends `Code`, which comes just before an `implements`. */
type ObjectBefore<Code> =
  Code extends `${string}\ntype ${infer Name} ` ?
    Name extends HoldsBoundary ?
      ObjectInAnyLayout<Code>
    : Name
  : ObjectInAnyLayout<Code>;

type ObjectInAnyLayout<Code> = LoneWord<Following<` ${Code & string} `, "type">>;
type LoneWord<Codes> =
  Codes extends unknown ?
    PastWord<Codes> extends "" ?
      Exclude<FirstWord<Codes>, "">
    : never
  : never;

type NotOnlyInterfaces = HoldsMoreThanNames | `${string}@${string}`;

/** Whether the list of interfaces at the start of `Code` has this one. A list that ends at a brace is only searched. */
type Lists<Code, Name extends string> =
  Code extends NotOnlyInterfaces ?
    Name extends Joined<Trim<Code>, "&">["found"] ?
      true
    : false
  : `${Code & string} ` extends `${string} ${Name} ${string}` ? true
  : `${Code & string} ` extends Listed<Name> ? true
  : false;

type Listed<Name extends string> = `${string}${Blank | "&"}${Name}${Blank | "&"}${string}`;

type Implementer<Head, List, Name extends string> =
  List extends `${string}${Name}${string}` ?
    List extends StartsWithBoundary ?
      Lists<List, Name> extends true ?
        ObjectBefore<AfterLast<Head, "}">>
      : never
    : never
  : never;

type Implementing<Code, Name extends string, Found> =
  Code extends `${infer Head}implements${infer Rest}` ?
    Defer<Implementing<Rest, Name, Found | Implementer<Head, Before<Rest, "{">, Name>>>
  : Result<Found>;

type ImplementingIn<Codes, Name extends string> =
  Codes extends unknown ? x1e9<Implementing<Codes, Name, never>> : never;

/** The start of anything but one space between `implements` or `&` and a name. */
type OddSpacing = `${"implements" | "&"}${Exclude<Blank, " "> | "#" | ` ${Blank | "#"}`}`;

type SectionsListing<Schema, Name extends string> =
  | SectionsWith<Schema, `${"implements " | "& " | "&"}${Name}`>
  | Holding<SectionsWith<Schema, OddSpacing>, Name>;

/** The names of the object types that implement an interface. */
export type ImplementersOf<Schema, Name extends string> = ImplementingIn<
  CodeOf<SectionsListing<Schema, Name>>,
  Name
>;

/** Some of them, for a fraction of the price: those near the first that lists only this interface. */
export type SomeImplementersOf<Schema, Name extends string> =
  Schema extends `${string}implements ${Name} {${infer Body}}${string}` ?
    ImplementingIn<CodeWith<Schema, `implements ${Name} {${Body}}`>, Name>
  : never;

/** Whether an interface seems to have so many implementers that listing them reads much of the schema. */
export type IsWidespread<Schema, Name> =
  Schema extends `${Times16<`${string}implements ${Name & string} `>}${string}` ? true : false;
