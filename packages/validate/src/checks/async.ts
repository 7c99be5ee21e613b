// Steps that wait for a promise, and the entry points that can run them.
import { checkFunction } from "../core/arguments.ts";
import { rulesOfMember } from "../core/foreign.ts";
import { journalOf } from "../core/journal.ts";
import { type ParseOptions, type Result, validateAsync } from "../core/result.ts";
import type { Run } from "../core/rules.ts";
import type { AnySchema, Infer, MemberSchema } from "../core/schema.ts";
import { ValidationError } from "../core/validation-error.ts";
import type { Walk } from "../core/walk.ts";
import { type Across, createCheck, type Nothing } from "./check.ts";
import { type Fail, failing, type Problem, type Report, reportAll, rethrowUnlessFailed } from "./problems.ts";
import { createTransform, type StepSchema } from "./steps.ts";

/** Waits for a user's function, and reports the problems that it has added to its list by then. */
function waitFor(walk: Walk, call: (problems: Problem[]) => unknown): unknown {
  const settled = journalOf(walk).wait(async () => {
    const problems: Problem[] = [];
    try {
      return { output: await call(problems), problems };
    } catch (error) {
      return { output: rethrowUnlessFailed(error), problems };
    }
  });
  reportAll(walk, settled?.problems ?? []);
  return settled?.output;
}

/**
 * As `check`, for a function that waits, such as a lookup in a database. Validate with `parseAsync` or
 * `safeParseAsync`, or through Standard Schema. The checks of sibling fields and items run side by side.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * declare function isTaken(name: string): Promise<boolean>;
 *
 * const userName = v.checkAsync(v.string({ min: 3 }), async (name, report) => {
 *   if (await isTaken(name)) report({ message: "That name is taken", code: "taken" });
 * });
 * ```
 */
export function checkAsync<Inner extends MemberSchema>(
  inner: Inner,
  inspect: (value: Infer<Inner>, report: Report) => PromiseLike<Nothing>,
): StepSchema<Inner, Infer<Inner>, "check">;
export function checkAsync<Inner extends MemberSchema, Key extends keyof Infer<Inner>>(
  inner: Inner,
  inspect: NoInfer<(value: Pick<Infer<Inner>, Key>, report: Report) => PromiseLike<Nothing>>,
  options: Across<Key>,
): StepSchema<Inner, Infer<Inner>, "check">;
export function checkAsync(
  inner: MemberSchema,
  inspect: (value: never, report: Report) => PromiseLike<Nothing>,
  options?: Across<PropertyKey>,
): AnySchema {
  checkFunction(inspect);
  return createCheck(inner, {
    identity: inspect,
    summary: "a check",
    across: options,
    isAsync: true,
    run: (value, walk) =>
      waitFor(walk, (problems) => inspect(value as never, (problem) => void problems.push(problem))),
  });
}

/**
 * As `tryTransform`, for a function that waits. It is run as `checkAsync` is.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * declare function findUser(id: string): Promise<{ name: string } | undefined>;
 *
 * const user = v.transformAsync(v.string(), async (id, fail) => (await findUser(id)) ?? fail("no such user"));
 * type User = v.Infer<typeof user>; //=> { name: string }
 * ```
 */
export function transformAsync<Inner extends MemberSchema, Output>(
  inner: Inner,
  change: (value: Infer<Inner>, fail: Fail) => PromiseLike<Output>,
): StepSchema<Inner, Output, "tryTransform"> {
  const next: Run = (value, walk) =>
    waitFor(walk, (problems) => change(value as Infer<Inner>, failing(problems)));
  return createTransform(inner, change, next, { canFail: true, isAsync: true });
}

/**
 * As `safeParse`, for any schema, with or without asynchronous steps.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const pending = v.safeParseAsync(v.string(), "Ada"); //=> Promise<v.Result<string>>
 * ```
 */
export async function safeParseAsync<S extends MemberSchema>(
  schema: S,
  data: unknown,
  options?: ParseOptions,
): Promise<Result<Infer<S>>> {
  return validateAsync(rulesOfMember(schema), data, options) as Promise<Result<Infer<S>>>;
}

/**
 * As `parse`, for any schema, with or without asynchronous steps. It rejects with a `ValidationError`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const pending = v.parseAsync(v.string(), "Ada"); //=> Promise<string>
 * ```
 */
export async function parseAsync<S extends MemberSchema>(
  schema: S,
  data: unknown,
  options?: ParseOptions,
): Promise<Infer<S>> {
  const result = await safeParseAsync(schema, data, options);
  if (result.ok) return result.value;
  throw new ValidationError(result.issues, result.truncated);
}
