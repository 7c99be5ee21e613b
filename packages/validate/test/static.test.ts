import { expect, test } from "vitest";
import * as v from "../src/index.ts";

const server = v.object({ name: v.string({ min: 1 }), port: v.withDefault(v.number(), 80) });

test("constant gives back the value itself", () => {
  const given = { name: "a" };
  expect(v.constant(server, given)).toBe(given);
});

test("constant checks at run time what the checker cannot see", () => {
  expect(() => v.constant(server, { name: "" })).toThrow("name: Must not be empty");
});

test("schemaFor gives back the schema itself", () => {
  expect(v.schemaFor<{ name: string; port: number }>()(server)).toBe(server);
});
