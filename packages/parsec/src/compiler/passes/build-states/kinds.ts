// The states for each kind of expression.
import type { State, Value } from "../../automaton/automaton.ts";
import type { Expression, ExpressionOf } from "../../automaton/expression.ts";
import { buildAccumulate, buildList } from "./loops.ts";
import {
  choice,
  type Fragment,
  handOver,
  inOrder,
  inSequence,
  keep,
  mark,
  part,
  type Prefix,
  type Site,
  stateAt,
  step,
  stored,
  UNDEFINED,
  valueIn,
} from "./site.ts";
import { buildJudged, buildLookup, buildMap } from "./twins.ts";

function withoutValue(before: Prefix): Fragment {
  return { before, value: UNDEFINED };
}

/** Tries each arm in turn. */
function either(site: Site, arms: Fragment[]): Fragment {
  if (arms.length === 1) return arms[0]!;
  const slot = site.builder.newSlot();
  function before(next: State): State {
    const starts = arms.map((arm) => inOrder(arm.before, keep(site, slot, arm.value))(next));
    return starts.reduceRight((second, first) => choice(site, first, second));
  }
  return { before, value: valueIn(slot) };
}

/** Runs `inner`, and gives a value that depends on where it started. */
function fromStart(site: Site, inner: Fragment, valueFrom: (start: Value) => Value): Fragment {
  if (!site.isKept) return inner;
  const [start, markStart] = mark(site, "here");
  return stored(site, { before: inOrder(markStart, inner.before), value: valueFrom(valueIn(start)) });
}

/** The first match of `inner`. */
function committed(site: Site, inner: Fragment): Fragment {
  const [choices, markChoices] = mark(site, "choices");
  return { ...inner, before: inOrder(markChoices, inner.before, step(site, { op: "cut", mark: choices })) };
}

export const KINDS: {
  [Kind in Expression["kind"]]: (expression: ExpressionOf<Kind>, site: Site) => Fragment;
} = {
  string: ({ text }, site) => ({
    before: text === "" ? inOrder() : step(site, { op: "text", text }),
    value: { kind: "constant", value: text },
  }),
  token(expression, site) {
    const slot = site.builder.newSlot();
    const token = site.builder.tokenFor(expression);
    return {
      before: step(site, { op: "token", token, into: site.isKept ? slot : undefined }),
      value: valueIn(slot),
    };
  },
  regex(expression, site) {
    const token = site.builder.tokenFor(expression);
    if (token.hasGroups) return KINDS.token(expression as never, site);
    const match = withoutValue(step(site, { op: "token", token, into: undefined }));
    if (site.isKept && site.builder.work.audience === "checker")
      return withoutValue(() => match.before(handOver(site, "a group of its regex is repeated")));
    return fromStart(site, match, (start) => ({ kind: "groups", token, of: [start] }));
  },
  groups({ names, parts }, site) {
    const groups = names.map(() => site.builder.newSlot());
    const body = part(site, parts[0], { groups, isKept: false });
    const match = fromStart(site, body, (start) => ({ kind: "text", of: [start] }));
    return {
      before: inOrder(...groups.map((slot) => keep(site, slot, UNDEFINED)), match.before),
      value: { kind: "list", of: [match.value, ...groups.map(valueIn)] },
    };
  },
  capture({ index, parts }, site) {
    const [start, markStart] = mark(site, "here");
    const value: Value = { kind: "text", of: [valueIn(start)] };
    const note = step(site, { op: "set", slot: site.groups![index]!, value });
    return withoutValue(inOrder(markStart, part(site, parts[0]).before, note));
  },
  character: (expression, site) => withoutValue(step(site, { op: "character", class: expression.class })),
  peek: ({ class: wanted, isNegated }, site) =>
    withoutValue(step(site, { op: "peek", class: wanted, isNegated })),
  end: (_, site) => withoutValue(step(site, { op: "end" })),
  concat: ({ parts }, site) => inSequence(parts.map((item) => part(site, item))),
  or: ({ parts }, site) =>
    either(
      site,
      parts.map((arm) => part(site, arm)),
    ),
  multiple: buildList,
  optional: ({ parts }, site) => either(site, [part(site, parts[0]), withoutValue(inOrder())]),
  text: ({ parts }, site) =>
    fromStart(site, part(site, parts[0], { isKept: false }), (start) => ({ kind: "text", of: [start] })),
  span({ parts }, site) {
    const inner = part(site, parts[0]);
    return fromStart(site, inner, (start) => ({ kind: "span", of: [inner.value, start] }));
  },
  atomic: ({ parts }, site) => committed(site, part(site, parts[0])),
  lookahead({ parts }, site) {
    const [start, markStart] = mark(site, "here");
    const { before, value } = committed(site, part(site, parts[0]));
    return { before: inOrder(markStart, before, step(site, { op: "rewind", mark: start })), value };
  },
  not({ parts }, site) {
    const [start, markStart] = mark(site, "here");
    const [choices, markChoices] = mark(site, "choices");
    const { before } = part(site, parts[0], { isKept: false });
    const refuse = stateAt(site, { op: "cut", mark: choices, next: stateAt(site, { op: "fail", start }) });
    return withoutValue(inOrder(markStart, markChoices, (next) => choice(site, before(refuse), next)));
  },
  map: buildMap,
  filter: buildJudged,
  check: buildJudged,
  lookup: buildLookup,
  label({ name, parts }, site) {
    if (site.builder.work.audience === "checker") return part(site, parts[0]);
    const [start, markStart] = mark(site, "here");
    const { before, value } = part(site, parts[0], { labels: [...site.labels, { name, start }] });
    return { before: inOrder(markStart, before), value };
  },
  same: ({ parts }, site) => part(site, parts[0]),
  context: (_, site) => ({ before: inOrder(), value: site.context }),
  within({ parts }, site) {
    const head = stored({ ...site, isKept: true }, part(site, parts[0], { isKept: true }));
    const body = part(site, parts[1], { context: head.value });
    return { before: inOrder(head.before, body.before), value: body.value };
  },
  accumulate: buildAccumulate,
  echo({ parts }, site) {
    const { before, value } = stored({ ...site, isKept: true }, part(site, parts[0], { isKept: true }));
    return { before: inOrder(before, step(site, { op: "echo", value })), value };
  },
  hole({ parts, origin }, site) {
    const written = part(site, parts[0]);
    if (site.builder.work.audience === "runtime") return written;
    return either(site, [
      { before: step(site, { op: "hole" }), value: { kind: "output", hole: origin } },
      written,
    ]);
  },
  shared({ key, parts }, site) {
    const head = stored(site, part(site, parts[0]));
    const body = part(site, parts[1], { heads: new Map(site.heads).set(key, head.value) });
    return { before: inOrder(head.before, body.before), value: body.value };
  },
  recall: ({ key }, site) => ({ before: inOrder(), value: site.heads!.get(key)! }),
  opaque: ({ reason }, site) => withoutValue(() => handOver(site, reason)),
};
