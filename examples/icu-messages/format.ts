import { type Checked, type Fields, type Parse, parse, type Parsed } from "twintype/parsec";
import { message } from "./grammar.ts";
import { type FormatOptions, render } from "./render.ts";

// At each call, the compiler searches the types in a signature for type parameters. It does not search an interface.
type MessageParser = typeof message;
interface Grammar extends MessageParser {}

export type ParseMessage<Text extends string> = Parse<Grammar, Text>;

/** The values that a message takes. One that is used twice must suit both uses. */
export type ValuesOf<Text extends string> = Fields<Parsed<Grammar, Text>>;

/** Reads a message once, and gives a function that fills it in. */
export function formatter<const Text extends string>(
  text: Checked<Grammar, Text>,
  options?: FormatOptions,
): (values: ValuesOf<Text>) => string;
export function formatter(text: string, options: FormatOptions = {}): (values: {}) => string {
  const parts = parse(message, text);
  return (values) => render(parts, values, options);
}

/** Fills in a message. A malformed one throws a `ParseError`, and does not compile if it is a literal. */
export function format<const Text extends string>(
  text: Checked<Grammar, Text>,
  values: NoInfer<ValuesOf<Text>>,
  options?: FormatOptions,
): string;
export function format(text: string, values: {}, options: FormatOptions = {}): string {
  return render(parse(message, text), values, options);
}
