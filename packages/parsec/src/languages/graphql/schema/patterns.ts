// The characters and words of the schema language, and the templates that look for them.
//
// The compiler rebuilds a union of templates each time a conditional type tests against it, unless the union is the
// whole of a named alias. `| never` makes it so where a single template expands into the union.

/** What GraphQL ignores between tokens, apart from comments. */
export type Blank = " " | "\n" | "\t" | "\r" | "," | "\ufeff";

type CharactersOf<Text, Found = never> =
  Text extends `${infer First}${infer Rest}` ? CharactersOf<Rest, Found | First> : Found;

/** Each character that can stand beside a name, the most frequent first. */
export type Boundaries = ' \n!]{:(@|&=[)}\r,\t\ufeff"#';
export type Boundary = CharactersOf<Boundaries>;

export type TypeKeyword = "type" | "interface" | "enum" | "input" | "union" | "scalar";
export type Keyword = TypeKeyword | "directive" | "schema" | "extend";

export type StartsWithBlank = `${Blank}${string}` | never;
export type HoldsBlank = `${string}${Blank}${string}` | never;
export type EndsWithBlank = `${string}${Blank}` | never;

export type StartsWithBoundary = `${Boundary}${string}` | never;
export type HoldsBoundary = `${string}${Boundary}${string}` | never;
export type EndsWithBoundary = `${string}${Boundary}` | never;

export type StartsWithTypeKeyword = `${TypeKeyword} ${string}` | never;

/** Code that may be more than a list of interfaces and the names of directives. */
export type HoldsMoreThanNames = `${string}${Keyword | "(" | ":" | "}"}${string}` | never;

export type Times4<Pattern extends string> = `${Pattern}${Pattern}${Pattern}${Pattern}`;
export type Times16<Pattern extends string> = Times4<Times4<Pattern>>;
