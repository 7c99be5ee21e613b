import { type Checked, type Fields, parse, type Parsed } from "twintype/parsec";
import { type BuildOptions, createBuilder } from "./build.ts";
import { pattern } from "./grammar.ts";
import { createMatcher, type Values } from "./match.ts";
import { variantsOf } from "./variants.ts";

export type RouteOptions = BuildOptions;

export interface Route<Params, Given = Params> {
  /** The params of a URL's path, or `undefined` if it is not this route's. */
  match(path: string): Params | undefined;
  /** The path that has these params. It throws a `TypeError` if there is none. */
  build(params: Given): string;
}

// At each call, the compiler searches the types in a signature for type parameters. It does not search an interface.
type PatternParser = typeof pattern;
interface Grammar extends PatternParser {}

/** The params of a pattern: `{ id: string; tab?: string }` for `/users/:id{/:tab}`. */
export type ParamsOf<Pattern extends string> = Fields<Parsed<Grammar, Pattern>, "either">;

type Joined<Value> = Value extends string[] ? string : Value;

/** The params where each wildcard is one string. */
type Raw<Params> = { [Name in keyof Params]: Joined<Params[Name]> };

type Setting<Options, Name> =
  Options extends unknown ?
    Name extends keyof Options ?
      Options[Name]
    : undefined
  : never;

/** It is either, if the option may or may not be `false`. */
type Matched<Params, Decode> = Decode extends false ? Raw<Params> : Params;

/** `build` takes a list of segments whatever the option is. */
type Built<Params, Encode> = [Encode] extends [false] ? Raw<Params> : Params;

/** Reads a pattern. A malformed one throws a `ParseError`, and does not compile if it is a literal. */
export function route<const Pattern extends string>(
  text: Checked<Grammar, Pattern>,
): Route<ParamsOf<Pattern>>;
export function route<const Pattern extends string, Options extends RouteOptions | undefined>(
  text: Checked<Grammar, Pattern>,
  options: Options,
): Route<
  Matched<ParamsOf<Pattern>, Setting<Options, "decode">>,
  Built<ParamsOf<Pattern>, Setting<Options, "encode">>
>;
export function route(text: string, options: RouteOptions = {}): Route<Values> {
  const variants = variantsOf(parse(pattern, text));
  return {
    match: createMatcher(variants, options),
    build: createBuilder(variants, options),
  };
}
