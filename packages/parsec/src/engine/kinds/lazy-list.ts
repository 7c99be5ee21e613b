// When a loop of n rounds gives them back one by one, a `gen` around it is sent n lists. Building them all would take
// quadratic time, and most bodies go on to their next parser without a look at the list. So they get a stand-in.
import type { Deferred } from "../search/values.ts";

const LONGEST_SHORT_LIST = 32;

export function isLongList({ items, build }: Deferred): boolean {
  let length = 0;
  for (let cell = items; cell && length <= LONGEST_SHORT_LIST; cell = cell.rest) length++;
  return !build && length > LONGEST_SHORT_LIST;
}

/** An array that is filled from `build` when it is first used in any way. */
export function lazyList(build: () => readonly unknown[]): unknown[] {
  const list: unknown[] = [];
  let isFilled = false;
  // Every use of a proxy first asks its handler for a trap. This handler fills the list then, and has no trap.
  const handler = new Proxy(
    {},
    {
      get(_, trap): undefined {
        // The engine itself applies `instanceof` to values, which needs no items.
        if (isFilled || trap === "getPrototypeOf") return;
        for (const item of build()) list.push(item);
        isFilled = true;
      },
    },
  );
  return new Proxy<unknown[]>(list, handler);
}
