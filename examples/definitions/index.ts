import { type Checked, type Declared, parse, type Parsed } from "twintype/parsec";
import type { Sealed } from "twintype/types";
import { definition } from "./grammar.ts";
import { testOf } from "./validate.ts";

// At each call, the compiler searches the types in a signature for type parameters. It does not search an interface.
type DefinitionParser = typeof definition;
interface Grammar extends DefinitionParser {}

/** The type that a definition describes. */
export type Infer<Text extends string> = Declared<Sealed<Parsed<Grammar, Text>>["type"]>;

export interface Validator<Type> {
  allows(value: unknown): boolean;
  /** Gives the value back with its type, or throws a `TypeError`. */
  assert(value: unknown): Type;
}

/** Reads a definition. A malformed one throws a `ParseError`, and does not compile if it is a literal. */
export function define<const Text extends string>(text: Checked<Grammar, Text>): Validator<Infer<Text>>;
export function define(text: string): Validator<unknown> {
  const allows = testOf(parse(definition, text));
  return {
    allows,
    assert(value) {
      if (!allows(value)) throw new TypeError(`the value must be ${text.trim()}`);
      return value;
    },
  };
}
