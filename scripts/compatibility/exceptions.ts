import { SCHEMA_FIELDS, schemaTypes } from "./schema-types.ts";

/** A place where a released example may differ. The new text is checked as strictly as the old one was. */
export interface Exception {
  /** The example's heading in `released/examples.txt`, without the `#`. */
  example: string;
  /** Some of its text, on one line. It must occur just once in the example. */
  released: string;
  current: string;
  /** Only two kinds will do: the released result was wrong, or a field was added. */
  reason: string;
}

const MANUAL = "docs/parsec/graphql.md:7";
const COMMENT = "packages/parsec/src/graphql/create-graphql.ts:109";

/** Each is an example, and the start of the result in one of its documents. */
const documents: [string, string][] = [
  [MANUAL, "{ user: { name"],
  [MANUAL, "{ name"],
  [MANUAL, "{ friends"],
  [MANUAL, "{ user: { friends"],
  [COMMENT, "{ name"],
  [COMMENT, "{ me"],
];

export const exceptions: Exception[] = [
  ...documents.map(([example, result]) => ({
    example,
    released: `${example === MANUAL ? "" : 'import("twintype/parsec/graphql").'}TypedDocumentNode<${result}`,
    current: `import("twintype/parsec/graphql").GraphQLDocument<${result}`,
    reason: "A document did not fit graphql-js 16. Its type is a subtype of the released one.",
  })),
  {
    example: MANUAL,
    released: "{ id: string; }",
    current: "{ id: string | number; }",
    reason: "A server takes a number for an ID.",
  },
  ...schemaTypes.map(([example, released, current]) => ({
    example,
    released,
    current,
    reason: SCHEMA_FIELDS,
  })),
  ...(
    [
      ["docs/parsec/debugging.md:10", 'StringParser<"ab">]>>'],
      ["packages/parsec/src/inspect/ebnf.ts:96", 'TokenParser<"\\\\d+", "">>'],
    ] as const
  ).map(([example, released]) => ({
    example,
    released,
    current: `${released} & import("twintype/parsec").Piece`,
    reason:
      "A rule's type is spelled as an intersection, to hover as its name. It has the same fields, and each fits the other.",
  })),
];
