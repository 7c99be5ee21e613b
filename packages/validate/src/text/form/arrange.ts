// Arranges the flat entries of a form into the objects and lists that a schema expects.
import type { Issue } from "../../core/issues.ts";
import { type Properties, tagOf, write } from "../../core/properties.ts";
import { absenceOf, apply, type Rules } from "../../core/rules.ts";
import { MAX_DEPTH, type Walk } from "../../core/walk.ts";
import { expectationOf, itemOf, type Layout } from "./layouts.ts";
import { addTo, byKey, firstStep, isIndex, type Sent } from "./names.ts";

type Path = Issue["path"];

/** The arranging of one form. */
export interface Reading {
  readonly walk: Walk;
  /** What is wrong with the names themselves. */
  readonly issues: Issue[];
  /** The places, by `JSON.stringify(path)`, that got several values and take one. */
  readonly repeats: Map<string, { readonly count: number; readonly field: Rules | undefined }>;
  /** The value of each union at each place, so that nested unions are not tried an exponential number of times. */
  readonly chosen: Map<Rules, Map<string, unknown>>;
  /** How many more places of lists may be skipped. */
  gapsLeft: number;
}

/** Indexes may skip this many places in a whole form, so a short name cannot ask for a huge list. */
const MAX_GAPS = 1000;

export function startReading(walk: Walk): Reading {
  return { walk, issues: [], repeats: new Map(), chosen: new Map(), gapsLeft: MAX_GAPS };
}

function refuse({ issues }: Reading, code: "bad_index" | "too_deep", message: string, path: Path): undefined {
  issues.push({ message, path, code, params: {} } as Issue);
}

/** For a file input with no file chosen, a browser sends a file with no name and no content. Bun reads it as a `Blob`. */
function isEmptyFile(value: unknown): boolean {
  const isFile = tagOf(value) === "File" || tagOf(value) === "Blob";
  return isFile && !(value as Properties)["name"] && (value as Properties)["size"] === 0;
}

const isBlank = (value: unknown): boolean => value === "" || isEmptyFile(value);

/** What a blank stands for: `undefined` or `null` where `field` allows one of those, and otherwise nothing. */
function blankFor(field: Rules): { readonly value: unknown } | undefined {
  if (absenceOf(field)) return { value: undefined };
  return field.definition.fits(null) && !field.definition.fits(undefined) ? { value: null } : undefined;
}

function single(field: Rules | undefined, value: unknown): unknown {
  if (!field || !isBlank(value)) return value;
  return (blankFor(field) ?? { value: value === "" ? value : undefined }).value;
}

const only = (value: unknown): Sent => new Map([["", [value]]]);

/** Items with an index go to that place. Those sent as `name` or `name[]` come after them. */
function arrangeList(list: Rules | undefined, sent: Sent, path: Path, reading: Reading): unknown {
  const indexed = new Map<number, Sent>();
  let appended: unknown[] = [];
  let length = 0;
  for (const [steps, values] of sent) {
    const [key, rest] = steps === "" ? ["", ""] : (firstStep(steps) ?? [steps, ""]);
    if (key === "" && rest === "") appended = appended.concat(values);
    // In `lines[][sku]`, nothing says which values belong together.
    else if (!isIndex(key)) return refuse(reading, "bad_index", "Each item must have a number", path);
    else {
      addTo(indexed, Number(key), rest, values);
      length = Math.max(length, Number(key) + 1);
    }
  }
  const gaps = length - indexed.size;
  if (gaps > reading.gapsLeft) return refuse(reading, "bad_index", "An item's number is too high", path);
  reading.gapsLeft -= gaps;
  // A browser sends one empty value for an empty input.
  if (appended.length === 1 && isBlank(appended[0])) appended = [];
  const items = Array.from({ length: length + appended.length }, (_, index) => {
    const item = index < length ? indexed.get(index) : only(appended[index - length]);
    return item && arrange(list && itemOf(list, index), item, [...path, index], reading);
  });
  return list?.definition.kind === "set" ? new Set(items) : items;
}

function arrangeGroup(layout: Layout, places: Map<string, Sent>, path: Path, reading: Reading): Properties {
  const group: Properties = {};
  for (const key of new Set([...layout.named.keys(), ...places.keys()])) {
    const field = layout.named.get(key) ?? layout.others;
    const value = arrange(field, places.get(key) ?? new Map(), [...path, key], reading);
    if (value !== undefined) write(group, key, value);
  }
  return group;
}

/** Whether a schema accepts a value. Its issues are not kept. */
function passes(rules: Rules, value: unknown, walk: Walk): boolean {
  const { issues } = walk;
  const own: Issue[] = (walk.issues = []);
  apply(rules, value, walk);
  walk.issues = issues;
  return own.length === 0;
}

