// A *trace* is what a function did with its stand-ins, as data: a list of steps, with no choice in it.
import { setMember, type Properties } from "../operations/any-value.ts";
import type { AnyFunction } from "../operations/recorder.ts";
import { isSpreadKey, isStandIn } from "./proxies.ts";

/** A read of a member, or a call of a method or a helper. */
export interface Step {
  readonly perform: AnyFunction;
  /** A template: plain lists and objects that hold stand-ins, constants, and the traces of callbacks. */
  readonly operands: readonly unknown[];
  readonly result: unknown;
}

export class Trace {
  readonly parameters: unknown[] = [];
  readonly steps: Step[] = [];
  /** A template. */
  result: unknown;
}

/** Only these are filled in by the checker. */
export function isPlain(value: unknown): value is Properties {
  if (typeof value !== "object" || value === null || isStandIn(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

function fill(template: unknown, values: Map<unknown, unknown>): unknown {
  if (isStandIn(template)) return values.has(template) ? values.get(template) : template;
  if (template instanceof Trace) return replayOf(template, values);
  if (!isPlain(template)) return template;
  if (Array.isArray(template)) return template.map((part) => fill(part, values));
  const filled: Properties = {};
  for (const key of Reflect.ownKeys(template)) {
    if (isSpreadKey(key)) Object.assign(filled, fill(template[key], values));
    else setMember(filled, key, fill(template[key], values));
  }
  return filled;
}

/** A function that takes the steps of a trace again, with the values that it is given in place of the stand-ins. */
export function replayOf(trace: Trace, values = new Map<unknown, unknown>()): AnyFunction {
  return (...given: unknown[]) => {
    for (const [index, parameter] of trace.parameters.entries()) values.set(parameter, given[index]);
    for (const { perform, operands, result } of trace.steps)
      values.set(result, perform(...(fill(operands, values) as never[])));
    return fill(trace.result, values);
  };
}
