import { type } from "arktype";
import * as v from "twintype/validate";
import Type from "typebox";
import * as valibot from "valibot";
import * as z from "zod";
import type { Shape } from "./shape.ts";

/** A short array of strings, an optional key that is always absent, and an array of three small objects. */
export const post: Shape = {
  name: "small arrays",
  valid: ({ below, word, list }) => ({
    id: below(1e6),
    title: word(),
    tags: list(1, 4, word),
    votes: list(3, 3, () => ({ user: word(), score: below(5) })),
  }),
  spoil: (data) => (data.votes[2].score = null),
  twintype: v.object({
    id: v.number(),
    title: v.string(),
    tags: v.array(v.string()),
    note: v.optional(v.string()),
    votes: v.array(v.object({ user: v.string(), score: v.number() })),
  }),
  zod: z.object({
    id: z.number(),
    title: z.string(),
    tags: z.array(z.string()),
    note: z.string().optional(),
    votes: z.array(z.object({ user: z.string(), score: z.number() })),
  }),
  valibot: valibot.object({
    id: valibot.number(),
    title: valibot.string(),
    tags: valibot.array(valibot.string()),
    note: valibot.optional(valibot.string()),
    votes: valibot.array(valibot.object({ user: valibot.string(), score: valibot.number() })),
  }),
  arktype: type({
    id: "number",
    title: "string",
    tags: "string[]",
    "note?": "string",
    votes: type({ user: "string", score: "number" }).array(),
  }),
  typebox: Type.Object({
    id: Type.Number(),
    title: Type.String(),
    tags: Type.Array(Type.String()),
    note: Type.Optional(Type.String()),
    votes: Type.Array(Type.Object({ user: Type.String(), score: Type.Number() })),
  }),
};
