// A compiled file makes each of its functions with a call into this folder. When printed code changes so that older files
// would be misread, that call gets a new name, and ../compiled.ts gives the old name to `outdated`.
import type { CompiledParse } from "./run.ts";

/** Loading an outdated file does not throw, since its parsers and its other exports still work. */
export function outdated(): CompiledParse {
  return () => {
    throw new Error(
      "This function was compiled for another version of Twintype: run `twintype compile` again",
    );
  };
}
