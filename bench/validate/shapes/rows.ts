import { type } from "arktype";
import * as v from "twintype/validate";
import Type from "typebox";
import * as valibot from "valibot";
import * as z from "zod";
import type { Shape } from "./shape.ts";

/** From 500 to 1,500 rows. */
export const rows: Shape = {
  name: "long array",
  samples: 15,
  valid: ({ below, word, list }) =>
    list(500, 1500, () => ({
      id: below(1e6),
      name: word(),
      active: below(2) === 0,
      rank: below(5) === 0 ? null : below(100),
    })),
  spoil: (data) => (data.at(-1).name = 0),
  twintype: v.array(
    v.object({ id: v.number(), name: v.string(), active: v.boolean(), rank: v.nullable(v.number()) }),
  ),
  zod: z.array(
    z.object({ id: z.number(), name: z.string(), active: z.boolean(), rank: z.number().nullable() }),
  ),
  valibot: valibot.array(
    valibot.object({
      id: valibot.number(),
      name: valibot.string(),
      active: valibot.boolean(),
      rank: valibot.nullable(valibot.number()),
    }),
  ),
  arktype: type({ id: "number", name: "string", active: "boolean", rank: "number | null" }).array(),
  typebox: Type.Array(
    Type.Object({
      id: Type.Number(),
      name: Type.String(),
      active: Type.Boolean(),
      rank: Type.Union([Type.Number(), Type.Null()]),
    }),
  ),
};
