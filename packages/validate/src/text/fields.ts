// Reads flat text input: a form, a query string or the environment.
import { approximate } from "../core/json-schema.ts";
import { isObject, isOrdinary, type Properties, read, tagOf, write } from "../core/properties.ts";
import { apply, createSchema, mismatch, type Rules, rulesOf } from "../core/rules.ts";
import type { AnySchema, OutputOf, Schema } from "../core/schema.ts";
import type { Walk } from "../core/walk.ts";
import { coresOf, fieldsOf, findTag } from "../schemas/branches.ts";
import { rewordFor } from "../schemas/union-issues.ts";

/** `FormData` or `URLSearchParams`. They are not named, so that no DOM or Node types are needed. */
interface Entries {
  getAll(name: string): unknown[];
}

/**
 * The type of `fields(inner)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const shape = v.object({ q: v.string() });
 * const search: v.FieldsSchema<typeof shape> = v.fields(shape);
 * ```
 */
export interface FieldsSchema<Inner> extends Schema {
  readonly "~kind": "fields";
  readonly "~gives": OutputOf<Inner>;
  readonly "~takes": Entries | Readonly<Record<string, unknown>>;
  readonly schema: Inner;
}

/** Every value that was sent under each name. */
type Sent = Map<string, unknown[]>;

const hasEntries = (data: unknown): data is Iterable<[string, unknown]> =>
  isObject(data) && typeof data["getAll"] === "function" && Symbol.iterator in data;

function gather(data: Iterable<[string, unknown]> | Properties, known: Iterable<string>): Sent {
  const sent: Sent = new Map();
  if (hasEntries(data)) {
    for (const [name, value] of data) {
      if (!sent.has(name)) sent.set(name, []);
      sent.get(name)!.push(value);
    }
    return sent;
  }
  // The schema's keys are asked for too: on Windows, `process.env` answers to a name in any case.
  for (const name of new Set([...Object.keys(data), ...known])) {
    const value = read(data, name);
    if (value !== undefined) sent.set(name, Array.isArray(value) ? value : [value]);
  }
  return sent;
}

/** For a file input with no file chosen, a browser sends a file with no name and no content. */
function isEmptyFile(value: unknown): boolean {
  return (
    tagOf(value) === "File" && (value as Properties)["name"] === "" && (value as Properties)["size"] === 0
  );
}

/** One value. If it is empty, it becomes `undefined` or `null` where `field` allows one of those. */
function single(field: Rules | undefined, value: unknown): unknown {
  if (!field || (value !== "" && !isEmptyFile(value))) return value;
  const { definition } = field;
  if (definition.absence) return undefined;
  if (definition.fits(null) && !definition.fits(undefined)) return null;
  return value === "" ? value : undefined;
}

const LIST_KINDS = ["array", "tuple", "set"];

/** The schema of the item at `index`, in a list of any of those kinds. */
function itemOf({ definition: { kind, parts } }: Rules, index: number): Rules | undefined {
  return (kind === "tuple" ? ((parts[0] as Rules[])[index] ?? parts[1]) : parts[0]) as Rules | undefined;
}

/** What a field is given, from the values that were sent for it. */
function arrange(field: Rules | undefined, values: readonly unknown[]): unknown {
  const cores = field ? coresOf(field) : [];
  const list = cores.find(({ definition }) => LIST_KINDS.includes(definition.kind));
  const takesOne = cores.some(({ definition }) => !LIST_KINDS.includes(definition.kind));
  if (!list || (takesOne && values.length <= 1)) return values.length > 1 ? values : single(field, values[0]);
  // A browser sends nothing for a group of checkboxes with none ticked, and one empty value for an empty input.
  const isBlank =
    values.length === 0 || (values.length === 1 && (values[0] === "" || isEmptyFile(values[0])));
  if (isBlank && field!.definition.absence) return undefined;
  const items = isBlank ? [] : values.map((value, index) => single(itemOf(list, index), value));
  return list.definition.kind === "set" ? new Set(items) : items;
}

