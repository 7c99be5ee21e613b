import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { gql as tag } from "@apollo/client";
import { buildSchema, graphql, validate } from "graphql";
import * as graphql16 from "graphql-16";
import { createGraphQL } from "twintype/parsec/graphql";
import { afterAll, expect, test } from "vitest";
import { check } from "../harness/index.ts";
import { schemaText, withApollo, withGraphQLRequest, withUrql } from "./clients.ts";

const users = [
  { id: "1", name: "First", role: "ADMIN" },
  { id: "2", name: "Second", role: "GUEST" },
];
const rootValue = {
  users: ({ roles }: { roles: string[] }) => users.filter(({ role }) => roles.includes(role)),
};
const schema = buildSchema(schemaText);

const server = createServer(async (request, response) => {
  const { query, variables } = (await json(request)) as { query: string; variables: Record<string, unknown> };
  const result = await graphql({ schema, source: query, variableValues: variables, rootValue });
  response.setHeader("content-type", "application/json").end(JSON.stringify(result));
});
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => void server.close());
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

test.each([
  ["urql", withUrql],
  ["Apollo", withApollo],
  ["graphql-request", withGraphQLRequest],
])("%s gets the data from a server", async (_, run) => {
  expect(await run(url)).toMatchObject({ users: [{ name: "First", role: "ADMIN" }] });
});

test("graphql-js 16 validates, prints and executes a document", () => {
  const document = createGraphQL<typeof schemaText>()("{ users(roles: GUEST) { ... on User { id } } }");
  const schema = graphql16.buildSchema(schemaText);
  expect(graphql16.validate(schema, document)).toEqual([]);
  expect(graphql16.stripIgnoredCharacters(graphql16.print(document))).toBe(
    "{users(roles:GUEST){...on User{id}}}",
  );
  expect(graphql16.execute({ schema, document, rootValue })).toEqual({ data: { users: [{ id: "2" }] } });
});

test("a fragment can be put into graphql-tag's template", () => {
  const role = createGraphQL<typeof schemaText>()("fragment Role on User { role }");
  const badge = createGraphQL<typeof schemaText>()("fragment Badge on User { name ...Role }", [role]);
  expect(validate(schema, tag`{ users(roles: GUEST) { ...Badge } } ${badge}`)).toEqual([]);
});

const program = readFileSync(join(import.meta.dirname, "clients.ts"), "utf8");
const WRONG = `
void request("", query, { roles: ["ROOT"] });
void new Client({ url: "", exchanges: [] }).query(query, { roles: 1 });`;

// The last line for each version fails unless that version is the one in use.
test.each([
  ["16", "graphql-16", 'true satisfies ("Name" extends Kind ? false : true);'],
  ["17", "graphql", '"Name" satisfies Kind;'],
])("the clients take a document with no cast beside graphql-js %s", async (_, name, proof) => {
  const paths = { graphql: [`../../node_modules/${name}/index.d.ts`] };
  const source = `import type { Kind } from "graphql"; ${program}${WRONG}${proof}`;
  const { diagnostics } = await check("7", source, { compilerOptions: { lib: ["es2023", "dom"], paths } });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining(`Type '"ROOT"' is not assignable`),
    expect.stringMatching(/Type '(number|1)' is not assignable/),
  ]);
});

test("so does urql, which needs no graphql-js, where there are no declarations for it", async () => {
  // Without them, urql types the data of any document as `any`. So this asks the document itself for its type.
  const onlyUrql = program
    .slice(0, program.indexOf("export async function withApollo"))
    .replace("expectTypeOf(data)", "expectTypeOf(query.__apiType?.(variables))");
  const { diagnostics } = await check(
    "7",
    { "main.ts": `${onlyUrql} import { Kind } from "graphql";`, "absent.js": "" },
    { compilerOptions: { lib: ["es2023", "dom"], paths: { graphql: ["./absent.js"] } } },
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining("Could not find a declaration file for module 'graphql'"),
  ]);
});
