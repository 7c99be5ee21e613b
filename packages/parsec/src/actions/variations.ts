// The runs in which the probe looks for a choice: each gives the function other values than its stand-ins.
import { standInAt } from "./proxies.ts";
import type { Role, Variation } from "./run.ts";

const CHOOSES =
  "chooses by a parsed value in plain JavaScript (?:, &&, ||, ??, ?., if, a default value, typeof, an array's own " +
  "flat), which the checker cannot follow. Use when, match, both, either, negate, kindOf or flat";

const LEAKS =
  "lets a callback change a variable outside it, which the checker cannot follow. Use a list's map, filter, some " +
  "or reduce";

/** Falsy values are too few to tell stand-ins apart, so these change one at a time. */
const FALSY: Partial<Record<Role, readonly unknown[]>> = {
  leaf: [undefined, null, false],
  source: [undefined, null, false, "", 0],
  // Only a text is both falsy and looked into.
  receiver: [""],
};

/** A value of each type that `typeof` can tell apart, and a different one for each stand-in. */
const OF_EACH_TYPE: readonly ((index: number) => unknown)[] = [
  (index) => `text ${index}`,
  (index) => index + 0.5,
  (index) => BigInt(index + 1),
  (index) => Symbol.for(`twintype.probe ${index}`),
  () => undefined,
];

/** Enough for every set of 10 values, or every pair of 45. */
const MOST_SETS = 1024;

/** The sets of two or more of the items, smallest first. */
function setsOf(items: readonly number[]): number[][] {
  const sets = items.map((item) => [item]);
  for (const set of sets) {
    if (sets.length >= MOST_SETS) break;
    for (const item of items) if (item > set.at(-1)!) sets.push([...set, item]);
  }
  return sets.slice(items.length);
}

/** What the source of a function tells. */
export interface Outline {
  readonly hasCondition: boolean;
  /** How many values it is given, and how many of those it names. */
  readonly arity: number;
  readonly named: number;
}

/**
 * `(a || b) && c` shows its choice only if `a` and `b` are falsy, and `c` is not. So all values but one are made falsy,
 * and where the function's own source has a condition, every set of them.
 */
function* falsySets(roles: readonly Role[], { hasCondition, arity, named }: Outline): Generator<Variation> {
  const those = (...wanted: Role[]): number[] =>
    [...roles.keys()].filter((index) => wanted.includes(roles[index]!));
  const values = those("leaf", "source");
  const sets = values.map((kept) => values.filter((index) => index !== kept));
  if (hasCondition) {
    sets.push(...setsOf(values.filter((index) => index < named || index >= arity)));
    // A real text makes no stand-ins, which moves the indexes of all but the parameters.
    sets.push(...setsOf(those("leaf", "source", "receiver").filter((index) => index < named)));
  }
  for (const set of sets)
    yield {
      swap: (index, standIn) => (set.includes(index) ? FALSY[roles[index]!]![0] : standIn),
      mayThrow: set.some((index) => roles[index] === "source"),
    };
}

/** Each way to vary a run, with what it means if the function then parts from its trace. */
export function* variationsOf(
  roles: readonly Role[],
  outline: Outline,
): Generator<[Variation, fault: string]> {
  for (const [chosen, role] of roles.entries()) {
    for (const value of FALSY[role] ?? [])
      yield [
        { swap: (index, standIn) => (index === chosen ? value : standIn), mayThrow: role === "source" },
        CHOOSES,
      ];
    // An empty text hides whether it went through `trim` or the like.
    if (role === "receiver")
      yield [{ swap: (index, standIn) => (index === chosen ? " aB-1 " : standIn) }, CHOOSES];
    if (role === "callback") yield [{ skips: (index) => index === chosen }, LEAKS];
  }
  for (const valueFor of OF_EACH_TYPE)
    yield [{ swap: (index, standIn) => (roles[index] === "leaf" ? valueFor(index) : standIn) }, CHOOSES];
  yield [
    { swap: (index, standIn) => (roles[index] === "method" ? standIn : standInAt(index, "array")) },
    CHOOSES,
  ];
  if (roles.includes("callback")) yield [{ skips: () => true }, LEAKS];
  for (const variation of falsySets(roles, outline)) yield [variation, CHOOSES];
}
