import { checkFunction } from "../core/arguments.ts";
import { rulesOfMember } from "../core/foreign.ts";
import { refer } from "../core/references.ts";
import { apply, createSchema, type Rules } from "../core/rules.ts";
import type { Infer, InferInput, MemberSchema, Schema } from "../core/schema.ts";
import { isFull, type Outcome, report, reportCycle, type Walk } from "../core/walk.ts";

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
  readonly "~gives": Infer<TargetOf<Getter>>;
  readonly "~takes": InferInput<TargetOf<Getter>>;
  readonly getter: Getter;
}

/** Marks an object that is still being validated. If it is met again, the data has a cycle. */
const OPEN = null;

const reportDepth = (walk: Walk): undefined => report(walk, "too_deep", "Is nested too deeply", {});

function isStackOverflow(error: unknown): boolean {
  // No regex here: with so little stack left, to compile one would throw a SyntaxError.
  return (
    error instanceof Error && (error.message.includes("call stack") || error.message === "too much recursion")
  );
}

function descend(rules: Rules, value: unknown, walk: Walk): unknown {
  const { issues, depthLeft } = walk;
  if (depthLeft < 1) return reportDepth(walk);
  const before = issues.length;
  walk.depthLeft--;
  try {
    return apply(rules, value, walk);
  } catch (error) {
    // A raised limit, or a schema with many layers to a level, can use up the stack before the count.
    if (!isStackOverflow(error)) throw error;
    issues.length = before;
    walk.issues = issues;
    return reportDepth(walk);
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
  if (known === OPEN) return reportCycle(walk);
  if (known) {
    for (const issue of known.issues) walk.issues.push({ ...issue });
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
 * Data that contains itself is an issue, and so is data nested through `lazy` more than 500 times. The checker
 * cannot look inside while it infers the schema, so as a key it is always required: write `optional(lazy(…))`.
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
  const inner = (): Rules =>
    (target ??= rulesOfMember((getter as () => MemberSchema)(), "the result of lazy()"));
  let isAsking = false;
  /** A schema that leads straight back to itself fits nothing, and does not loop. */
  function fits(value: unknown): boolean {
    if (isAsking) return false;
    isAsking = true;
    try {
      return inner().definition.fits(value);
    } finally {
      isAsking = false;
    }
  }
  return createSchema(
    {
      kind: "lazy",
      parts: [getter],
      inner,
      // Its limits and its memory belong to a walk.
      runsOnce: true,
      names: () => inner().definition.names(),
      fits,
      run(value, walk) {
        if (isFull(walk)) return undefined;
        // A journal remembers outcomes and finds cycles by itself.
        const isRemembered = typeof value === "object" && value !== null && !walk.journal;
        return isRemembered ? remember(inner(), value, walk) : descend(inner(), value, walk);
      },
      describe(describer) {
        const rules = inner();
        if (rules.definition.isNamed) return describer.of(rules);
        const reference = refer(describer, rules, undefined, (inside) => inside.of(rules));
        return describer.dialect === "draft-07" ? { allOf: [reference] } : reference;
      },
    },
    { getter },
  );
}
