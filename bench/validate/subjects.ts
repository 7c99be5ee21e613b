// One nested object, written in each library. Every schema asks for the same things.
import { type } from "arktype";
import * as v from "twintype/validate";
import Type from "typebox";
import { Compile } from "typebox/compile";
import * as valibot from "valibot";
import * as z from "zod";

export function order(id: number): Record<string, unknown> {
  return {
    id,
    status: id % 2 ? "open" : "paid",
    gift: id % 3 === 0,
    ...(id % 4 ? {} : { note: "Ring twice" }),
    customer: {
      name: `Customer ${id}`,
      age: 20 + (id % 50),
      address: { street: "1 Main St", city: "Oslo", zip: "0150" },
    },
    tags: ["web", "sale"],
    lines: [1, 2, 3].map((line) => ({ sku: `sku-${line}`, quantity: line, price: 9.5 * line })),
  };
}

/** The fault is near the end, so a library that stops at the first one gains little. */
export function badOrder(id: number): Record<string, unknown> {
  const valid = order(id);
  return {
    ...valid,
    lines: [...(valid["lines"] as object[]).slice(1), { sku: "sku-4", quantity: "4", price: 1 }],
  };
}

const twintype = v.object({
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
});

const zod = z.object({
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
});
const compiledZod = z.compile(zod, { strict: true });

const { pipe, number, integer, minValue, string } = valibot;
const vali = valibot.object({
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
});

const ark = type({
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
});

const typebox = Compile(
  Type.Object({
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
);

/** Where each output or list of issues goes, so that the engine cannot skip making it. */
export const sink: { last: unknown } = { last: undefined };

function keep(isValid: boolean, result: unknown): boolean {
  sink.last = result;
  return isValid;
}

export interface Subject {
  readonly name: string;
  /** Validates, and says whether the data was valid. */
  readonly run: (data: unknown) => boolean;
}

/** These give the output or the issues. ArkType and TypeBox give back the input itself; the rest make a copy. */
export const parsers: Subject[] = [
  {
    name: "twintype safeParse",
    run(data) {
      const result = v.safeParse(twintype, data);
      return keep(result.ok, result.ok ? result.value : result.issues);
    },
  },
  {
    name: "zod safeParse",
    run(data) {
      const result = zod.safeParse(data);
      return keep(result.success, result.success ? result.data : result.error.issues);
    },
  },
  {
    name: "zod safeParse, compiled",
    run(data) {
      const result = compiledZod.safeParse(data);
      return keep(result.success, result.success ? result.data : result.error.issues);
    },
  },
  {
    name: "valibot safeParse",
    run(data) {
      const result = valibot.safeParse(vali, data);
      return keep(result.success, result.success ? result.output : result.issues);
    },
  },
  {
    name: "ArkType call",
    run(data) {
      const result = ark(data);
      return result instanceof type.errors ? keep(false, result.issues) : keep(true, result);
    },
  },
  {
    name: "TypeBox Check, then Errors",
    run: (data) => (typebox.Check(data) ? keep(true, data) : keep(false, typebox.Errors(data))),
  },
];

/** These say only yes or no. */
export const guards: Subject[] = [
  { name: "twintype is", run: (data) => v.is(twintype, data) },
  { name: "TypeBox Check, compiled", run: (data) => typebox.Check(data) },
  { name: "ArkType allows", run: (data) => ark.allows(data) },
  { name: "valibot is", run: (data) => valibot.is(vali, data) },
];
