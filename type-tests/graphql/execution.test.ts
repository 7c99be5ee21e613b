import { buildSchema, getIntrospectionQuery } from "graphql";
import { expect, test } from "vitest";
import { misjudged } from "./execution.ts";
import { library } from "./library.ts";
import { randomQueries } from "./queries.ts";

test("what graphql-js executes fits QueryResult, and a wrong leaf does not", async () => {
  const queries = randomQueries(buildSchema(library), 25);
  expect(await misjudged("7", library, queries)).toEqual([]);
});

test("so does its answer to the introspection query", async () => {
  const query = getIntrospectionQuery({
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  });
  expect(await misjudged("7", library, [query])).toEqual([]);
});
