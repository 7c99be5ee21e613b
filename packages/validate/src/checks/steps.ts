// A step is a schema that does something more with the valid output of another.
import { checkFunction } from "../core/arguments.ts";
import type { Code, CodePath } from "../core/compile.ts";
import { rulesOfMember } from "../core/foreign.ts";
import { approximateBy, type Describer, type JsonSchema } from "../core/json-schema.ts";
import { describeOrNothing } from "../core/references.ts";
import { absenceOf, apply, createSchema, type Definition, type Rules, type Run } from "../core/rules.ts";
import type { Absence, AbsenceOf, Infer, InferInput, MemberSchema, Schema } from "../core/schema.ts";
import { isRules } from "../core/waiting.ts";
import { isSound } from "../core/walk.ts";
import { type Fail, failing, type Problem, reportAll, rethrowUnlessFailed } from "./problems.ts";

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
  /** A step runs for a missing key if `Inner` does. The key stays missing only if the step may leave it so. */
  readonly "~absence": Step extends "check" | "readonly" ? AbsenceOf<Inner>
  : AbsenceOf<Inner> extends undefined | "skipped" | "defaulted" ? AbsenceOf<Inner>
  : Step extends string ? "filled"
  : AbsenceOf<Step> extends "kept" ? "kept"
  : "filled";
  readonly "~gives": Output;
  readonly "~takes": InferInput<Inner>;
  readonly "~step": Step;
  readonly inner: Inner;
}

/** The absence of a step that may change the value. `last` is the schema that gives its output, if one does. */
function absenceAfter(first: Rules, last?: Rules): Absence {
  const absence = absenceOf(first);
  if (absence !== "kept" && absence !== "filled") return absence;
  return last && absenceOf(last) === "kept" ? "kept" : "filled";
}

/** Writes the validation by `rules`, and then, for when that found no issue, whatever `next` writes. It must build. */
export function emitStep(
  code: Code,
  rules: Rules,
  input: string,
  path: CodePath,
  next: (value: string) => void,
): string {
  const before = code.mode === "parse" && code.local("walk.issues.length");
  const value = code.visit(rules, input, path);
  code.write(before ? `if(walk.issues.length===${before}){` : "{");
  next(value);
  code.write("}");
  return value;
}

/** Runs `next` on the output of `rules`, but only if that is valid. */
export function followedBy(
  rules: Rules,
  next: Run,
): Pick<Definition, "names" | "fits" | "inner" | "run" | "emit"> {
  return {
    names: rules.definition.names,
    fits: rules.definition.fits,
    inner: () => rules,
    run(value, walk) {
      const before = walk.issues.length;
      const output = apply(rules, value, walk);
      return isSound(walk, before) ? next(output, walk) : undefined;
    },
    emit(code, input, path) {
      if (code.mode !== "parse") return undefined;
      const output = code.local();
      emitStep(code, rules, input, path, (value) =>
        code.write(code.located(`${output}=${code.refer(next)}(${value},walk)`, path)),
      );
      return output;
    },
  };
}

/** A step whose output is what `next` gives. `change` is the user's function, and `canFail` says if it may refuse. */
export function createTransform<Typed>(
  inner: MemberSchema,
  change: unknown,
  next: Run,
  { canFail, isAsync = false }: { readonly canFail: boolean; readonly isAsync?: boolean },
): Typed {
  const rules = rulesOfMember(inner);
  checkFunction(change);
  return createSchema(
    {
      ...followedBy(rules, next),
      kind: "transform",
      parts: [rules, change],
      isAsync,
      absence: () => absenceAfter(rules),
      runsOnce: true,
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
export function transform<Inner extends MemberSchema, Output>(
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
export function tryTransform<Inner extends MemberSchema, Output>(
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

/** Whether a schema's output is its input. */
function isUnchanging({ definition: { tests, kind, parts } }: Rules): boolean {
  if (["refine", "nullable", "optional", "pipe"].includes(kind))
    return parts.filter(isRules).every(isUnchanging);
  return tests !== undefined;
}

/** Two schemas for one value. Their keywords stand side by side, unless one would change the meaning of another. */
function both(a: JsonSchema, b: JsonSchema): JsonSchema {
  const clashes = Object.keys(b).some((keyword) => keyword in a && a[keyword] !== b[keyword]);
  return clashes || "$ref" in a || "$ref" in b || "nullable" in a !== "nullable" in b ?
      { allOf: [a, b] }
    : { ...a, ...b };
}

function describePipe(describer: Describer, first: Rules, second: Rules): JsonSchema {
  const ifPossible = (rules: Rules): JsonSchema => describeOrNothing(describer, (inside) => inside.of(rules));
  if (describer.side === "output") {
    return isUnchanging(second) ? both(ifPossible(first), describer.of(second)) : describer.of(second);
  }
  const piped = isUnchanging(first) ? ifPossible(second) : {};
  if (Object.keys(piped).length > 0) return both(describer.of(first), piped);
  return approximateBy(describer, first, "the schema that it is piped into");
}

/**
 * Validates the output of one schema with another.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const words = v.pipe(v.transform(v.string(), (text) => text.split(" ")), v.array(v.string(), { max: 3 }));
 * type Words = v.Infer<typeof words>; //=> string[]
 * ```
 */
export function pipe<Inner extends MemberSchema, Next extends MemberSchema>(
  inner: Inner,
  next: Next,
): StepSchema<Inner, Infer<Next>, Next> {
  const first = rulesOfMember(inner);
  const second = rulesOfMember(next, "the second argument");
  return createSchema(
    {
      ...followedBy(first, (value, walk) => apply(second, value, walk)),
      kind: "pipe",
      parts: [first, second],
      absence: () => absenceAfter(first, second),
      emit(code, input, path) {
        // `accepts` builds no output for the second schema to see.
        if (!code.builds && !first.definition.tests) return undefined;
        const output = code.local();
        emitStep(code, first, input, path, (value) =>
          code.write(`${output}=${code.visit(second, value, path)}`),
        );
        return output;
      },
      describe: (describer) => describePipe(describer, first, second),
    },
    { inner },
  );
}
