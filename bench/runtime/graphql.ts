// GraphQL beside graphql-js: a query, GitHub's schema, and a long text with a mistake at its end.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "graphql";
import { parseGraphQL } from "twintype/parsec/graphql";
import { ROOT } from "./compiled.ts";
import type { Race } from "./race.ts";

const QUERY = `
  query Issues($owner: String!, $name: String!, $labels: [String!] = ["bug"], $withBody: Boolean = false) {
    repository(owner: $owner, name: $name) {
      nameWithOwner
      open: issues(first: 20, states: [OPEN], labels: $labels, orderBy: { field: CREATED_AT, direction: DESC }) {
        totalCount
        pageInfo { hasNextPage endCursor }
        nodes {
          number
          title
          body @include(if: $withBody)
          author { login ... on User { name } }
          ...Reactions
        }
      }
    }
  }

  # The counts only.
  fragment Reactions on Issue {
    reactions(content: THUMBS_UP) { totalCount }
  }`;

function race(use: (read: (text: string) => unknown) => unknown): Race {
  const peer = (): unknown => use((text) => parse(text, { noLocation: true }));
  return {
    runners: { "Twintype's parseGraphQL": () => use(parseGraphQL<string>), "graphql-js": peer },
    answer: peer(),
    yardstick: "graphql-js",
  };
}

export function graphqlQueryRace(): Race {
  return race((read) => read(QUERY));
}

export function graphqlSchemaRace(): Race {
  const schema = readFileSync(
    join(ROOT, "bench/node_modules/@octokit/graphql-schema/schema.graphql"),
    "utf8",
  );
  return race((read) => read(schema));
}

export function graphqlErrorRace(refuses: (read: (text: string) => unknown, text: string) => boolean): Race {
  const unclosed = `{ a(list: [${'{ b: 1, c: "d", e: true } '.repeat(10_000)}`;
  return race((read) => refuses(read, unclosed));
}
