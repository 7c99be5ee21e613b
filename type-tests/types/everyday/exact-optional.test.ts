// With `exactOptionalPropertyTypes`, an `undefined` that was written out is a value, and must survive.
import { expect, test } from "vitest";
import { compilers } from "../../harness/index.ts";
import { refuted } from "./claims.ts";

/** Each utility on `$`, and its result, where `@` is the type of the optional element. */
const RESULTS = {
  "Last<$>": `"id" | @`,
  "At<$, -1>": `"id" | @`,
  "Reverse<$>": `["id"] | [@, "id"]`,
  "Concat<$, [0]>": `["id", 0] | ["id", @, 0]`,
  "Flatten<[$]>": `["id"] | ["id", @]`,
  "Zip<$, [0, 1]>": `[["id", 0]] | [["id", 0], [@, 1]]`,
  "DeepRequired<$>": `["id", @]`,
  "SetRequired<$, 1>": `["id", @]`,
  "SetRequiredDeep<$, '1'>": `["id", @]`,
  "SetOptional<$, 0>": `["id"?, (@)?]`,
  "Call<T.MapTuple<T.IdentityFn>, $>": `["id", (@)?]`,
};

const claims = ["number | undefined", "number"].flatMap((element) =>
  Object.entries(RESULTS).map(([use, result]) => ({
    type: `T.${use.replace("$", `["id", (${element})?]`)}`,
    expected: result.replaceAll("@", element),
  })),
);

test.each(compilers)(
  "an optional element keeps just the undefined it declares on TypeScript %s",
  async (compiler) => {
    expect(await refuted(compiler, claims, { exactOptionalPropertyTypes: true })).toEqual([]);
  },
);
