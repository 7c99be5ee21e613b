// What every kind of expression is built with.
import type { Label, Rule, Slot, State, Step, Token, Value } from "../../automaton/automaton.ts";
import { ANYTHING } from "../../automaton/characters.ts";
import type { Expression, Origin } from "../../automaton/expression.ts";
import type { Work } from "../work.ts";

/** Puts some states before `next`, and gives the first of them. It is called once. */
export type Prefix = (next: State) => State;

/** An expression as states, and its value once they have run. */
export interface Fragment {
  readonly before: Prefix;
  readonly value: Value;
}

export interface Builder {
  readonly work: Work;
  build(expression: Expression, site: Site): Fragment;
  newSlot(): Slot;
  ruleFor(expression: Expression, isKept: boolean): Rule;
  tokenFor(expression: Expression & { source: string; flags: string }): Token;
}

/** Where an expression is used. */
export interface Site {
  readonly builder: Builder;
  readonly origin: Origin;
  readonly labels: readonly Label[];
  readonly context: Value;
  /** In a regex, the slots of its groups. */
  readonly groups?: readonly Slot[];
  /** The values of the shared heads around it. */
  readonly heads?: ReadonlyMap<symbol, Value>;
  /** Whether anything reads the value. If not, it need not be right. */
  readonly isKept: boolean;
}

export const UNDEFINED: Value = { kind: "constant", value: undefined };

export function stateAt({ origin, labels }: Site, step: Step): State {
  return { ...step, origin, labels, starts: ANYTHING };
}

type WithoutNext<Each> = Each extends { next: State } ? Omit<Each, "next"> : never;

export function step(site: Site, fields: WithoutNext<Step>): Prefix {
  return (next) => stateAt(site, { ...fields, next });
}

export function inOrder(...prefixes: Prefix[]): Prefix {
  return (next) => prefixes.reduceRight((state, prefix) => prefix(state), next);
}

/** Each in turn, with the list of their values. */
export function inSequence(items: readonly Fragment[]): Fragment {
  return {
    before: inOrder(...items.map((item) => item.before)),
    value: { kind: "list", of: items.map((item) => item.value) },
  };
}

export function choice(site: Site, first: State, second: State, isLoop = false): State {
  return stateAt(site, { op: "choice", first, second, remembers: true, isLoop });
}

export function handOver(site: Site, reason: string): State {
  return stateAt(site, { op: "handOver", reason });
}

/** Builds a part, whose value is kept if that of the whole is, unless `changes` say otherwise. */
export function part(site: Site, expression: Expression | undefined, changes?: Partial<Site>): Fragment {
  return site.builder.build(expression!, { ...site, ...changes });
}

export function valueIn(slot: Slot): Value {
  return { kind: "slot", slot };
}

/** Sets a slot, if the site's value is kept. */
export function keep(site: Site, slot: Slot, value: Value): Prefix {
  return site.isKept ? step(site, { op: "set", slot, value }) : inOrder();
}

/** Works a value out once, at the end of its states. */
export function stored(site: Site, { before, value }: Fragment): Fragment {
  if (value.kind === "slot" || value.kind === "constant") return { before, value };
  const slot = site.builder.newSlot();
  return { before: inOrder(before, keep(site, slot, value)), value: valueIn(slot) };
}

/** Notes the place, or the stack of choices, in a new slot. */
export function mark(site: Site, kind: "here" | "choices"): [Slot, Prefix] {
  const slot = site.builder.newSlot();
  return [slot, step(site, { op: "set", slot, value: { kind } })];
}
