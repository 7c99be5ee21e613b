import { type Code, compile } from "./compile.ts";
import type { Describer, JsonSchema } from "./json-schema.ts";
import type { Absence, AnySchema } from "./schema.ts";
import { standardProperties } from "./standard.ts";
import { locate, report, startWalk, type Walk } from "./walk.ts";
import { anyOf, sortOf } from "./words.ts";

export type Test<Value = unknown> = (value: Value) => boolean;

/** Validates a value and gives its output, which means nothing if an issue was reported. */
export type Run = (value: unknown, walk: Walk) => unknown;

/** All that one kind of schema knows. Each kind brings its own, so a bundle holds only the kinds in use. */
export interface Definition {
  readonly kind: string;
  /** What the schema was made from. Two schemas of one kind with equal parts are the same schema. */
  readonly parts: readonly unknown[];
  /** What `fits` wants, for messages. */
  readonly names: () => readonly string[];
  /** A shallow test that every valid value passes. A union uses it to tell which branch was meant. */
  readonly fits: Test;
  readonly run: Run;
  readonly describe: (describer: Describer) => JsonSchema;
  /** For a schema that gives back its input: a value is valid if it passes each of these in turn. */
  readonly tests?: readonly Test<never>[] | undefined;
  /** Writes code that does what `run` does, and returns the name of its output. */
  readonly emit?: ((code: Code, input: string, path: readonly string[]) => string) | undefined;
  /** Says whether `run` would pass, without building the output. */
  readonly accepts?: Test | undefined;
  /** For a wrapper: the schema that sees the input first. */
  readonly inner?: () => Rules;
  readonly absence?: Absence;
  readonly title?: string | undefined;
}

/** A definition and the quickest ways to apply it, which are made when they are first called. */
export interface Rules {
  readonly definition: Definition;
  parse: Run;
  accepts: Test;
}

/** Makes a schema. `Typed` is the interface that describes it, and `fields` are its public properties. */
export function createSchema<Typed>(definition: Definition, fields?: object): Typed {
  const { run, emit, tests, accepts } = definition;
  const passes: Test = (value) => {
    const walk = startWalk(0);
    run(value, walk);
    return walk.issues.length === 0;
  };
  const rules: Rules = {
    definition,
    parse: emit ? (value, walk) => (rules.parse = compile<Run>(rules, true) ?? run)(value, walk) : run,
    accepts:
      emit || tests ?
        (value) => (rules.accepts = compile<Test>(rules, false) ?? accepts ?? passes)(value)
      : (accepts ?? passes),
  };
  return { "~rules": rules, "~standard": standardProperties(rules), ...fields } as Typed;
}

/** The rules of an argument that must be a schema. `role` names the argument in the error. */
export function rulesOf(schema: AnySchema, role: string = "the first argument"): Rules {
  const rules = (schema as AnySchema | undefined)?.["~rules"];
  if (!rules) throw new TypeError(`Expected a schema as ${role}, found ${sortOf(schema)}`);
  return rules;
}

/** Validates the value at one key of a container. */
export function parseAt(rules: Rules, value: unknown, walk: Walk, key: string | number): unknown {
  const before = walk.issues.length;
  const output = rules.parse(value, walk);
  if (walk.issues.length > before) locate(walk, before, [key]);
  return output;
}

/** Reports a value that is not even the right sort of thing. */
export function mismatch(walk: Walk, names: readonly string[], value: unknown): void {
  // `expected "a", found a string` would read as a contradiction.
  const literal =
    typeof value === "string" ? /^"/
    : Number.isFinite(value) ? /^-?[\d.]+$/
    : undefined;
  const isAnother = literal && names.some((name) => literal.test(name));
  report(walk, `expected ${anyOf(names)}, found ${isAnother ? `another ${typeof value}` : sortOf(value)}`);
}
