import type { Rules } from "./rules.ts";

/** "unsure" is for a schema with a member of another library, or whose `lazy` parts make new schemas without end. */
type Answer = "yes" | "no" | "unsure";

const MAX_LAZY = 200;

const answers = /* @__PURE__ */ new WeakMap<Rules, Answer>();

export const isRules = (part: unknown): part is Rules =>
  typeof part === "object" && part !== null && "definition" in part && "accepts" in part;

/** The schemas that one was made from. They lie in its parts, alone or in an array or a `Map`. */
export function childrenOf({ definition: { kind, parts, inner } }: Rules): Rules[] {
  if (kind === "lazy") return [inner!()];
  return parts.flatMap((part) => (part instanceof Map ? [...part.values()] : part)).filter(isRules);
}

function search(root: Rules): Answer {
  const reached = new Set([root]);
  let lazies = 0;
  let hasForeign = false;
  // A `Set`'s loop goes on to what is added during it.
  for (const rules of reached) {
    if (rules.definition.isAsync) return "yes";
    hasForeign ||= rules.definition.kind === "foreign";
    if (rules.definition.kind === "lazy" && ++lazies > MAX_LAZY) continue;
    for (const child of childrenOf(rules)) if (answers.get(child) !== "no") reached.add(child);
  }
  if (hasForeign || lazies > MAX_LAZY) return "unsure";
  for (const rules of reached) answers.set(rules, "no");
  return "no";
}

/** Whether a schema has an asynchronous step at any depth. One with none can use its generated code. */
export function mayWait(rules: Rules): Answer {
  if (!answers.has(rules)) answers.set(rules, search(rules));
  return answers.get(rules)!;
}
