// Finds definitions in a schema: first the sections that mention a name, and then the name in their code.
import type { Defer, Result, x1e9 } from "@twintype/types";
import type { CodeOf } from "./code.ts";
import type { Joined, Part, PastClosing } from "./definition.ts";
import type {
  Blank,
  HoldsBoundary,
  HoldsMoreThanNames,
  Keyword,
  StartsWithBoundary,
  TypeKeyword,
} from "./patterns.ts";
import type { SectionsWith } from "./sections.ts";
import type { AfterLast, Before, FirstWord, Following, Holding, Mentioning, PastWord, Trim } from "./text.ts";

/** The code of the sections that contain `Text`. */
type CodeWith<Schema, Text extends string> = CodeOf<SectionsWith<Schema, Text>>;

/** For the codes that start with this word, what follows it. */
type Past<Codes, Word extends string> =
  Codes & `${Word}${string}` extends infer Chosen ?
    Chosen extends `${Word}${infer Rest extends StartsWithBoundary}` ?
      Trim<Rest>
    : never
  : never;

type RealParts<Kind, Codes> =
  Codes extends string ?
    Part<Kind, Codes>["isReal"] extends true ?
      Part<Kind, Codes>
    : never
  : never;

/** What follows each `extend` in the schema. */
type Extensions<Schema> = Schema extends string ? Following<CodeWith<Schema, "extend">, "extend"> : never;

type ExtensionsOf<Schema, Kind extends string, Name extends string> = Past<
  Past<Extensions<Schema>, Kind>,
  Name
>;

/** The usual spacing, with a space or a line break after the name. It leaves out the extensions. */
type Usual<Schema, Kind extends string, Name extends string> = Exclude<
  Following<CodeWith<Schema, `${Kind} ${Name}${Kind extends "scalar" ? "" : " "}`>, `${Kind} ${Name}`>,
  ExtensionsOf<Schema, Kind, Name>
>;

type AnyLayout<Code, Kinds, Name extends string> =
  Kinds extends string ? RealParts<Kinds, Past<Following<Code, Kinds>, Name>> : never;

type Search<Schema, Name extends string, Kinds> =
  Kinds extends `${infer Kind} ${infer Others}` ?
    RealParts<Kind, Usual<Schema, Kind, Name>> extends infer Definition ?
      [Definition] extends [never] ?
        Search<Schema, Name, Others>
      : Definition | RealParts<Kind, ExtensionsOf<Schema, Kind, Name>>
    : never
  : AnyLayout<CodeOf<Mentioning<SectionsWith<Schema, Name>, Name>>, TypeKeyword, Name>;

/** The definition of a named type together with its extensions, or `never`. */
export type PartsOf<Schema, Name extends string> = Search<
  Schema,
  Name,
  "type interface enum input union scalar "
>;

/** Where `schema` is the name of a type or a directive. */
type BeforeName = `${string}@` | `${string}${Exclude<Keyword, "extend"> | "implements" | "&" | "|" | "="} `;

/** The definition of the schema itself, and its extensions. */
export interface SchemaParts<Schema> {
  all: RealParts<
    "schema",
    Following<CodeWith<Schema, "schema">, "schema", BeforeName> & `${"{" | "@"}${string}`
  >;
  extensions: RealParts<"schema", Past<Extensions<Schema>, "schema">>;
}

/** The outline of a directive's arguments is made from `arguments`, and `rest` has its locations. */
interface DirectiveCode<Arguments, Rest> {
  arguments: Arguments;
  rest: Rest;
}

type DirectiveAt<Codes> =
  Codes extends `(${infer Rest}` ?
    Rest extends `${infer Arguments})${PastClosing<Rest, "(", ")">}` ?
      DirectiveCode<Arguments, Trim<PastClosing<Rest, "(", ")">>>
    : never
  : DirectiveCode<"", Codes>;

type PastAt<Codes> = Codes extends `@${infer Rest}` ? Trim<Rest> : never;

/** Each place where `directive @Name` stands. Only in a definition do locations follow. */
export type DirectivesNamed<Schema, Name extends string> = DirectiveAt<
  Past<PastAt<Following<CodeWith<Schema, "directive">, "directive">>, Name>
>;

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

/** The names of the object types that implement an interface. */
export type ImplementersOf<Schema, Name extends string> = ImplementingIn<
  CodeOf<Mentioning<Holding<SectionsWith<Schema, Name>, "implements">, Name>>,
  Name
>;
