import { expect, test } from "vitest";
import { check } from "../../harness/index.ts";

/** A union in the shape of Stripe's events: each has its own tag, and holds one of many kinds of object. */
const events = Array.from(
  { length: 280 },
  (_, at) =>
    `{ id: string; type: "event${at}"; data: { object: { kind: ${at % 80}; field${at % 80}?: 1 } } }`,
).join(" | ");

test("DeepMerge takes large unions and published schemas", async () => {
  const { diagnostics } = await check(
    "7",
    `import type { components } from "@octokit/openapi-types";
    import type { DeepMerge, DeepPartial, Get, IsEqual } from "twintype/types";
    type Events = ${events};
    type Patched = DeepMerge<Events, DeepPartial<Events>>;
    true satisfies IsEqual<DeepMerge<Events, Events>, Events>;
    true satisfies IsEqual<Patched["type"], Events["type"]>;
    true satisfies IsEqual<Get<Patched, "data.object.field7">, 1 | undefined>;
    true satisfies IsEqual<Extract<DeepMerge<Events, { seen: 1 }>, { type: "event7" }>["data"]["object"]["kind"], 7>;

    type Schemas = components["schemas"];
    type Extended = DeepMerge<Schemas, Schemas & { extra: 1 }>;
    type Changed = { [Name in keyof Schemas]: IsEqual<Extended[Name], Schemas[Name]> extends true ? never : Name };
    true satisfies IsEqual<Changed[keyof Schemas], never>;`,
  );
  expect(diagnostics).toEqual([]);
});
