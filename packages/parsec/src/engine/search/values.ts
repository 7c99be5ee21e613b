// The search finds many matches that it later abandons, so it builds no value until something needs it.

/** A list, last item first. Matches that begin alike share its tail. */
export interface Items {
  readonly item: unknown;
  readonly rest: Items | undefined;
}

/** Makes a value from those of the items, first item first. */
export type Build = (values: unknown[]) => unknown;

/** A recipe for a value: the array of its items' values, or what `build` makes of that array. */
export class Deferred {
  items: Items | undefined;
  readonly build: Build | undefined;
  /** The value that was last built, and the reader that it was built for. */
  value: unknown;
  reader: Reader | undefined;
  /** `value` was made along with the recipe, and goes to the first reader that asks. */
  isUnclaimed = false;
  /** It has let go of a value: see `release`. */
  wasReleased = false;

  constructor(items: Items | undefined, build: Build | undefined) {
    this.items = items;
    this.build = build;
  }
}

/** Gives a recipe the value for its first reader. No one else may hold that value. */
export function withValue(recipe: Deferred, value: unknown): Deferred {
  recipe.value = value;
  recipe.isUnclaimed = true;
  return recipe;
}

/** A recipe that is itself put off, since making it takes long. It stands for whatever `make` gives. */
export class Postponed extends Deferred {
  readonly make: () => unknown;

  constructor(make: () => unknown) {
    super(undefined, onlyValue);
    this.make = make;
  }
}

const onlyValue: Build = (values) => values[0];

/**
 * Whoever values are built for. A recipe is built anew for each reader, so what one reader does
 * to its values no other can see. The search is a reader, and so is each run of the body of a `gen`.
 */
export interface Reader {
  /** May set a recipe's `value` to something that it has at hand, and says whether it did. */
  supply?(recipe: Deferred): boolean;
}

/** Whether `item` is a recipe that has yet to be built for `reader`. */
function needsBuilding(item: unknown, reader: Reader): item is Deferred {
  if (!(item instanceof Deferred) || item.reader === reader) return false;
  if (!item.isUnclaimed && !reader.supply?.(item)) return true;
  item.isUnclaimed = false;
  item.reader = reader;
  return false;
}

function valueOf(item: unknown): unknown {
  return item instanceof Deferred ? item.value : item;
}

/**
 * Lets go of a value that has gone into another. Were all kept, a list that is copied at each level of a recursive rule
 * would take quadratic memory. A value that proves to be needed again is kept, so none is built more than twice.
 */
function release(item: unknown): void {
  if (!(item instanceof Deferred) || item.wasReleased) return;
  item.wasReleased = true;
  item.value = undefined;
  item.reader = undefined;
}

/** Builds a value, innermost parts first and with no recursion. The items that it copies count as steps. */
export function buildValue(root: unknown, reader: Reader, meter: { steps: number }): unknown {
  if (!needsBuilding(root, reader)) return valueOf(root);
  const stack: unknown[] = [root];
  while (stack.length > 0) {
    const top = stack.at(-1);
    if (!needsBuilding(top, reader)) {
      stack.pop();
      continue;
    }
    if (top instanceof Postponed) top.items ??= { item: top.make(), rest: undefined };
    const height = stack.length;
    for (let cell = top.items; cell; cell = cell.rest)
      if (needsBuilding(cell.item, reader)) stack.push(cell.item);
    if (stack.length > height) continue;

    const lastFirst: unknown[] = [];
    for (let cell = top.items; cell; cell = cell.rest) lastFirst.push(valueOf(cell.item));
    meter.steps += lastFirst.length;
    // An array that has grown by `push` has room for 16 more items. A copy has none to spare.
    const values = lastFirst.reverse().slice();
    const { build } = top;
    top.value = build ? build(values) : values;
    top.reader = reader;
    for (let cell = top.items; cell; cell = cell.rest) release(cell.item);
  }
  return valueOf(root);
}
