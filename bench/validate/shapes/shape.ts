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

/** One kind of data, and a schema for it in each library. Every schema asks for the same things. */
export interface Shape {
  readonly name: string;
  /** How many different inputs the timed loop goes round. The default is 256. */
  readonly samples?: number;
  readonly valid: (dice: Dice) => unknown;
  /** Puts one fault into valid data, near its end, so that a library which stops at the first gains little. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each shape knows its own data
  readonly spoil: (data: any) => void;
  readonly twintype: v.AnySchema;
  readonly zod: ZodType;
  readonly valibot: GenericSchema;
  readonly arktype: object;
  readonly typebox: TSchema;
}

function createDice(): Dice {
  let state = 1;
  function below(limit: number): number {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * limit);
  }
  const list: Dice["list"] = (least, most, item) =>
    Array.from({ length: least + below(most - least + 1) }, item);
  return { below, list, word: () => String.fromCharCode(...list(3, 12, () => 97 + below(26))) };
}

export function inputsFor({ samples = 256, valid, spoil }: Shape, isValid: boolean): unknown[] {
  const dice = createDice();
  const inputs = Array.from({ length: samples }, () => valid(dice));
  if (!isValid) inputs.forEach(spoil);
  // Through JSON, so that the objects are laid out as those from a request are.
  return JSON.parse(JSON.stringify(inputs));
}
