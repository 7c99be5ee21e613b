// A context may exist only as a type. The checker then knows names that the runtime does not, and the runtime must refuse
// none of them. So a context is *blind* if it is `undefined`, or was made by a parser that reads a blind one, and a table
// that is made from a blind context lacks no name.
import { partsInContext } from "../program/analysis.ts";
import type { Op } from "../program/op.ts";

/** It is registered, so that another copy of the package knows it too. */
const BLIND = /* @__PURE__ */ Symbol.for("twintype.blind");

/** How the engine holds a blind context that has a value. So the memo table tells it from that value, with no more ado. */
interface Blind {
  readonly [BLIND]: unknown;
}

function isWrapped(context: unknown): context is Blind {
  return typeof context === "object" && context !== null && BLIND in context;
}

/** What the `context` parser gives. */
export function valueOfContext(context: unknown): unknown {
  return isWrapped(context) ? context[BLIND] : context;
}

const readers = /* @__PURE__ */ new WeakMap<Op, boolean>();

/** Whether `op` has a `context`, or a part that can't be seen into. Unlike `readsContext`, it leaves complaints out. */
function findReader(op: Op): boolean {
  const reached = new Set([op]);
  for (const each of reached) {
    if (each.kind === "context" || (each.hasOwnBeginning && each.readsContext)) return true;
    for (const part of partsInContext(each)) if (part.readsContext) reached.add(part);
  }
  return false;
}

/** Whether the values that `op` gives in `context` are made from a blind context. */
export function isBlind(op: Op, context: unknown): boolean {
  if (!op.readsContext || (context !== undefined && !isWrapped(context))) return false;
  if (!readers.has(op)) readers.set(op, findReader(op));
  return readers.get(op)!;
}

/** The context that `value` makes, where `head` was tried in `outer`. */
export function contextFrom(value: unknown, head: Op, outer: unknown): unknown {
  if (value === undefined || !isBlind(head, outer)) return value;
  return Object.is(value, valueOfContext(outer)) ? outer : { [BLIND]: value };
}
