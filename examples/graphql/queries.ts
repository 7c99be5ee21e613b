import { createGraphQL } from "twintype/parsec/graphql";
import type { schemaText } from "./server.ts";

export const gql = createGraphQL<typeof schemaText>({ strict: true });

const card = gql("fragment Card on Bird { name span: wingspan }");

export const birdsIn = gql("query ($habitat: Habitat) { birds(habitat: $habitat) { ...Card } }", [card]);
