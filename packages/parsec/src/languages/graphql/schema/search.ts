// Finds definitions in a schema: first the sections that mention a name, and then the name in their code.
import type { CodeOf } from "./code.ts";
import type { Part, PastClosing } from "./definition.ts";
import type { Keyword, StartsWithBoundary, TypeKeyword } from "./patterns.ts";
import type { SectionsWith } from "./sections.ts";
import type { Following, Holding, Mentioning, Trim } from "./text.ts";

/** The code of the sections that contain `Text`. */
export type CodeWith<Schema, Text extends string> = CodeOf<SectionsWith<Schema, Text>>;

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

/** What follows `Header`, a keyword and a name with one space between them. */
type AfterHeader<Schema, Header extends string> = Following<
  CodeOf<Holding<SectionsWith<Schema, Header>, `${Header}${" " | "{" | "\n" | "\r"}`>>,
  Header
>;

/** A definition in the usual spacing. It leaves out the extensions. */
type Usual<Schema, Kind extends string, Name extends string> = Exclude<
  AfterHeader<Schema, `${Kind} ${Name}`>,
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
