// The checker knows a schema as *tables*, which it reads by name. For a file, the `twintype` command writes them. For a
// text, they are made from its tree. A schema that is joined from several of these is the union of their tables.
//
//   roots        { query: "Query" }, as far as the schema states them
//   isRooted     true, if it has a `schema` definition, so that no type is a root just by its name
//   types        { User: { kind: "type"; fields: { id: "ID!"; friends: { type: "[User!]" } & Inputs } }
//                  Role: { kind: "enum"; values: "ADMIN" | "GUEST" }
//                  Key: { kind: "input"; isOneOf: true } & Inputs }
//   objects      { Node: "User" | "Team" }: the object types of each interface and union
//   directives   { cached: { locations: "FIELD" | "QUERY"; isRepeatable: true } & Inputs }
//
// *Inputs* are `{ required: { id: "ID!" }; optional: { first: "Int" } }`. A flag that is false may be left out, and so
// may a table that is empty.
import type { IsLiteral, Parse, Sealed } from "@twintype/types";
import type { CompiledGraphql } from "../grammar/compiled-types.ts";
import type { Opaque } from "../opaque.ts";
import type { IsLonger } from "../patterns.ts";
import type { Inline } from "./inline.ts";

/** One piece of a schema: its tables, or the fault in it, or why the checker cannot see it. */
interface Piece<Tables, Fault, WhyUnseen> {
  status: [Tables] extends [never] ? "unusable" : "parsed";
  tables: Tables;
  fault: Fault;
  unchecked: WhyUnseen;
}

type TooLong =
  "the schema is too long to be read as text: run the twintype command on its .graphql file again, and import the type that it writes";

type Parsed<Text extends string, Tree extends Opaque> =
  "~message" extends keyof Tree ? Piece<never, `schema ${Tree["~message"]}`, never>
  : number extends Tree["definitions"]["length"] ? Piece<never, TooLong, never>
  : Piece<Inline<Text>, never, never>;

/** Whether a text has only white space and comments, which no document does. */
type IsBlank<Text> =
  Text extends `${" " | "\n" | "\r" | "\t" | ","}${infer Rest}` ? IsBlank<Rest>
  : Text extends `#${string}\n${infer Rest}` ? IsBlank<Rest>
  : Text extends "" | `#${string}` ? true
  : false;

/** Parsing more than 40,960 characters would take seconds at each edit, and gigabytes. */
type FromText<Text extends string> =
  IsLiteral<Text> extends false ? Piece<never, never, "the schema's type is not a string literal">
  : null extends string ? Piece<never, never, "the compiler option strictNullChecks is off">
  : IsLonger<Text, 10> extends true ? Piece<never, TooLong, never>
  : Parsed<Text, Sealed<Parse<CompiledGraphql, Text>>>;

/** What stands beside a file's schema in a template. */
type Beside<Text extends string> = IsBlank<Text> extends true ? never : PiecesOf<Text>;

/** Inference gives the placeholder of a template inside a template of its own. */
type FromFile<Placeholder> =
  Placeholder extends `${infer Holder}` ? Piece<Holder["~tables" & keyof Holder], never, never> : never;

/**
 * The command writes `<schema 1 ${string & { "~tables": … }}>`. That is a string, whose tables outlive its being joined
 * with a client's own definitions in a template. The number changes whenever older files would be misread.
 */
export type PiecesOf<Schema extends string> =
  Schema extends `<schema 1 ${infer Holder}>` ?
    "~tables" extends keyof Holder ?
      Piece<Holder["~tables"], never, never>
    : Joined<Schema>
  : Joined<Schema>;

type Joined<Schema extends string> =
  Schema extends `${infer Before}<schema 1 ${infer Placeholder}>${infer After}` ?
    Sealed<Beside<Before>> | FromFile<Placeholder> | Sealed<Beside<After>>
  : FromText<Schema>;
