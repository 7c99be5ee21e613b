// Splits the names of a form, such as `lines[0].sku`, one step at a time. The schema says where a name ends.
import type { Rules } from "../../core/rules.ts";
import { expectationOf, type Layout } from "./layouts.ts";

/**
 * The values that were sent for one place, by what is left of their names: "" for the place itself, and otherwise
 * steps such as `.sku` or `[0].sku`.
 */
export type Sent = Map<string, readonly unknown[]>;

const STEP = /^(?:\[([^[\]]*)\](?=[.[]|$)|\.([^.[]*))/;

/** The key of a name's first step, and the steps after it. */
export function firstStep(name: string): [key: string, rest: string] | undefined {
  const match = STEP.exec(name);
  return match ? [match[1] ?? match[2]!, name.slice(match[0].length)] : undefined;
}

export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key);

/** Whether the steps `rest` lead into a listed field. A dot after a single value does not: `log` and `log.level` are two names. */
function leadsInto(field: Rules, rest: string): boolean {
  const { layouts, list } = expectationOf(field);
  return firstStep(rest) !== undefined && (rest[0] === "[" || layouts.length > 0 || list !== undefined);
}

/** Where a key of a record ends. It keeps its dots and brackets, up to a step that its value can take. */
function endOfKey(name: string, value: Rules): number {
  const { layouts, list } = expectationOf(value);
  const step =
    layouts.length > 0 ? /\.|\[[^[\]]*\](?=[.[]|$)/
    : list ? /\[\d*\](?=[.[]|$)/
    : undefined;
  return step?.exec(name)?.index ?? name.length;
}

/** A layout's keys that hold a dot or a bracket, longest first. */
const flatKeysOf = ({ named }: Layout): string[] =>
  [...named.keys()].filter((key) => /[.[]/.test(key)).sort((a, b) => b.length - a.length);

/** The key that a name stands for, and the steps after it. A key of the schema's wins over a step. */
function split(
  steps: string,
  { named, others }: Layout,
  flatKeys: readonly string[],
): [key: string, rest: string] {
  if (steps[0] === "[") return firstStep(steps) ?? [steps, ""];
  const name = steps.slice(1);
  if (named.has(name)) return [name, ""];
  for (const key of [...flatKeys, firstStep(steps)![0]]) {
    const rest = name.slice(key.length);
    if (named.has(key) && name.startsWith(key) && leadsInto(named.get(key)!, rest)) return [key, rest];
  }
  const end = others ? endOfKey(name, others) : name.length;
  return [name.slice(0, end), name.slice(end)];
}

export function addTo<Key>(places: Map<Key, Sent>, key: Key, rest: string, values: readonly unknown[]): void {
  if (!places.has(key)) places.set(key, new Map());
  const sent = places.get(key)!;
  sent.set(rest, sent.get(rest)?.concat(values) ?? values);
}

/** What was sent for each key of a layout, and for each other name. */
export function byKey(sent: Sent, layout: Layout): Map<string, Sent> {
  const flatKeys = flatKeysOf(layout);
  const places = new Map<string, Sent>();
  for (const [steps, values] of sent)
    if (steps !== "") addTo(places, ...split(steps, layout, flatKeys), values);
  return places;
}
