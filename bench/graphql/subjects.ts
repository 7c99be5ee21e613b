import { createRequire } from "node:module";
import { buildSchema, introspectionFromSchema } from "graphql";
import { type SetUp, tadaSetUp, twintypeSetUp } from "../../type-tests/graphql/programs.ts";

/** One library, set up for one schema. */
export interface Subject {
  name: string;
  setUp: SetUp;
}

/** gql.tada cannot read a schema, so it is given the type that its command would generate. */
export function subjectsFor(schemaText: string): Subject[] {
  const internal = createRequire(import.meta.resolve("gql.tada"))("@gql.tada/internal");
  const introspection = introspectionFromSchema(buildSchema(schemaText, { assumeValid: true }));
  const generated = internal.preprocessIntrospection(internal.minifyIntrospection(introspection));
  return [
    { name: "twintype", setUp: twintypeSetUp(schemaText) },
    { name: "gql.tada", setUp: tadaSetUp(generated) },
  ];
}
