import { createRequire } from "node:module";
import { buildSchema, introspectionFromSchema } from "graphql";
import { type SetUp, tadaSetUp, twintypeSetUp } from "../../type-tests/graphql/programs.ts";

export interface Pair {
  twintype: SetUp;
  tada: SetUp;
}

/** Each library is given what its own command writes for the schema. gql.tada checks no rule, so it has none to turn off. */
export function subjectsFor(schema: string): Record<"strict" | "lenient" | "masking", Pair> {
  const internal = createRequire(import.meta.resolve("gql.tada"))("@gql.tada/internal");
  const introspection = introspectionFromSchema(buildSchema(schema, { assumeValid: true }));
  const generated = internal.preprocessIntrospection(internal.minifyIntrospection(introspection));
  const off = 'off: "OverlappingFieldsCanBeMerged"';
  return {
    strict: { twintype: twintypeSetUp(schema), tada: tadaSetUp(schema, generated) },
    lenient: { twintype: twintypeSetUp(schema, `{ ${off} }`), tada: tadaSetUp(schema, generated) },
    masking: {
      twintype: twintypeSetUp(schema, `{ ${off}; masking: true }`),
      tada: tadaSetUp(schema, generated, true),
    },
  };
}
