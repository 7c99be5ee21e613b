import { buildASTSchema, execute } from "graphql";
import { parseGraphQL, type TypedDocumentNode } from "twintype/parsec/graphql";

export const schemaText = `
  enum Habitat { FOREST SEA }
  type Bird { name: String! habitat: Habitat! wingspan: Float }
  type Query { birds(habitat: Habitat): [Bird!]! }
`;

const schema = buildASTSchema(parseGraphQL(schemaText));
const birds = [
  { name: "Gannet", habitat: "SEA", wingspan: 1.8 },
  { name: "Wren", habitat: "FOREST" },
];
const rootValue = {
  birds: ({ habitat }: { habitat?: string | null }) =>
    birds.filter((bird) => !habitat || bird.habitat === habitat),
};

/** Stands where a client's `fetch` would. */
export async function request<Data, Variables extends Record<string, unknown>>(
  document: TypedDocumentNode<Data, Variables>,
  variableValues: NoInfer<Variables>,
): Promise<Data> {
  const { data, errors } = await execute({ schema, document, rootValue, variableValues });
  if (errors) throw errors[0];
  return data as Data;
}
