// The states for the kinds that call a function.
import type { StateOf, Value } from "../../automaton/automaton.ts";
import {
  type Expression,
  type ExpressionOf,
  foldStepOf,
  pickOf,
  reachedFrom,
} from "../../automaton/expression.ts";
import { obstacleIn, type Work } from "../work.ts";
import { buildFold } from "./loops.ts";
import {
  type Fragment,
  inOrder,
  inSequence,
  mark,
  part,
  type Site,
  step,
  stored,
  UNDEFINED,
} from "./site.ts";
import { isInert, useOf } from "./uses.ts";

export function buildMap({ twin, parts }: ExpressionOf<"map">, site: Site): Fragment {
  const { work } = site.builder;
  const inner = parts[0]!;
  if (!site.isKept) return part(site, inner);
  const isOpen = (expression = inner): boolean =>
    !obstacleIn(expression, work) && !work.called.has(expression) && !work.leftRecursive.has(expression);
  const items = inner.kind === "concat" && isOpen() ? inner.parts : [];

  // The runtime reads no types, but what the function's own parameters show.
  const isTyped = work.audience === "checker";
  const use = isTyped ? undefined : useOf(twin.fn);
  const isNeeded = (item: Expression, index?: number): boolean => !use || use.reads(index) || !isInert(item);
  const sole =
    use && items.every((item, index) => index === use.pick || use.isSilent || !isNeeded(item, index)) ?
      use.pick
    : undefined;
  const picked = (isTyped ? pickOf(twin) : sole) ?? -1;
  if (picked in items) {
    const fragments = items.map((item, index) => part(site, item, { isKept: index === picked }));
    return { before: inOrder(...fragments.map(({ before }) => before)), value: fragments[picked]!.value };
  }

  const [seed, rounds] = items;
  if (isTyped && foldStepOf(twin) && items.length === 2 && rounds?.kind === "multiple" && isOpen(rounds))
    return buildFold(twin, part(site, seed), rounds, site);

  const ifNeeded = (item: Expression, index?: number): Fragment =>
    isNeeded(item, index) ? part(site, item) : { ...part(site, item, { isKept: false }), value: UNDEFINED };
  const { before, value } = use && items.length > 0 ? inSequence(items.map(ifNeeded)) : ifNeeded(inner);
  const applied: Fragment = { before, value: { kind: "apply", twin, of: [value] } };
  // What is made of the context alone can wait until it is read, and so takes no slot on the way there.
  return inner.kind === "context" ? applied : stored(site, applied);
}

export function buildJudged({ kind, twin, parts }: ExpressionOf<"filter" | "check">, outer: Site): Fragment {
  const site = { ...outer, isKept: true };
  const [start, markStart] = mark(site, "here");
  const { before, value } = stored(site, part(site, parts[0]));
  return { before: inOrder(markStart, before, step(site, { op: kind, twin, value, start })), value };
}

function readsContext(expression: Expression): boolean {
  return [...reachedFrom(expression)].some(({ kind }) => kind === "context" || kind === "opaque");
}

/** A context other than `undefined` can be blind only if it was made from another. */
function blindnessOf(table: Expression, { expressions }: Work): StateOf<"lookup">["blind"] {
  if (!readsContext(table)) return "never";
  const setters = [...expressions].filter(({ kind }) => kind === "within" || kind === "accumulate");
  const isPlain =
    !setters.some(({ parts }) => readsContext(parts[0]!)) &&
    !setters.some((setter) => reachedFrom(table).has(setter));
  return isPlain ? "withoutContext" : "unknown";
}

export function buildLookup({ twin, parts }: ExpressionOf<"lookup">, outer: Site): Fragment {
  const site = { ...outer, isKept: true };
  const [start, markStart] = mark(site, "here");
  const source = part(site, parts[0]);
  const name = stored(site, part(site, parts[1]));
  const table = stored(site, { before: inOrder(source.before, markStart, name.before), value: source.value });
  const look = step(site, {
    op: "lookup",
    twin,
    table: table.value,
    name: name.value,
    context: site.context,
    blind: blindnessOf(parts[0]!, site.builder.work),
    start,
  });
  const entry: Value = { kind: "entry", of: [table.value, name.value] };
  return { before: inOrder(table.before, look), value: { kind: "list", of: [name.value, entry] } };
}
