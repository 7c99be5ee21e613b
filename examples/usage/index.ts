import { type Checked, type Declared, parse, type Parsed } from "twintype/parsec";
import type { Sealed } from "twintype/types";
import { usage } from "./grammar.ts";
import { read } from "./read.ts";

// At each call, the compiler searches the types in a signature for type parameters. It does not search an interface.
type UsageParser = typeof usage;
interface Grammar extends UsageParser {}

/** What a command line gives, by camel-cased name. */
export type OptionsOf<Text extends string> = Declared<Sealed<Parsed<Grammar, Text>>["options"]>;

export interface Command<Options> {
  /** Reads arguments such as `process.argv.slice(2)`. It throws a `TypeError` that names a wrong one. */
  read(args: readonly string[]): Options;
}

/** Reads a usage string. A malformed one throws a `ParseError`, and does not compile if it is a literal. */
export function command<const Text extends string>(text: Checked<Grammar, Text>): Command<OptionsOf<Text>>;
export function command(text: string): Command<unknown> {
  const entries = Object.values(parse(usage, text).entries);
  return { read: (args) => read(entries, args) };
}
