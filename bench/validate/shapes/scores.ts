import { type } from "arktype";
import * as v from "twintype/validate";
import Type from "typebox";
import * as valibot from "valibot";
import * as z from "zod";
import type { Shape } from "./shape.ts";

/** From 5 to 20 entries, whose keys are drawn from 500. */
export const scores: Shape = {
  name: "record",
  valid: ({ below, list }) => Object.fromEntries(list(5, 20, () => [`player${below(500)}`, below(1000)])),
  spoil: (data) => (data.last = "none"),
  twintype: v.record(v.number()),
  zod: z.record(z.string(), z.number()),
  valibot: valibot.record(valibot.string(), valibot.number()),
  arktype: type({ "[string]": "number" }),
  typebox: Type.Record(Type.String(), Type.Number()),
};
