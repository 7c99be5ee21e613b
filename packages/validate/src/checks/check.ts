// A check is a step that looks at a value and gives it back unchanged.
import { checkFunction } from "../core/arguments.ts";
import { rulesOfMember } from "../core/foreign.ts";
import type { Issue } from "../core/issues.ts";
import { approximateBy } from "../core/json-schema.ts";
import { isObject, type Properties, write } from "../core/properties.ts";
import { apply, createSchema, type Test } from "../core/rules.ts";
import type { AnySchema, Infer, MemberSchema } from "../core/schema.ts";
import { isSound, isUnfinished, type Walk } from "../core/walk.ts";
import { sortOf, spell } from "../core/words.ts";
import type { ListOfLazy } from "../schemas/outline.ts";
import { type Problem, type Report, reportAll, reportProblem } from "./problems.ts";
import { emitStep, settled, type StepSchema } from "./steps.ts";

/** The keys that a check across fields reads. It runs whenever they are valid, whatever the other fields are. */
export interface Across<Key> {
  readonly fields: readonly Key[];
}

interface Check {
  /** The user's function. Two checks with the same one are the same check. */
  readonly identity: unknown;
  /** What JSON Schema should say that it leaves unchecked. */
  readonly summary: string;
  readonly run: (value: unknown, walk: Walk) => void;
  /** The verdict of `run`, if it can be had with no walk. */
  readonly passes?: Test<never>;
  readonly across?: Across<PropertyKey> | undefined;
  readonly isAsync?: boolean;
}

/** The schema that is left when all its checks are taken off. */
export function uncheck(schema: MemberSchema): MemberSchema {
  const { check } = rulesOfMember(schema).definition;
  return check ? uncheck(check.inner) : schema;
}

/** The keys of `across`, once `inner` is known to have them. */
function keysOf(inner: MemberSchema, across: Across<PropertyKey>): string[] {
  const { kind, parts } = rulesOfMember(uncheck(inner)).definition;
  if (!Array.isArray(across?.fields)) {
    throw new TypeError(`Expected an array as the option "fields", found ${sortOf(across?.fields)}`);
  }
  if (kind !== "object") throw new TypeError('The option "fields" needs an object schema');
  for (const key of across.fields) {
    if (!(parts[0] as ReadonlyMap<string, unknown>).has(String(key)))
      throw new RangeError(`The schema has no key ${spell(key)}`);
  }
  return across.fields.map(String);
}

/** The part of an object's output that has `keys`, unless an issue after the first `before` lies in that part. */
function validPart(
  output: unknown,
  keys: readonly string[],
  walk: Walk,
  before: number,
): Properties | undefined {
  const isAffected = ({ path }: Issue): boolean => path.length > 0 && keys.includes(`${path[0]}`);
  if (!isObject(output) || isUnfinished(walk) || walk.issues.slice(before).some(isAffected)) return undefined;
  const part: Properties = {};
  for (const key of keys) if (Object.hasOwn(output, key)) write(part, key, output[key]);
  return part;
}

export function createCheck<Typed>(inner: MemberSchema, check: Check): Typed {
  const rules = rulesOfMember(inner);
  const { names, fits, absence } = rules.definition;
  const keys = check.across === undefined ? undefined : keysOf(inner, check.across);
  return createSchema(
    {
      kind: "refine",
      parts: [rules, check.identity],
      names,
      fits,
      absence,
      inner: () => rules,
      runsOnce: true,
      isAsync: check.isAsync ?? false,
      check: { inner, onto: (other) => createCheck(other, check) },
      run(value, walk) {
        const before = walk.issues.length;
        const output = apply(rules, value, walk);
        const part = keys && validPart(output, keys, walk, before);
        if (keys ? part : isSound(walk, before)) check.run(part ?? output, walk);
        return output;
      },
      emit(code, input, path) {
        // `accepts` builds no output for the check to see, but a leaf's output is its input.
        if (!code.builds && check.passes && rules.definition.tests) {
          code.write(`if(!(${code.passes([...rules.definition.tests, check.passes], input)}))return false;`);
          return input;
        }
        if (!code.builds || keys) return undefined;
        return emitStep(code, rules, input, path, (value) =>
          code.write(code.located(`${code.refer(check.run)}(${value},walk)`, path)),
        );
      },
      describe: (describer) => approximateBy(describer, rules, check.summary),
    },
    { inner },
  );
}

