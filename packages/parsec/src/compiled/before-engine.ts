// A compiled parser that finds only the matches that need no search. Errors and all the rest go to the engine.
import { isStackOverflow, runParse } from "../engine/index.ts";
import type { Node } from "../grammar/node.ts";
import { type CompiledParse, type CompiledRule, createRun } from "./run.ts";

/** What a rule throws when only the engine can go on. */
export const GIVE_UP = /* @__PURE__ */ Symbol("give up");

export function beforeEngine(entry: CompiledRule, parser: Node): CompiledParse {
  return (text, options) => {
    const run = createRun(text, options);
    try {
      if (run.fuel >= 0 && entry(run, text, 0, run.context, -1, 0) >= 0) return run.value;
    } catch (thrown) {
      if (thrown !== GIVE_UP && !isStackOverflow(thrown)) throw thrown;
    }
    // It may be most of the result, and the engine will need the room.
    run.value = undefined;
    const result = runParse(parser, text, options);
    if (!result.ok) throw result.error;
    return result.value;
  };
}
