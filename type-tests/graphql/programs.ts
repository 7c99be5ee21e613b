// Programs that give the checker GraphQL of a chosen size, for the budget tests and the benchmark.

/** A query for `library`, of about 160 characters for each of its `count` parts. */
export function wideQuery(count: number): string {
  const parts = Array.from(
    { length: count },
    (_, index) => `  book${index}: book(key: { isbn: ${index} }) {
    id
    title
    creator {
      name
      works(first: ${index}) {
        ... on Film { minutes }
      }
    }
  }\n`,
  );
  return `query Books {\n${parts.join("")}}\n`;
}

/** Only parses. The last line fails unless the parse was exact. */
export function parsing(text: string): string {
  return `import { parseGraphQL } from "twintype/parsec/graphql";
export const tree = parseGraphQL(${JSON.stringify(text)});
export const isExact: number extends (typeof tree)["definitions"]["length"] ? false : true = true;`;
}
