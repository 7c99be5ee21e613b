import type * as v from "twintype/validate";
import type { TSchema } from "typebox";
import type { GenericSchema } from "valibot";
import type { ZodType } from "zod";

/** Seeded choices, so that each run has the same data. */
export interface Dice {
  readonly below: (limit: number) => number;
  readonly word: () => string;
  readonly list: <Item>(least: number, most: number, item: () => Item) => Item[];
}

/** One kind of data, and a schema for it in each library that is compared on it. Every schema asks for the same things. */
export interface Shape {
  readonly name: string;
  /** How many different inputs the timed loop goes round. It is a multiple of 3. The default is 255. */
  readonly samples?: number;
  readonly valid: (dice: Dice) => unknown;
  /** Puts one fault into valid data, near its end, so that a library which stops at the first gains little. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each shape knows its own data
  readonly spoil: (data: any) => void;
  readonly twintype: v.AnySchema;
  readonly zod: ZodType;
  readonly valibot?: GenericSchema;
  readonly arktype?: object;
  readonly typebox?: TSchema;
}

export function createDice(seed: number): Dice {
  let state = seed;
  function below(limit: number): number {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * limit);
  }
  const list: Dice["list"] = (least, most, item) =>
    Array.from({ length: least + below(most - least + 1) }, item);
  return { below, list, word: () => String.fromCharCode(...list(3, 12, () => 97 + below(26))) };
}

/** The inputs of a shape. Unless they `areAllValid`, every third is spoilt. */
export function inputsFor({ samples = 255, valid, spoil }: Shape, areAllValid: boolean): unknown[] {
  const dice = createDice(1);
  const inputs = Array.from({ length: samples }, () => valid(dice));
  if (!areAllValid) inputs.filter((_, index) => index % 3 === 2).forEach(spoil);
  // Through JSON, so that the objects are laid out as those from a request are.
  return JSON.parse(JSON.stringify(inputs));
}
