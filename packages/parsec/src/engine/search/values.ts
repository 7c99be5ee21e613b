/** A list, last item first. Matches that begin alike share its tail. */
export interface Items {
  readonly item: unknown;
  readonly rest: Items | undefined;
}

/** Makes a value from that of the only item. */
export type Build = (value: unknown) => unknown;

/** A value that is built only if something needs it, so that giving back a round of a loop copies nothing. */
export class Deferred {
  /** Until it is built, the `Deferred` itself. */
  #value: unknown = this;
  #items: Items | undefined;
  readonly #build: Build | undefined;

  /** Without `build`, the value is the array of the items. */
  constructor(items: Items | undefined, build: Build | undefined) {
    this.#items = items;
    this.#build = build;
  }

  /** Builds a value, innermost parts first and with no recursion. The items that it copies count as steps. */
  static force(root: unknown, meter: { steps: number }): unknown {
    const current = (item: unknown): unknown => (item instanceof Deferred ? item.#value : item);
    const stack = [root];
    while (stack.length) {
      const top = current(stack.at(-1));
      const height = stack.length;
      if (!(top instanceof Deferred)) {
        stack.pop();
        continue;
      }
      const values: unknown[] = [];
      for (let cell = top.#items; cell; cell = cell.rest) {
        const value = current(cell.item);
        (value instanceof Deferred ? stack : values).push(value);
      }
      if (stack.length > height) continue;
      meter.steps += values.length;
      const build = top.#build;
      top.#value = build ? build(values[0]) : values.reverse();
      top.#items = undefined;
    }
    return current(root);
  }
}
