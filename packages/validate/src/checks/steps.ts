// A step is a schema that does something more with the valid output of another.
import { checkFunction } from "../core/arguments.ts";
import { approximateBy } from "../core/json-schema.ts";
import { apply, createSchema, type Definition, type Rules, rulesOf, type Run } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, InferInput, Schema } from "../core/schema.ts";
import { isSound } from "../core/walk.ts";
import { failing, type Fail, type Problem, reportAll, rethrowUnlessFailed } from "./problems.ts";

/**
 * The type of a schema that takes what `Inner` takes and gives an `Output`. `Step` says what comes between: "check"
 * for `refine` and `check`, "transform", "tryTransform", "readonly", or for `pipe` the second schema.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const size: v.StepSchema<v.Schema<string>, number> = v.transform(v.string(), (text) => text.length);
 * ```
 */
export interface StepSchema<Inner, Output, Step = unknown> extends Schema {
  readonly "~kind": "wrapper";
  /** A step runs for a missing key too. The key stays missing only if the step may leave it so. */
  readonly "~absence": AbsenceOf<Inner> extends undefined ? undefined
  : AbsenceOf<Step extends "check" | "readonly" ? Inner : Step> extends "kept" ? "kept"
  : "filled";
  readonly "~gives": Output;
  readonly "~takes": InferInput<Inner>;
  readonly "~step": Step;
  readonly inner: Inner;
}

/** Runs `next` on the output of `rules`, but only if that is valid. */
export function followedBy(rules: Rules, next: Run): Pick<Definition, "names" | "fits" | "inner" | "run"> {
  return {
    names: rules.definition.names,
    fits: rules.definition.fits,
    inner: () => rules,
    run(value, walk) {
      const before = walk.issues.length;
      const output = apply(rules, value, walk);
      return isSound(walk, before) ? next(output, walk) : undefined;
    },
  };
}

/** A step whose output is what `next` gives. `change` is the user's function, and `canFail` says if it may refuse. */
export function createTransform<Typed>(
  inner: AnySchema,
  change: unknown,
  next: Run,
  { canFail, isAsync = false }: { readonly canFail: boolean; readonly isAsync?: boolean },
): Typed {
  const rules = rulesOf(inner);
  checkFunction(change);
  return createSchema(
    {
      ...followedBy(rules, next),
      kind: "transform",
      parts: [rules, change],
      isAsync,
      absence: rules.definition.absence && "filled",
      describe(describer) {
        if (describer.side === "output") return describer.refuse("the output of a transform");
        return canFail ? approximateBy(describer, rules, "a transform") : describer.of(rules);
      },
    },
    { inner },
  );
}

/** A promise is truthy, so an asynchronous test would otherwise pass everything. */
export function settled<Value>(result: Value): Value {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") return result;
  throw new TypeError(
    "Validation is synchronous, but a function gave a promise: use checkAsync() or transformAsync()",
  );
}

/**
 * Changes a valid output of `inner` into something else. What `change` throws is not caught: to refuse a
 * value, use `tryTransform`.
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
): StepSchema<Inner, Output, "transform"> {
  return createTransform(inner, change, (value) => settled(change(value as Infer<Inner>)), {
    canFail: false,
  });
}

/**
 * A transform that can refuse. `fail` takes one or more problems, and ends the function as `throw` does.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const prices = new Map([["tea", 3]]);
 * const price = v.tryTransform(v.string(), (name, fail) => prices.get(name) ?? fail("not on the menu"));
 * type Price = v.Infer<typeof price>; //=> number
 * ```
 */
export function tryTransform<Inner extends AnySchema, Output>(
  inner: Inner,
  change: (value: Infer<Inner>, fail: Fail) => Output,
): StepSchema<Inner, Output, "tryTransform"> {
  const next: Run = (value, walk) => {
    const problems: Problem[] = [];
    try {
      return settled(change(value as Infer<Inner>, failing(problems)));
    } catch (error) {
      return rethrowUnlessFailed(error);
    } finally {
      reportAll(walk, problems);
    }
  };
  return createTransform(inner, change, next, { canFail: true });
}

/**
 * Validates the output of one schema with another.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const name = v.pipe(v.transform(v.string(), (text) => text.trim()), v.string({ min: 1 }));
 * type Name = v.Infer<typeof name>; //=> string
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
      ...followedBy(first, (value, walk) => apply(second, value, walk)),
      kind: "pipe",
      parts: [first, second],
      absence: first.definition.absence && (second.definition.absence ?? "filled"),
      describe: (describer) =>
        describer.side === "input" ?
          approximateBy(describer, first, "the schema that it is piped into")
        : describer.of(second),
    },
    { inner },
  );
}
