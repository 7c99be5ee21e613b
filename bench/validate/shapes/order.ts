import { type } from "arktype";
import * as v from "twintype/validate";
import Type from "typebox";
import * as valibot from "valibot";
import * as z from "zod";
import type { Shape } from "./shape.ts";

const { pipe, number, integer, minValue, string } = valibot;

export const order: Shape = {
  name: "nested order",
  valid: ({ below, word, list }) => ({
    id: below(1e6),
    status: ["open", "paid", "sent"][below(3)],
    gift: below(3) === 0,
    ...(below(4) === 0 && { note: word() }),
    customer: { name: word(), age: 20 + below(50), address: { street: word(), city: word(), zip: word() } },
    tags: list(0, 4, word),
    lines: list(1, 5, () => ({ sku: word(), quantity: 1 + below(9), price: below(10_000) / 100 })),
  }),
  spoil: (data) => (data.lines.at(-1).quantity = "4"),
  twintype: v.object({
    id: v.number({ integer: true }),
    status: v.enum(["open", "paid", "sent"]),
    gift: v.boolean(),
    note: v.optional(v.string()),
    customer: v.object({
      name: v.string({ min: 1 }),
      age: v.number({ min: 0, max: 150 }),
      address: v.object({ street: v.string(), city: v.string(), zip: v.string() }),
    }),
    tags: v.array(v.string()),
    lines: v.array(
      v.object({ sku: v.string(), quantity: v.number({ integer: true, min: 1 }), price: v.number() }),
    ),
  }),
  zod: z.object({
    id: z.int(),
    status: z.enum(["open", "paid", "sent"]),
    gift: z.boolean(),
    note: z.string().optional(),
    customer: z.object({
      name: z.string().min(1),
      age: z.number().min(0).max(150),
      address: z.object({ street: z.string(), city: z.string(), zip: z.string() }),
    }),
    tags: z.array(z.string()),
    lines: z.array(z.object({ sku: z.string(), quantity: z.int().min(1), price: z.number() })),
  }),
  valibot: valibot.object({
    id: pipe(number(), integer()),
    status: valibot.picklist(["open", "paid", "sent"]),
    gift: valibot.boolean(),
    note: valibot.optional(string()),
    customer: valibot.object({
      name: pipe(string(), valibot.minLength(1)),
      age: pipe(number(), minValue(0), valibot.maxValue(150)),
      address: valibot.object({ street: string(), city: string(), zip: string() }),
    }),
    tags: valibot.array(string()),
    lines: valibot.array(
      valibot.object({ sku: string(), quantity: pipe(number(), integer(), minValue(1)), price: number() }),
    ),
  }),
  arktype: type({
    id: "number.integer",
    status: "'open' | 'paid' | 'sent'",
    gift: "boolean",
    "note?": "string",
    customer: {
      name: "string >= 1",
      age: "0 <= number <= 150",
      address: { street: "string", city: "string", zip: "string" },
    },
    tags: "string[]",
    lines: type({ sku: "string", quantity: "number.integer >= 1", price: "number" }).array(),
  }),
  typebox: Type.Object({
    id: Type.Integer(),
    status: Type.Enum(["open", "paid", "sent"]),
    gift: Type.Boolean(),
    note: Type.Optional(Type.String()),
    customer: Type.Object({
      name: Type.String({ minLength: 1 }),
      age: Type.Number({ minimum: 0, maximum: 150 }),
      address: Type.Object({ street: Type.String(), city: Type.String(), zip: Type.String() }),
    }),
    tags: Type.Array(Type.String()),
    lines: Type.Array(
      Type.Object({ sku: Type.String(), quantity: Type.Integer({ minimum: 1 }), price: Type.Number() }),
    ),
  }),
};
