import { type } from "arktype";
import * as v from "twintype/validate";
import { email, ipv4, isoDateTime, uuid } from "twintype/validate/formats";
import Type from "typebox";
import * as valibot from "valibot";
import * as z from "zod";
import type { Shape } from "./shape.ts";

const { pipe, string } = valibot;

/** Each library's own formats. Their rules differ a little, and all accept this data. */
export const login: Shape = {
  name: "formats",
  valid({ below, word, list }) {
    const hex = (length: number): string => list(length, length, () => below(16).toString(16)).join("");
    return {
      id: `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
      email: `${list(1, 2, word).join(".")}@${word()}.org`,
      address: list(4, 4, () => below(256)).join("."),
      at: new Date(below(2e9) * 1000 + below(1000)).toISOString(),
    };
  },
  spoil: (data) => (data.at = data.at.replace("T", "?")),
  twintype: v.object({ id: uuid, email, address: ipv4, at: isoDateTime }),
  zod: z.object({ id: z.uuid(), email: z.email(), address: z.ipv4(), at: z.iso.datetime({ offset: true }) }),
  valibot: valibot.object({
    id: pipe(string(), valibot.uuid()),
    email: pipe(string(), valibot.email()),
    address: pipe(string(), valibot.ipv4()),
    at: pipe(string(), valibot.isoTimestamp()),
  }),
  arktype: type({ id: "string.uuid", email: "string.email", address: "string.ip.v4", at: "string.date.iso" }),
  typebox: Type.Object({
    id: Type.String({ format: "uuid" }),
    email: Type.String({ format: "email" }),
    address: Type.String({ format: "ipv4" }),
    at: Type.String({ format: "date-time" }),
  }),
};
