import { attempt, type Code, type CodePath, compile, type Mode, REFUSED } from "./compile.ts";
import type { Issue } from "./issues.ts";
import type { Describer, JsonSchema } from "./json-schema.ts";
import { copyWith } from "./properties.ts";
import type { Absence, AnySchema, MemberSchema } from "./schema.ts";
import { standardProperties } from "./standard.ts";
import { locate, report, type Walk } from "./walk.ts";
import { childrenOf } from "./waiting.ts";
import { anyOf, REQUIRED, sortOf } from "./words.ts";

export interface Test<Value = unknown> {
  (value: Value): boolean;
  /** The same test as an expression, for generated code. */
  readonly source?: (input: string, code: Code) => string;
}

/**
 * Validates a value and gives its output. After an issue the output is not to be used, with one exception: an
 * object still holds the outputs of its valid fields, for a check across fields.
 */
export type Run = (value: unknown, walk: Walk) => unknown;

/** All that one kind of schema knows. Each kind brings its own, so a bundle holds only the kinds in use. */
export interface Definition {
  readonly kind: string;
  /** What the schema was made from. Two schemas of one kind with equal parts are the same schema. */
  readonly parts: readonly unknown[];
  /** What `fits` accepts, in words, such as "a string". */
  readonly names: () => readonly string[];
  /** A shallow test that every valid value passes. A union uses it to tell which branch was meant. */
  readonly fits: Test;
  /** The interpreter. It reaches other schemas only through `apply` or `parseAt`. */
  readonly run: Run;
  readonly describe: (describer: Describer) => JsonSchema;
  /** For a schema that gives back its input: a value is valid if it passes each of these in turn. */
  readonly tests?: readonly Test<never>[] | undefined;
  /** Writes code that does what `run` does, and returns the name of its output. Or it leaves this mode to `run`. */
  readonly emit?: ((code: Code, input: string, path: CodePath) => string | undefined) | undefined;
  /** Set if `run` must not be repeated for one value, as when it calls a function of the user's. */
  readonly runsOnce?: boolean;
  /** Says whether `run` would pass, without building the output. */
  readonly accepts?: Test | undefined;
  /** For a wrapper: the schema that sees the input first. */
  readonly inner?: () => Rules;
  /** It is a function, as a member of another library has to be asked, and may not be ready when the schema is made. */
  readonly absence?: (() => Absence) | undefined;
  /** Its name in the errors of conversions. */
  readonly title?: string | undefined;
  readonly brand?: string;
  /** Set if `describe` gives a `$ref` to a definition with a name of the user's. */
  readonly isNamed?: boolean | undefined;
  /** From `withMessage`: puts the author's words on an issue that another schema reports on this one's behalf. */
  readonly reword?: (issue: Issue) => void;
  /** Set if `withMessage` or `translate` may change its issues. */
  readonly isReworded?: boolean;
  /** For a check: the schema that it checks, and how to put the same check on another. `extend` needs both. */
  readonly check?:
    { readonly inner: MemberSchema; readonly onto: (inner: AnySchema) => AnySchema } | undefined;
  /** For a field that `required` has changed: the schema that was inside its `optional`. */
  readonly original?: MemberSchema;
  /** Set on a step that waits for a promise. */
  readonly isAsync?: boolean;
}

/**
 * A function that is made on its first call. The made one shadows the method, and is never replaced. That lets an
 * engine treat it as a constant and inline it where a schema is used, which a reassigned field would prevent. For a
 * small object, it makes `is` three times as quick.
 */
class OnDemand<Result> {
  declare readonly make: () => (value: unknown, walk: Walk) => Result;

  constructor(make: () => (value: unknown, walk: Walk) => Result) {
    this.make = make;
  }

  call(value: unknown, walk?: Walk): Result {
    this.call = this.make() as typeof this.call;
    return this.call(value, walk);
  }
}

/** A definition, and the quickest ways to apply it: generated code if possible, and otherwise the interpreter. */
export interface Rules {
  readonly definition: Definition;
  readonly parse: { readonly call: Run };
  /** The output, or `REFUSED` if `parse` has to run. For a schema with a part that `runsOnce`, it always has to. */
  readonly quick: { readonly call: (value: unknown) => unknown };
  readonly accepts: { readonly call: Test };
}

export const absenceOf = (rules: Rules): Absence => rules.definition.absence?.();

/** Whether the output may lack the key of a schema. */
export const mayStayAbsent = (rules: Rules): boolean =>
  absenceOf(rules) === "kept" || absenceOf(rules) === "skipped";

function mayRunTwice(root: Rules): boolean {
  const reached = new Set([root]);
  // A `Set`'s loop goes on to what is added during it.
  for (const rules of reached) {
    if (rules.definition.runsOnce) return false;
    for (const child of childrenOf(rules)) reached.add(child);
  }
  return true;
}

/** Makes a schema. `Typed` is the interface that describes it, and `fields` are its public properties. */
export function createSchema<Typed>(definition: Definition, fields?: object): Typed {
  const { run, emit, tests, accepts } = definition;
  const generate = <Generated>(mode: Mode): Generated | undefined => (emit ?? tests) && compile(rules, mode);
  const rules: Rules = {
    definition,
    parse: new OnDemand(() => (emit && generate<Run>("parse")) ?? run),
    quick: new OnDemand(() => {
      if (!mayRunTwice(rules)) return () => REFUSED;
      return generate<(value: unknown) => unknown>("quick") ?? ((value) => attempt(run, value));
    }),
    accepts: new OnDemand(
      () => generate<Test>("accepts") ?? accepts ?? ((value) => attempt(run, value) !== REFUSED),
    ),
  };
  return { "~rules": rules, "~standard": standardProperties(rules), ...fields } as Typed;
}

/** A schema with the same public properties as `schema`, and some of its definition replaced. */
export function vary<S extends AnySchema>(schema: S, changes: Partial<Definition>): S {
  return copyWith(schema, createSchema({ ...rulesOf(schema).definition, ...changes }));
}

/** The rules of an argument that must be a schema. `role` names the argument in the error. */
export function rulesOf(schema: AnySchema, role: string = "the first argument"): Rules {
  const rules = (schema as AnySchema | undefined)?.["~rules"];
  if (!rules) throw new TypeError(`Expected a schema as ${role}, found ${sortOf(schema)}`);
  return rules;
}

/** Validates a value with another schema, from inside a `run`. */
export function apply(rules: Rules, value: unknown, walk: Walk): unknown {
  return walk.journal ? walk.journal.apply(rules, value) : rules.parse.call(value, walk);
}

/** Validates the value at one key of a container. */
export function parseAt(rules: Rules, value: unknown, walk: Walk, key: string | number): unknown {
  const before = walk.issues.length;
  const output = apply(rules, value, walk);
  if (walk.issues.length > before) locate(walk, before, [key]);
  return output;
}

/** Reports a value that is absent, or is the wrong sort of thing. */
export function mismatch(
  walk: Walk,
  expected: readonly string[],
  value: unknown,
  found: string = sortOf(value),
): undefined {
  const params = { expected: [...expected], found };
  if (value === undefined) return report(walk, "missing", REQUIRED, params);
  return report(walk, "wrong_type", `Must be ${anyOf(expected)}, not ${found}`, params);
}
