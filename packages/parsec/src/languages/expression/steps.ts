// Lays a formula's tree out as steps for run.ts. Each step leads to the next, so that running needs no recursion.
import type { Placed, Word } from "./tree.ts";

/** `truth` checks the right operand of `&&` or `||`. */
type Op = "constant" | "variable" | "binary" | "field" | "call" | "unary" | "&&" | "||" | "truth" | "?";

export interface Step {
  readonly op: Op;
  /** The operator or the name. A constant has none. */
  readonly word: Word | undefined;
  /** A constant's value, or the number of a call's arguments. */
  readonly value: unknown;
  readonly next: Step | undefined;
  /** Where `&&`, `||` and `?` go in place of `next`, to skip an operand. */
  readonly otherwise: Step | undefined;
}

/** Gives the first step. It works from the last one back, with its own stack, and adds each variable that it meets to `names`. */
export function layOut(whole: Placed, names?: string[]): Step {
  const pending: (Placed | (() => void))[] = [whole];
  let next: Step | undefined;
  function prepend(op: Op, word?: Word, value?: unknown, otherwise?: Step): void {
    next = { op, word, value, next, otherwise };
  }

  for (let tree = pending.pop(); tree !== undefined; tree = pending.pop()) {
    if (typeof tree === "function") tree();
    else if (typeof tree !== "object") prepend("constant", undefined, tree);
    else if (tree.type === "binary") {
      const { left, word, right } = tree;
      const text = word.value;
      if (text === "&&" || text === "||") {
        const after = next;
        prepend("truth", word);
        pending.push(left, () => prepend(text, word, undefined, after), right);
      } else {
        prepend("binary", word);
        pending.push(left, right);
      }
    } else if (tree.type === "name") {
      const { word, args } = tree;
      const text = word.value;
      if (args) {
        prepend("call", word, args.length);
        for (const argument of args) pending.push(argument);
      } else if (text === "true" || text === "false") prepend("constant", undefined, text === "true");
      else {
        prepend("variable", word);
        names?.push(text);
      }
    } else if (tree.type === "conditional") {
      const { test, word, branches } = tree;
      const after = next;
      let alternate: Step | undefined;
      const choose = (): void => prepend("?", word, undefined, alternate);
      const endConsequent = (): void => {
        alternate = next;
        next = after;
      };
      pending.push(test, choose, branches[0], endConsequent, branches[1]);
    } else {
      prepend(tree.type, tree.word);
      pending.push(tree.operand);
    }
  }
  return next!;
}
