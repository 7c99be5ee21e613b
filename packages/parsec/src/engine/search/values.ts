/** A list, last item first. Matches that begin alike share its tail. */
export interface Items {
  readonly item: unknown;
  readonly rest: Items | undefined;
}

/** Makes a value from that of the only item. */
export type Build = (value: unknown) => unknown;

const UNBUILT = {};

/** A value that is built only if something needs it, so that giving back a round of a loop copies nothing. */
export class Deferred {
  #value: unknown = UNBUILT;
  #items: Items | undefined;
  readonly #build: Build | undefined;

  /** Without `build`, the value is the array of the items. */
  constructor(items: Items | undefined, build: Build | undefined) {
    this.#items = items;
    this.#build = build;
  }

  /** Builds the value, innermost parts first and with no recursion. The items that it copies count as steps. */
  force(meter: { steps: number }): unknown {
    const stack: Deferred[] = [this];
    for (let top; (top = stack.at(-1));) {
      const height = stack.length;
      const values: unknown[] = [];
      for (let cell = top.#items; cell; cell = cell.rest) {
        const { item } = cell;
        if (!(item instanceof Deferred)) values.push(item);
        else if (item.#value === UNBUILT) stack.push(item);
        else values.push(item.#value);
      }
      if (stack.length > height) continue;
      meter.steps += values.length;
      const build = top.#build;
      if (top.#value === UNBUILT) top.#value = build ? build(values[0]) : values.reverse().slice();
      top.#items = undefined;
      stack.pop();
    }
    return this.#value;
  }
}
