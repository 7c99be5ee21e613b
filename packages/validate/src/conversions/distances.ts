// How many converters lie between two schemas. It tells the search which converter to run next.
import type { Rules } from "../core/rules.ts";
import { type Member, memberFits, membersOf } from "./compare.ts";
import type { Edge } from "./converter.ts";
import { compoundOf, compoundsOf, pairItems } from "./members.ts";

/** The fewest steps known so far from one schema to another. `update` recomputes that from the other entries. */
interface Entry {
  steps: number;
  update: () => number;
}

export type Distance = (from: Rules, to: Rules) => number;

export function least<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((best, item) => Math.min(best, measure(item)), Infinity);
}

/**
 * Compounds and cycles make distances depend on each other, so each starts as infinite, and all are worked
 * out again until none falls. An array counts as one item, and a union as its furthest member.
 */
export function measureDistances(edges: readonly Edge[]): Distance {
  const table = new Map<Rules, Map<Rules, Entry>>();
  const unsettled: Entry[] = [];

  /**
   * The ways for `member` to pass `to` with no converter run on it as a whole: as it is, or by converting each item
   * of a list. A way is a list of entries, and its length in steps is their sum.
   */
  function waysToFit(member: Member, to: Rules): Entry[][] {
    if (memberFits(member, to)) return [[]];
    const from = member.core && compoundOf(member.core);
    const pairings = from ? compoundsOf(to).map((compound) => pairItems(from, compound)) : [];
    return pairings.flatMap((pairs) => (pairs ? [pairs.map((pair) => entryFor(...pair))] : []));
  }

  function waysToReach(member: Member, to: Rules): Entry[][] {
    const oneStep: Entry = { steps: 1, update: () => 1 };
    const through = edges.flatMap((edge) =>
      waysToFit(member, edge.from).map((way) => [...way, oneStep, entryFor(edge.to, to)]),
    );
    return [...waysToFit(member, to), ...through];
  }

  function entryFor(from: Rules, to: Rules): Entry {
    const row = table.get(from) ?? new Map<Rules, Entry>();
    if (row.has(to)) return row.get(to)!;
    let members: Entry[][][] | undefined;
    const total = (way: Entry[]): number => way.reduce((sum, { steps }) => sum + steps, 0);
    const entry: Entry = {
      steps: Infinity,
      update() {
        members ??= membersOf(from).map((member) => waysToReach(member, to));
        return members.reduce((most, ways) => Math.max(most, least(ways, total)), 0);
      },
    };
    table.set(from, row.set(to, entry));
    unsettled.push(entry);
    return entry;
  }

  return (from, to) => {
    const wanted = entryFor(from, to);
    for (let hasFallen = unsettled.length > 0; hasFallen;) {
      hasFallen = false;
      // An update may add entries, and this loop goes on to them.
      for (const entry of unsettled) {
        const steps = entry.update();
        hasFallen ||= steps < entry.steps;
        entry.steps = steps;
      }
    }
    unsettled.length = 0;
    return wanted.steps;
  };
}
