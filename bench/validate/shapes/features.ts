// Shapes for what plain data leaves out: checks, coercion, recursion and so on. They are compared with zod alone.
import * as v from "twintype/validate";
import { email, url } from "twintype/validate/formats";
import * as z from "zod";
import type { Dice, Shape } from "./shape.ts";

const hasNoSpace = (text: string): boolean => !text.includes(" ");

const signUp: Shape = {
  name: "checks",
  valid({ word, below }) {
    const password = word().padEnd(8, "1");
    return {
      email: ` ${word()}@${word()}.org`,
      name: word(),
      password,
      again: password,
      ...(below(2) && { news: true }),
    };
  },
  spoil: (data) => (data.again = ""),
  twintype: v.refine(
    v.object({
      email: v.trim(v.lowercase(email)),
      name: v.withMessage(v.refine(v.string({ min: 3 }), hasNoSpace, "No spaces"), {
        too_short: "Too short",
      }),
      password: v.string({ min: 8 }),
      again: v.string(),
      news: v.withDefault(v.boolean(), false),
    }),
    ({ password, again }) => password === again,
    "They differ",
  ),
  zod: z
    .object({
      email: z.string().trim().toLowerCase().pipe(z.email()),
      name: z.string().min(3, "Too short").refine(hasNoSpace, "No spaces"),
      password: z.string().min(8),
      again: z.string(),
      news: z.boolean().default(false),
    })
    .refine(({ password, again }) => password === again, "They differ"),
};

const query: Shape = {
  name: "coercion",
  valid: ({ word, below }) => ({
    q: word(),
    page: `${1 + below(99)}`,
    price: `${below(1e4) / 100}`,
    open: "true",
  }),
  spoil: (data) => (data.page = "two"),
  twintype: v.object({
    q: v.string(),
    page: v.coerce(v.number({ integer: true, min: 1 })),
    price: v.coerce(v.number()),
    open: v.coerce(v.boolean()),
  }),
  zod: z.object({
    q: z.string(),
    page: z.coerce.number().int().min(1),
    price: z.coerce.number(),
    open: z.stringbool(),
  }),
};

const strict: Shape = {
  name: "strict",
  valid: ({ word, below }) => ({
    slug: word(),
    link: `https://${word()}.org/${word()}`,
    at: [below(90), below(180)],
    id: below(2) ? word() : below(1e6),
  }),
  spoil: (data) => (data.extra = 1),
  twintype: v.strictObject({
    slug: v.string({ pattern: /^[a-z]+$/ }),
    link: url,
    at: v.tuple([v.number(), v.number()]),
    id: v.union([v.string(), v.number()]),
  }),
  zod: z.strictObject({
    slug: z.string().regex(/^[a-z]+$/),
    link: z.url(),
    at: z.tuple([z.number(), z.number()]),
    id: z.union([z.string(), z.number()]),
  }),
};

const combined: Shape = {
  name: "combined",
  valid: ({ word, below }) => ({
    id: below(1e6),
    owner: below(2) ? { user: word() } : { team: word(), size: below(9) },
  }),
  spoil: (data) => (data.owner = { team: 1 }),
  twintype: v.intersection([
    v.object({ id: v.number() }),
    v.object({
      owner: v.union([v.object({ user: v.string() }), v.object({ team: v.string(), size: v.number() })]),
    }),
  ]),
  zod: z.intersection(
    z.object({ id: z.number() }),
    z.object({
      owner: z.union([z.object({ user: z.string() }), z.object({ team: z.string(), size: z.number() })]),
    }),
  ),
};

const folder: v.Schema = v.object({ name: v.string(), children: v.array(v.lazy(() => folder)) });
const zodFolder: z.ZodType = z.object({ name: z.string(), children: z.array(z.lazy(() => zodFolder)) });
const tree = (dice: Dice, depth: number): unknown => ({
  name: dice.word(),
  children: dice.list(0, depth, () => tree(dice, depth - 1)),
});

const recursive: Shape = {
  name: "recursive",
  valid: (dice) => tree(dice, 4),
  spoil: (data) => data.children.push({ name: 1, children: [] }),
  twintype: folder,
  zod: zodFolder,
};

export const featureShapes: Shape[] = [signUp, query, strict, combined, recursive];
