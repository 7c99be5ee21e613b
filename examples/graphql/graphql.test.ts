import { expect, expectTypeOf, test } from "vitest";
import { birdsIn, gql } from "./queries.ts";
import { request } from "./server.ts";

test("the data has the type that the two texts give it", async () => {
  const data = await request(birdsIn, { habitat: "SEA" });
  expectTypeOf(data).toEqualTypeOf<{ birds: { name: string; span: number | null }[] }>();
  expect(data).toEqual({ birds: [{ name: "Gannet", span: 1.8 }] });
});

test("what the server would refuse does not compile", async () => {
  // @ts-expect-error '"MOON"' is not assignable
  await expect(request(birdsIn, { habitat: "MOON" })).rejects.toThrow("MOON");
  // @ts-expect-error unknown field 'song' on type 'Bird'
  gql("{ birds { song } }");
});
