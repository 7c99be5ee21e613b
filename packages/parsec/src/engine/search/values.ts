import type { Job } from "../job.ts";
import { nodeOf, type Op } from "../program/op.ts";
import { groupsAt } from "../program/pattern.ts";

/** A list, last item first. Matches that begin alike share its tail. */
export interface Items {
  readonly item: unknown;
  readonly rest: Items | undefined;
}

/** A value that is built only if something needs it, so that giving back a round of a loop copies nothing. */
export class Deferred {
  /** Cleared once `value` is built. */
  op: Op | undefined;
  items: Items | undefined;
  value: unknown;
  readonly start: number;
  readonly end: number;

  constructor(op: Op, start: number, end: number, items?: Items) {
    this.op = op;
    this.start = start;
    this.end = end;
    this.items = items;
  }
}

function build({ text, position }: Job, op: Op, { start, end }: Deferred, values: unknown[]): unknown {
  switch (op.kind) {
    case "regex":
      return groupsAt(op.pattern!, text, start);
    case "span":
      return { value: values[0], start: position(start), end: position(end) };
    case "map":
      return (0, nodeOf<"map">(op).fn)(values[0]);
    default:
      return values;
  }
}

/** Builds a value, innermost parts first and with no recursion. The items that it copies count as steps. */
export function force(meter: { readonly job: Job; steps: number }, root: unknown): unknown {
  if (!(root instanceof Deferred)) return root;
  const stack = [root];
  for (let top; (top = stack.at(-1));) {
    const height = stack.length;
    let length = 0;
    for (let cell = top.items; cell; cell = cell.rest, length++)
      if (cell.item instanceof Deferred && cell.item.op) stack.push(cell.item);
    if (stack.length > height) continue;
    meter.steps += length;
    const values: unknown[] = Array(length);
    for (let cell = top.items; cell; cell = cell.rest)
      values[--length] = cell.item instanceof Deferred ? cell.item.value : cell.item;
    if (top.op) top.value = build(meter.job, top.op, top, values);
    top.op = top.items = undefined;
    stack.pop();
  }
  return root.value;
}