/** The layouts whose tags are as sent, those that know the most names first. If there is none, the closest. */
function candidatesFor(layouts: readonly Layout[], sent: Sent, walk: Walk): [Layout, Map<string, Sent>][] {
  const ranked = layouts
    .map((layout) => {
      const places = byKey(sent, layout);
      const known = [...places.keys()].filter((key) => layout.others ?? layout.named.has(key)).length;
      return { layout, places, known };
    })
    .sort((a, b) => b.known - a.known);
  const tagged = ranked.filter(({ layout, places }) =>
    [...layout.named].every(([key, field]) => {
      return (
        !expectationOf(field).isLiteral || passes(field, single(field, places.get(key)?.get("")?.[0]), walk)
      );
    }),
  );
  return (tagged.length > 0 ? tagged : ranked.slice(0, 1)).map(({ layout, places }) => [layout, places]);
}

/** The branches of a union may read one form in different ways. This is the first way that the union accepts. */
function chooseGroup(field: Rules, sent: Sent, path: Path, reading: Reading): unknown {
  const { bare, layouts } = expectationOf(field);
  const candidates = candidatesFor(layouts, sent, reading.walk);
  if (candidates.length === 1) return arrangeGroup(...candidates[0]!, path, reading);
  let closest: { group: Properties; issues: Issue[] } | undefined;
  for (const candidate of candidates) {
    const before = reading.issues.length;
    const group = arrangeGroup(...candidate, path, reading);
    const issues = reading.issues.splice(before);
    if (issues.length === 0 && passes(bare, group, reading.walk)) return group;
    closest ??= { group, issues };
  }
  for (const issue of closest!.issues) reading.issues.push(issue);
  return closest!.group;
}

const ANY_NAMES: Layout = { named: /* @__PURE__ */ new Map(), others: undefined };

/** The object for the names below a place. */
export function groupOf(field: Rules | undefined, sent: Sent, path: Path, reading: Reading): unknown {
  const layouts = field ? expectationOf(field).layouts : [];
  const layout = layouts[0] ?? ANY_NAMES;
  if (!field || layouts.length <= 1) return arrangeGroup(layout, byKey(sent, layout), path, reading);
  if (!reading.chosen.has(field)) reading.chosen.set(field, new Map());
  const chosen = reading.chosen.get(field)!;
  const place = JSON.stringify(path);
  if (chosen.has(place)) return chosen.get(place);
  const before = reading.issues.length;
  const group = chooseGroup(field, sent, path, reading);
  // After a fault in the names, no other branch should take this value for sound.
  chosen.set(place, reading.issues.length === before ? group : null);
  return group;
}

/** A required list or group is made even if nothing was sent, as for checkboxes of which none is ticked. */
function arrangeNothing(field: Rules | undefined, path: Path, reading: Reading): unknown {
  if (!field || absenceOf(field)) return undefined;
  const { list, layouts, takesOne, isLazy } = expectationOf(field);
  if (takesOne) return undefined;
  if (list) return arrangeList(list, new Map(), path, reading);
  return layouts.length === 1 && !isLazy ? groupOf(field, new Map(), path, reading) : undefined;
}

/** The value for one place. */
function arrange(field: Rules | undefined, sent: Sent, path: Path, reading: Reading): unknown {
  if (path.length > MAX_DEPTH) return refuse(reading, "too_deep", "Is nested too deeply", path);
  if (sent.size === 0) return arrangeNothing(field, path, reading);
  const { list, layouts = [], takesOne = true } = field ? expectationOf(field) : {};
  const own = sent.get("") ?? [];
  const below = [...sent.keys()].filter((steps) => steps !== "");
  if (below.length === 0 && own.length <= 1 && (takesOne || !list)) return single(field, own[0]);

  const isAllBlank = [...sent.values()].every((values) => values.length <= 1 && values.every(isBlank));
  const blank = field && isAllBlank ? blankFor(field) : undefined;
  if (blank) return blank.value;

  const isListed = below.every((steps) => /^\[\d*\]|^\.\d+(?:[.[]|$)/.test(steps));
  if (list ? isListed || layouts.length === 0 : isListed && below.length > 0 && layouts.length === 0) {
    return arrangeList(list, sent, path, reading);
  }
  const values =
    below.length > 0 ? [...own.filter((value) => !isBlank(value)), groupOf(field, sent, path, reading)] : own;
  if (values.length === 1) return values[0];
  reading.repeats.set(JSON.stringify(path), { count: values.length, field });
  return values;
}
