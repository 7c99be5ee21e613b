// The `params` of an issue about a text that one of our own grammars refuses. They need no engine.
import type { ParamsByCode } from "../core/issues.ts";
import type { Regular } from "../grammars/pattern.ts";
import { findStop } from "../grammars/stop.ts";

type Stop = ParamsByCode["format"];

function stopIn(grammar: Regular, text: string, format: string): Stop {
  const { offset, expected } = findStop(grammar, text)!;
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { format, offset, line: lines.length, column: lines.at(-1)!.length + 1, expected };
}

/** The key of the function that finds the place. It is the one that `console.log` calls, so logs show the place too. */
const FIND = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
const FOUND_LATER = ["offset", "line", "column", "expected"] as const;

const getters = /* @__PURE__ */ FOUND_LATER.map((key): PropertyDescriptor => ({
  enumerable: true,
  get(this: { [FIND]: () => Stop }) {
    return this[FIND]()[key];
  },
}));

/**
 * The place where a grammar stops in a text that its regex has refused. To find it takes twenty times as long as the
 * verdict did, and an end user's message does not need it. So it is found when it is first read.
 */
export function stopLater(grammar: Regular, value: string, format: string): Stop {
  let stop: Stop | undefined;
  const find = (): Stop => (stop ??= stopIn(grammar, value, format));
  const params = { format };
  FOUND_LATER.forEach((key, index) => Object.defineProperty(params, key, getters[index]!));
  return Object.defineProperty(params, FIND, { value: find }) as Stop;
}
