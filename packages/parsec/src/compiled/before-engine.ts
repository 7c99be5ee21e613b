// A compiled parser that finds only the matches that need no search. Errors and all the rest go to the engine.
import { isStackOverflow, runParse } from "../engine/index.ts";
import type { Node } from "../grammar/node.ts";
import { type CompiledParse, createRun, type Rules, startOf } from "./run.ts";

/** What a rule gives in place of a value, if it has no match. */
export const FAILED = /* @__PURE__ */ Symbol("failed");

/** What a rule throws when only the engine can go on. */
export const GIVE_UP = /* @__PURE__ */ Symbol("give up");

/** `parser` is a function, as the grammar's module may not have run yet. */
export function beforeEngine(parser: () => Node, rules: Rules): CompiledParse {
  const start = startOf(rules);
  return (text, options) => {
    const run = createRun(text, options);
    try {
      const value = start(run);
      if (value !== FAILED) return value;
    } catch (thrown) {
      if (thrown !== GIVE_UP && !isStackOverflow(thrown)) throw thrown;
    }
    const result = runParse(parser(), text, options);
    if (!result.ok) throw result.error;
    return result.value;
  };
}
