// Schemas that do something more with the output of another.
import { approximate } from "../core/json-schema.ts";
import { createSchema, type Definition, type Rules, rulesOf, type Run } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, InputOf, Schema } from "../core/schema.ts";
import { isSound, type Issue, report } from "../core/walk.ts";
import { sortOf } from "../core/words.ts";

/**
 * The type of a schema that takes what `Inner` takes and gives an `Output`, as `refine` and `transform` do.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const size: v.StepSchema<v.Schema<string>, number> = v.transform(v.string(), (text) => text.length);
 * ```
 */
export interface StepSchema<Inner, Output, Last = unknown> extends Schema {
  readonly "~kind": "wrapper";
  /** A step runs for a missing key too. The key stays missing only if `Last`, the schema of the output, lets it. */
  readonly "~absence": AbsenceOf<Inner> extends undefined ? undefined
  : AbsenceOf<Last> extends "kept" ? "kept"
  : "filled";
  readonly "~gives": Output;
  readonly "~takes": InputOf<Inner>;
  readonly inner: Inner;
}

/** Runs `next` on the output of `rules`, but only if that is valid. */
function followedBy(rules: Rules, next: Run): Pick<Definition, "names" | "fits" | "inner" | "run"> {
  return {
    names: rules.definition.names,
    fits: rules.definition.fits,
    inner: () => rules,
    run(value, walk) {
      const before = walk.issues.length;
      const output = rules.parse(value, walk);
      return isSound(walk, before) ? next(output, walk) : undefined;
    },
  };
}

export function checkFunction(given: unknown): void {
  if (typeof given !== "function") throw new TypeError(`Expected a function, found ${sortOf(given)}`);
}

/** A promise is truthy, so an asynchronous test would otherwise pass everything. */
function settled<Value>(result: Value): Value {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return result;
  throw new TypeError("Validation is synchronous, but a refine() or transform() function gave a promise");
}

type Reason<Value> = string | ((value: Value) => string);

/**
 * Adds a test of your own. It sees only a valid output of `inner`. `path` puts the issue at a place inside
 * the value, such as the second of two fields that must agree. A type guard narrows the output.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const span = v.refine(
 *   v.object({ from: v.number(), to: v.number() }),
 *   ({ from, to }) => from <= to,
 *   "must not be before the start",
 *   ["to"],
 * );
 * ```
 */
export function refine<Inner extends AnySchema, Narrow extends Infer<Inner>>(
  inner: Inner,
  test: (value: Infer<Inner>) => value is Narrow,
  reason: Reason<Infer<Inner>>,
  path?: Readonly<Issue["path"]>,
): StepSchema<Inner, Narrow, Inner>;
export function refine<Inner extends AnySchema>(
  inner: Inner,
  test: (value: Infer<Inner>) => boolean,
  reason: Reason<Infer<Inner>>,
  path?: Readonly<Issue["path"]>,
): StepSchema<Inner, Infer<Inner>, Inner>;
export function refine(
  inner: AnySchema,
  test: (value: never) => boolean,
  reason: Reason<never>,
  path: Readonly<Issue["path"]> = [],
): AnySchema {
  const rules = rulesOf(inner);
  checkFunction(test);
  const isFixed = typeof reason === "string";
  if (!isFixed && typeof reason !== "function")
    throw new TypeError(`Expected a reason, found ${sortOf(reason)}`);
  return createSchema(
    {
      ...followedBy(rules, (value, walk) => {
        if (!settled(test(value as never)))
          report(walk, isFixed ? reason : reason(value as never), [...path]);
        return value;
      }),
      kind: "refine",
      parts: [rules, test],
      absence: rules.definition.absence,
      describe: (describer) => approximate(describer.of(rules), isFixed ? reason : "a refinement"),
    },
    { inner },
  );
}

/**
 * Changes a valid output of `inner` into something else. What `change` throws is not caught: to refuse a
 * value, `refine` it first, or `pipe` the result into another schema.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const words = v.transform(v.string(), (text) => text.split(" "));
 * type Words = v.Infer<typeof words>; //=> string[]
 * ```
 */
export function transform<Inner extends AnySchema, Output>(
  inner: Inner,
  change: (value: Infer<Inner>) => Output,
): StepSchema<Inner, Output> {
  const rules = rulesOf(inner);
  checkFunction(change);
  return createSchema(
    {
      ...followedBy(rules, (value) => settled(change(value as Infer<Inner>))),
      kind: "transform",
      parts: [rules, change],
      absence: rules.definition.absence && "filled",
      describe: (describer) =>
        describer.side === "input" ? describer.of(rules) : describer.refuse("the output of a transform"),
    },
    { inner },
  );
}

/**
 * Validates the output of one schema with another.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const page = v.pipe(v.transform(v.string(), Number), v.number({ integer: true, min: 1 }));
 * type Given = v.InferInput<typeof page>; //=> string
 * type Page = v.Infer<typeof page>; //=> number
 * ```
 */
export function pipe<Inner extends AnySchema, Next extends AnySchema>(
  inner: Inner,
  next: Next,
): StepSchema<Inner, Infer<Next>, Next> {
  const first = rulesOf(inner);
  const second = rulesOf(next, "the second argument");
  return createSchema(
    {
      ...followedBy(first, (value, walk) => second.parse(value, walk)),
      kind: "pipe",
      parts: [first, second],
      absence: first.definition.absence && (second.definition.absence ?? "filled"),
      describe: (describer) =>
        describer.side === "input" ?
          approximate(describer.of(first), "the schema that it is piped into")
        : describer.of(second),
    },
    { inner },
  );
}