/** The schemas of a form's fields: by name, and for any other name. */
interface Layout {
  readonly named: ReadonlyMap<string, Rules>;
  readonly others: Rules | undefined;
}

function layoutOf(branches: readonly Rules[]): Layout {
  const cores = branches.flatMap(coresOf);
  const named = new Map<string, Rules>();
  for (const [name, field] of cores.flatMap((core) => [...(fieldsOf(core) ?? [])])) {
    if (!named.has(name)) named.set(name, field);
  }
  const record = cores.find(({ definition }) => definition.kind === "record");
  return { named, others: record?.definition.parts[1] as Rules | undefined };
}

/** Gives the layout for a form. In a tagged union that depends on the tag, as branches may differ on a field. */
function layouts(rules: Rules): { readonly all: Layout; readonly choose: (sent: Sent) => Layout } {
  const all = layoutOf([rules]);
  const tag = findTag(coresOf(rules));
  const byTag = new Map(Array.from(tag?.branches ?? [], ([value, branches]) => [value, layoutOf(branches)]));
  return { all, choose: (sent) => (tag && byTag.get(sent.get(tag.key)?.[0] || undefined)) ?? all };
}

/** "Found an array" would puzzle someone who sent a name twice, so those issues are said again in their terms. */
function explainRepeats(walk: Walk, before: number, sent: Sent, { named, others }: Layout): void {
  for (const issue of walk.issues.slice(before)) {
    const name = `${issue.path[0]}`;
    const count = sent.get(name)?.length ?? 0;
    const isRefusal = issue.code === "wrong_type" || issue.code === "not_allowed";
    if (issue.path.length !== 1 || count < 2 || !isRefusal) continue;
    delete issue.custom;
    Object.assign(issue, {
      code: "repeated",
      message: `expected one value, found ${count}`,
      params: { count },
    });
    const field = named.get(name) ?? others;
    if (field) rewordFor([field], issue);
  }
}

/**
 * Lets an object schema read a `FormData`, a `URLSearchParams`, `process.env` or a plain object of strings. A field
 * that takes an array gets every value sent under its name. An empty field counts as absent if it is optional or has
 * a default, and as `null` if it is nullable. Values stay text: wrap a field in `coerce` to read a number from it.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const search = v.fields(v.object({ tag: v.array(v.string()), page: v.withDefault(v.coerce(v.number()), 1) }));
 * const read = v.parse(search, { tag: "a", page: "" }); //=> { tag: string[]; page: number }
 * ```
 */
export function fields<Inner extends AnySchema>(inner: Inner): FieldsSchema<Inner> {
  const rules = rulesOf(inner);
  if (!rules.definition.inner && !rules.definition.fits({})) {
    throw new TypeError(`Expected an object schema, found one made by ${rules.definition.kind}()`);
  }
  const names = ["a form, a query or an object"];
  // Found on first use, as a lazy field cannot be read before then.
  let found: ReturnType<typeof layouts> | undefined;
  return createSchema(
    {
      kind: "fields",
      parts: [rules],
      names: () => names,
      fits: isObject,
      run(data, walk) {
        if (!hasEntries(data) && !isOrdinary(data)) {
          return mismatch(walk, names, data, isObject(data) ? `an instance of ${tagOf(data)}` : undefined);
        }
        found ??= layouts(rules);
        const sent = gather(data, found.all.named.keys());
        const layout = found.choose(sent);
        const given: Properties = {};
        for (const name of new Set([...layout.named.keys(), ...sent.keys()])) {
          const value = arrange(layout.named.get(name) ?? layout.others, sent.get(name) ?? []);
          if (value !== undefined) write(given, name, value);
        }
        const before = walk.issues.length;
        const output = apply(rules, given, walk);
        explainRepeats(walk, before, sent, layout);
        return output;
      },
      describe(describer) {
        if (describer.side === "output") return describer.of(rules);
        // The first branch shows a reader the fields. The second admits empty fields, and one value for a list.
        const loose = approximate(
          describer,
          { type: "object" },
          "fields that are empty, or stand for a list",
        );
        return { anyOf: [describer.of(rules), loose] };
      },
    },
    { schema: inner },
  );
}
