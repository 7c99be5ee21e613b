import { parse } from "../../index.ts";
import { mistake } from "./mistake.ts";
import { createTyping, type Typed, type TypingGrammar } from "./typing.ts";

let typing: TypingGrammar | undefined;

/**
 * Checks a formula as the type checker does a literal, and throws its first mistake. `scope` has a sample for each name.
 * Unlike `evaluate`, it looks into the branches that those values would skip, and it calls no function.
 *
 * @example
 * ```ts
 * import { checkFormula } from "twintype/parsec/expression";
 *
 * try {
 *   checkFormula("qty > 10 ? prize : 0", { qty: 1, price: 1 });
 * } catch (error) {
 *   console.log(String(error)); // ReferenceError: 1:12: unknown name 'prize'
 * }
 * ```
 */
export function checkFormula(text: string, scope: object = {}): void {
  const typed: Typed = parse((typing ??= createTyping()), text, { context: scope });
  if (typed.kind === "problem") throw mistake(text, typed.start, typed.words);
}
