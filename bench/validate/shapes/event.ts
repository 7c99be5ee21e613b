import { type } from "arktype";
import * as v from "twintype/validate";
import Type from "typebox";
import * as valibot from "valibot";
import * as z from "zod";
import type { Shape } from "./shape.ts";

export const event: Shape = {
  name: "tagged union",
  valid: ({ below, word }) =>
    [
      { kind: "click", at: below(1e9), x: below(1920), y: below(1080) },
      { kind: "key", at: below(1e9), key: word(), shift: below(2) === 0 },
      { kind: "scroll", at: below(1e9), top: below(1e5) / 4 },
      { kind: "visit", at: below(1e9), path: word(), title: word() },
    ][below(4)],
  spoil: (data) => (data.at = "now"),
  twintype: v.union([
    v.object({ kind: v.literal("click"), at: v.number(), x: v.number(), y: v.number() }),
    v.object({ kind: v.literal("key"), at: v.number(), key: v.string(), shift: v.boolean() }),
    v.object({ kind: v.literal("scroll"), at: v.number(), top: v.number() }),
    v.object({ kind: v.literal("visit"), at: v.number(), path: v.string(), title: v.string() }),
  ]),
  zod: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("click"), at: z.number(), x: z.number(), y: z.number() }),
    z.object({ kind: z.literal("key"), at: z.number(), key: z.string(), shift: z.boolean() }),
    z.object({ kind: z.literal("scroll"), at: z.number(), top: z.number() }),
    z.object({ kind: z.literal("visit"), at: z.number(), path: z.string(), title: z.string() }),
  ]),
  valibot: valibot.variant("kind", [
    valibot.object({
      kind: valibot.literal("click"),
      at: valibot.number(),
      x: valibot.number(),
      y: valibot.number(),
    }),
    valibot.object({
      kind: valibot.literal("key"),
      at: valibot.number(),
      key: valibot.string(),
      shift: valibot.boolean(),
    }),
    valibot.object({ kind: valibot.literal("scroll"), at: valibot.number(), top: valibot.number() }),
    valibot.object({
      kind: valibot.literal("visit"),
      at: valibot.number(),
      path: valibot.string(),
      title: valibot.string(),
    }),
  ]),
  arktype: type.or(
    { kind: "'click'", at: "number", x: "number", y: "number" },
    { kind: "'key'", at: "number", key: "string", shift: "boolean" },
    { kind: "'scroll'", at: "number", top: "number" },
    { kind: "'visit'", at: "number", path: "string", title: "string" },
  ),
  typebox: Type.Union([
    Type.Object({ kind: Type.Literal("click"), at: Type.Number(), x: Type.Number(), y: Type.Number() }),
    Type.Object({ kind: Type.Literal("key"), at: Type.Number(), key: Type.String(), shift: Type.Boolean() }),
    Type.Object({ kind: Type.Literal("scroll"), at: Type.Number(), top: Type.Number() }),
    Type.Object({
      kind: Type.Literal("visit"),
      at: Type.Number(),
      path: Type.String(),
      title: Type.String(),
    }),
  ]),
};
