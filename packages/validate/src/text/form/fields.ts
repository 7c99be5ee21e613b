// Reads flat text input: a form, a query string or the environment.
import type { Issue } from "../../core/issues.ts";
import { approximate } from "../../core/json-schema.ts";
import { isObject, isOrdinary, type Properties, read, tagOf } from "../../core/properties.ts";
import { apply, createSchema, mismatch, type Rules, rulesOf } from "../../core/rules.ts";
import type { AnySchema, Infer, Schema } from "../../core/schema.ts";
import { isUnfinished } from "../../core/walk.ts";
import { rewordFor } from "../../schemas/union-issues.ts";
import { groupOf, type Reading, startReading } from "./arrange.ts";
import { expectationOf } from "./layouts.ts";
import type { Sent } from "./names.ts";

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
  readonly "~gives": Infer<Inner>;
  readonly "~takes": Entries | Readonly<Record<string, unknown>>;
  readonly schema: Inner;
}

const hasEntries = (data: unknown): data is Iterable<[string, unknown]> =>
  isObject(data) && typeof data["getAll"] === "function" && Symbol.iterator in data;

/** Every value that was sent, by its name as steps from the root. */
function gather(data: Iterable<[string, unknown]> | Properties, rules: Rules): Sent {
  const sent = new Map<string, unknown[]>();
  if (hasEntries(data)) {
    for (const [name, value] of data) {
      if (!sent.has(`.${name}`)) sent.set(`.${name}`, []);
      sent.get(`.${name}`)!.push(value);
    }
    return sent;
  }
  // The schema's keys are asked for too: on Windows, `process.env` answers to a name in any case.
  const known = expectationOf(rules).layouts.flatMap(({ named }) => [...named.keys()]);
  for (const name of new Set([...Object.keys(data), ...known])) {
    const value = read(data, name);
    if (value !== undefined) sent.set(`.${name}`, Array.isArray(value) ? value : [value]);
  }
  return sent;
}

/** "An array" would puzzle someone who sent a name twice, so such an issue is said again in their terms. */
function explainRepeat(issue: Issue, { repeats }: Reading): void {
  const repeat = repeats.get(JSON.stringify(issue.path));
  if (!repeat || (issue.code !== "wrong_type" && issue.code !== "not_allowed")) return;
  const { count, field } = repeat;
  delete issue.custom;
  Object.assign(issue, {
    code: "repeated",
    message: "Must be given only once",
    params: { count },
  });
  if (field) rewordFor([field], issue);
}

/**
 * Lets an object schema read a `FormData`, a `URLSearchParams`, `process.env` or a plain object of strings. A field
 * that takes an array gets every value sent under its name, and names such as `lines[0].sku` nest. An empty field
 * counts as absent if it is optional or has a default, and as `null` if it is nullable. Values stay text: wrap a field
 * in `coerce` to read a number from it.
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
  return createSchema(
    {
      kind: "fields",
      parts: [rules],
      names: () => names,
      fits: isObject,
      // Arranging the entries costs more than any generated code could save.
      runsOnce: true,
      run(data, walk) {
        if (!hasEntries(data) && !isOrdinary(data)) {
          return mismatch(walk, names, data, isObject(data) ? `an instance of ${tagOf(data)}` : undefined);
        }
        const reading = startReading(walk);
        const given = groupOf(rules, gather(data, rules), [], reading);
        for (const issue of reading.issues) walk.issues.push(issue);
        if (reading.issues.length > 0 || isUnfinished(walk)) return undefined;
        const before = walk.issues.length;
        const output = apply(rules, given, walk);
        for (const issue of walk.issues.slice(before)) explainRepeat(issue, reading);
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
