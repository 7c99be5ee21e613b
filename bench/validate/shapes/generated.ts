// Shapes drawn at random, so that nothing can be tuned to them: a new seed gives new ones.
import { type, type Type } from "arktype";
import * as v from "twintype/validate";
import * as z from "zod";
import { createDice, type Dice, type Shape } from "./shape.ts";

/** One part of a shape, in each library, and how to make data for it. */
interface Part {
  readonly twintype: v.AnySchema;
  readonly zod: z.ZodType;
  readonly arktype: Type;
  readonly valid: (dice: Dice) => unknown;
}

const ark = (definition: unknown): Type => type.raw(definition);

function leaf({ below, list, word }: Dice): Part {
  const values = [...new Set(list(2, 8, word))];
  const parts: Part[] = [
    { twintype: v.string(), zod: z.string(), arktype: ark("string"), valid: (dice) => dice.word() },
    {
      twintype: v.string({ min: 1, max: 80 }),
      zod: z.string().min(1).max(80),
      arktype: ark("1 <= string <= 80"),
      valid: (dice) => dice.word(),
    },
    { twintype: v.number(), zod: z.number(), arktype: ark("number"), valid: (dice) => dice.below(1e5) / 100 },
    {
      twintype: v.number({ integer: true, min: 0 }),
      zod: z.int().min(0),
      arktype: ark("number.integer >= 0"),
      valid: (dice) => dice.below(1e6),
    },
    {
      twintype: v.boolean(),
      zod: z.boolean(),
      arktype: ark("boolean"),
      valid: (dice) => dice.below(2) === 0,
    },
    {
      twintype: v.enum(values),
      zod: z.enum(values),
      arktype: type.enumerated(...values),
      valid: (dice) => values[dice.below(values.length)],
    },
    {
      twintype: v.nullable(v.string()),
      zod: z.string().nullable(),
      arktype: ark("string | null"),
      valid: (dice) => (dice.below(3) === 0 ? null : dice.word()),
    },
  ];
  return parts[below(parts.length)]!;
}

function object(dice: Dice, depth: number, tag?: string): Part {
  const fields = dice.list(2, depth === 2 ? 16 : 6, () => ({
    key: dice.word(),
    isOptional: dice.below(6) === 0,
    ...part(dice, depth),
  }));
  if (tag)
    fields.unshift({
      key: "type",
      isOptional: false,
      twintype: v.literal(tag),
      zod: z.literal(tag),
      arktype: type.unit(tag),
      valid: () => tag,
    });
  const each = <Value>(entry: (field: (typeof fields)[number]) => [string, Value]): Record<string, Value> =>
    Object.fromEntries(fields.map(entry));
  return {
    twintype: v.object(
      each(({ key, isOptional, twintype }) => [key, isOptional ? v.optional(twintype) : twintype]),
    ),
    zod: z.object(each(({ key, isOptional, zod }) => [key, isOptional ? zod.optional() : zod])),
    arktype: ark(each(({ key, isOptional, arktype }) => [isOptional ? `${key}?` : key, arktype])),
    valid: (data) =>
      each(({ key, isOptional, valid }) => [
        key,
        isOptional && data.below(2) === 0 ? undefined : valid(data),
      ]),
  };
}

function array(item: Part): Part {
  return {
    twintype: v.array(item.twintype),
    zod: z.array(item.zod),
    arktype: item.arktype.array(),
    valid: (dice) => dice.list(0, 8, () => item.valid(dice)),
  };
}

function tagged(dice: Dice): Part {
  const branches = dice.list(2, 6, () => object(dice, 0, dice.word()));
  return {
    twintype: v.union(branches.map(({ twintype }) => twintype)),
    zod: z.discriminatedUnion("type", branches.map(({ zod }) => zod) as never),
    arktype: branches.map(({ arktype }) => arktype).reduce((a, b) => a.or(b)),
    valid: (data) => branches[data.below(branches.length)]!.valid(data),
  };
}

/** Most fields are leaves, as in real data. */
function part(dice: Dice, depth: number): Part {
  const containers = [
    () => object(dice, depth - 1),
    () => array(leaf(dice)),
    () => array(object(dice, depth - 1)),
    () => tagged(dice),
  ];
  return (depth > 0 ? containers[dice.below(16)]?.() : undefined) ?? leaf(dice);
}

export function generatedShapes(seed: number, count: number): Shape[] {
  const dice = createDice(seed);
  return Array.from({ length: count }, (_, index) => ({
    ...object(dice, 2),
    name: `random ${index + 1}`,
    // No part accepts this.
    spoil: (data) => (data[Object.keys(data).at(-1)!] = [[]]),
  }));
}
