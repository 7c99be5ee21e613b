import { type Checked, type Output, parse, type Parsed } from "twintype/parsec";
import type { ElementIn } from "./element.ts";
import { selector } from "./grammar.ts";

export { selector };

// At each call, the compiler searches the types in a signature for type parameters. It does not search an interface.
type SelectorParser = typeof selector;
interface Grammar extends SelectorParser {}

/** The type of the element that a selector finds. It is `Fallback` where the selector does not say, or is wrong. */
export type ElementOf<Selector extends string, Fallback extends Element = Element> =
  string extends Selector ? Fallback : ElementIn<Parsed<Grammar, Selector>, Fallback>;

/** The type of a parameter that refuses a wrong selector. */
export type CheckedSelector<Selector extends string> = Checked<Grammar, Selector>;

/** The tree of a selector. It throws a `ParseError` for a wrong one. */
export function parseSelector(text: string): Output<typeof selector> {
  return parse(selector, text);
}

/** `root.querySelector(text)`, with the text checked and the element typed. */
export function query<const Selector extends string>(
  root: Pick<ParentNode, "querySelector">,
  text: CheckedSelector<Selector>,
): ElementOf<Selector> | null {
  return root.querySelector(text as string) as never;
}
