import { createSchema, type Rules, rulesOf } from "../core/rules.ts";
import type { AnySchema, InputOf, OutputOf, Schema } from "../core/schema.ts";
import { isFull, type Issue, MAX_DEPTH, report, type Walk } from "../core/walk.ts";
import { checkFunction } from "./steps.ts";

export type TargetOf<Getter> = Getter extends () => infer Target ? Target : never;

/**
 * The type of `lazy(getter)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const later: v.LazySchema<() => v.Schema<string>> = v.lazy(() => v.string());
 * ```
 */
export interface LazySchema<Getter> extends Schema {
  readonly "~kind": "lazy";
  readonly "~gives": OutputOf<TargetOf<Getter>>;
  readonly "~takes": InputOf<TargetOf<Getter>>;
  readonly getter: Getter;
}

/** What came of one object. Its issues are kept as they were then, before containers added their keys. */
interface Outcome {
  readonly output: unknown;
  readonly issues: readonly Issue[];
}

/** Marks an object that is still being validated. To meet it again is to have gone round a cycle. */
const OPEN = null;

const TOO_DEEP = "nested too deeply";

function isStackOverflow(error: unknown): boolean {
  // No regex here: with so little stack left, to compile one would throw a SyntaxError.
  return (
    error instanceof Error && (error.message.includes("call stack") || error.message === "too much recursion")
  );
}

function descend(rules: Rules, value: unknown, walk: Walk): unknown {
  const { issues, depthLeft } = walk;
  if (depthLeft < 1) return report(walk, TOO_DEEP);
  const before = issues.length;
  walk.depthLeft--;
  try {
    return rules.parse(value, walk);
  } catch (error) {
    // A raised limit, or a schema with many layers to a level, can use up the stack before the count.
    if (!isStackOverflow(error)) throw error;
    issues.length = before;
    walk.issues = issues;
    return report(walk, TOO_DEEP);
  } finally {
    walk.depthLeft = depthLeft;
  }
}

/** Validates each object once, so that neither shared objects nor a union's retries take exponential time. */
function remember(rules: Rules, value: object, walk: Walk): unknown {
  walk.memory ??= new Map();
  let outcomes = walk.memory.get(rules) as Map<object, Outcome | typeof OPEN> | undefined;
  if (!outcomes) walk.memory.set(rules, (outcomes = new Map()));
  const known = outcomes.get(value);
  if (known === OPEN) return report(walk, "the data contains itself");
  if (known) {
    for (const { message, path } of known.issues) report(walk, message, path);
    return known.output;
  }
  const before = walk.issues.length;
  outcomes.set(value, OPEN);
  const output = descend(rules, value, walk);
  outcomes.set(value, { output, issues: walk.issues.slice(before).map((issue) => ({ ...issue })) });
  return output;
}

/**
 * A schema that is looked up when it is first needed, so that it can refer to itself. It needs no annotation.
 * Data that contains itself is an issue, and so is data nested through `lazy` more than 500 times.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const folder = v.object({ name: v.string(), children: v.array(v.lazy(() => folder)) });
 * type Name = v.Infer<typeof folder>["children"][number]["name"]; //=> string
 * ```
 */
export function lazy<Getter>(getter: Getter): LazySchema<Getter> {
  // `Getter` has no constraint: to check one, the compiler would need the type that it is still inferring.
  checkFunction(getter);
  let target: Rules | undefined;
  const inner = (): Rules => (target ??= rulesOf((getter as () => AnySchema)(), "the result of lazy()"));
  return createSchema(
    {
      kind: "lazy",
      parts: [getter],
      inner,
      names: () => inner().definition.names(),
      fits: (value) => inner().definition.fits(value),
      run(value, walk) {
        if (isFull(walk)) return undefined;
        const canNest = typeof value === "object" && value !== null;
        return canNest ? remember(inner(), value, walk) : descend(inner(), value, walk);
      },
      describe(describer) {
        const { shared, definitions } = describer;
        const isNew = !shared.includes(inner());
        if (isNew && shared.push(inner()) > MAX_DEPTH)
          describer.refuse("a lazy() that makes new schemas without end");
        const name = `schema${shared.indexOf(inner()) + 1}`;
        if (isNew) definitions[name] = describer.of(inner());
        // Draft 7 ignores whatever stands beside a reference.
        return describer.isDraft7 ?
            { allOf: [{ $ref: `#/definitions/${name}` }] }
          : { $ref: `#/$defs/${name}` };
      },
    },
    { getter },
  );
}