type ArrayOfLazy = AnySchema & { readonly "~kind": "array"; readonly item: { readonly "~kind": "lazy" } };

type Reason<Value> = string | ((value: Value) => string);

/**
 * Adds a test of your own. It sees only a valid output of `inner`. `path` puts the issue at a place inside
 * the value, such as the second of two fields that must agree. A type guard narrows the output.
 *
 * The reason may be a function of the value.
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
export function refine<Inner extends ArrayOfLazy>(
  // As a field of a recursive schema, its items have no type yet.
  inner: Inner,
  test: (value: ListOfLazy<Inner["item"]>) => boolean,
  reason: Reason<ListOfLazy<Inner["item"]>>,
  path?: Readonly<Issue["path"]>,
): StepSchema<Inner, Infer<Inner>, "check">;
export function refine<Inner extends MemberSchema, Narrow extends Infer<Inner>>(
  inner: Inner,
  test: (value: Infer<Inner>) => value is Narrow,
  reason: Reason<Infer<Inner>>,
  path?: Readonly<Issue["path"]>,
): StepSchema<Inner, Narrow, "check">;
export function refine<Inner extends MemberSchema>(
  inner: Inner,
  test: (value: Infer<Inner>) => boolean,
  reason: Reason<Infer<Inner>>,
  path?: Readonly<Issue["path"]>,
): StepSchema<Inner, Infer<Inner>, "check">;
export function refine(
  inner: MemberSchema,
  test: (value: never) => boolean,
  reason: Reason<never>,
  path: Readonly<Issue["path"]> = [],
): AnySchema {
  checkFunction(test);
  const isFixed = typeof reason === "string";
  if (!isFixed && typeof reason !== "function")
    throw new TypeError(`Expected a reason, found ${sortOf(reason)}`);
  return createCheck(inner, {
    identity: test,
    summary: isFixed ? reason : "a refinement",
    passes: (value) => settled(test(value)),
    run(value, walk) {
      if (settled(test(value as never))) return;
      reportProblem(walk, { message: isFixed ? reason : reason(value as never), path });
    },
  });
}

/** Unlike plain `void`, this refuses a function that returns a boolean or a promise, which would be ignored. */
export type Nothing = void | undefined;

/**
 * Adds a check that may report any number of problems. It sees only a valid output of `inner`. With `fields`, it
 * sees only those keys of an object, and runs whenever they are valid, so a form can show every problem at once.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const signUp = v.check(
 *   v.object({ name: v.string({ min: 1 }), password: v.string(), again: v.string() }),
 *   ({ password, again }, report) => {
 *     if (password !== again) report({ message: "The passwords differ", path: ["again"] });
 *   },
 *   { fields: ["password", "again"] },
 * );
 * ```
 */
export function check<Inner extends MemberSchema>(
  inner: Inner,
  inspect: (value: Infer<Inner>, report: Report) => Nothing,
): StepSchema<Inner, Infer<Inner>, "check">;
export function check<Inner extends MemberSchema, Key extends keyof Infer<Inner>>(
  inner: Inner,
  inspect: NoInfer<(value: Pick<Infer<Inner>, Key>, report: Report) => Nothing>,
  options: Across<Key>,
): StepSchema<Inner, Infer<Inner>, "check">;
export function check(
  inner: MemberSchema,
  inspect: (value: never, report: Report) => Nothing,
  options?: Across<PropertyKey>,
): AnySchema {
  checkFunction(inspect);
  return createCheck(inner, {
    identity: inspect,
    summary: "a check",
    across: options,
    run(value, walk) {
      const problems: Problem[] = [];
      settled(inspect(value as never, (problem) => void problems.push(problem)));
      reportAll(walk, problems);
    },
  });
}
