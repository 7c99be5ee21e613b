// A user's program, with no cast. clients.test.ts runs it, and compiles it beside each version of graphql-js.
import { ApolloClient, HttpLink, InMemoryCache } from "@apollo/client";
import { Client, fetchExchange } from "@urql/core";
import { expectTypeOf } from "expect-type";
import { request } from "graphql-request";
import { createGraphQL } from "twintype/parsec/graphql";

export const schemaText = `
  enum Role { ADMIN GUEST }
  type User { id: ID! name: String! role: Role! }
  type Query { users(roles: [Role!]!): [User!]! }
`;

const gql = createGraphQL<typeof schemaText>({ strict: true });
const badge = gql("fragment Badge on User { name role }");
const spare = gql("fragment Spare on User { id }");
const query = gql("query Users($roles: [Role!]!) { users(roles: $roles) { ...Badge } }", [badge, spare]);

type Data = { users: { name: string; role: "ADMIN" | "GUEST" }[] };
const variables = { roles: ["ADMIN"] } as const;

export async function withUrql(url: string) {
  const { data } = await new Client({ url, exchanges: [fetchExchange], preferGetMethod: false }).query(
    query,
    variables,
  );
  expectTypeOf(data).toEqualTypeOf<Data | undefined>();
  return data;
}

export async function withApollo(uri: string) {
  const client = new ApolloClient({ link: new HttpLink({ uri }), cache: new InMemoryCache() });
  const { data } = await client.query({ query, variables });
  expectTypeOf(data!).toEqualTypeOf<Data>();
  return data;
}

export async function withGraphQLRequest(url: string) {
  const data = await request(url, query, variables);
  expectTypeOf(data).toEqualTypeOf<Data>();
  return data;
}
