import type { Sneaky, Unless } from "@twintype/types";
import type { ExecutableDefinitionNode, FragmentDefinitionNode } from "./ast.ts";
import { executable } from "./grammar/document.ts";
import { parseUnicode } from "./parse-graphql.ts";
import type { Faults } from "./typed/faults.ts";
import type { Answer, Unmeasured, Unseen } from "./typed/query.ts";
import type { Request } from "./typed/request.ts";

/**
 * A query's tree, which tells a client the types of its result and its variables. It fits the interface of this
 * name in `@graphql-typed-document-node/core`, and the `TypedQueryDocumentNode` of graphql-js. `Texts` are the texts
 * that it was made from. The optional members exist only in the type.
 *
 * @example
 * ```ts
 * import { createGraphQL, type TypedDocumentNode } from "twintype/parsec/graphql";
 *
 * declare function send<Data, Variables>(query: TypedDocumentNode<Data, Variables>, variables: Variables): Data;
 *
 * const gql = createGraphQL<"type Query { twice(n: Int!): Int! }">();
 * const data = send(gql("query ($n: Int!) { twice(n: $n) }"), { n: 2 }); //=> { twice: number }
 * ```
 */
export interface TypedDocumentNode<Result, Variables, Texts extends string = string> {
  kind: "Document";
  definitions: ExecutableDefinitionNode[];
  __apiType?: (variables: Variables) => Result;
  __ensureTypesOfVariablesAndResultMatching?: (variables: Variables) => Result;
  readonly "~texts"?: readonly [Texts];
}

type AnyDocument<Texts extends string = string> = TypedDocumentNode<unknown, never, Texts>;

// An alias would stay on the document's type: in hovers, and in comparisons, where its variance has no end.
interface Typed<R, Texts extends string> {
  document: TypedDocumentNode<Answer<R, "result", Unseen>, Answer<R, "variables", Unseen>, Texts>;
}

/**
 * The `TypedDocumentNode` of a query, which may spread the fragments in the texts `Others`.
 *
 * @example
 * ```ts
 * import { createGraphQL, type QueryDocument } from "twintype/parsec/graphql";
 *
 * type Schema = "type Query { id: ID! }";
 * const query: QueryDocument<Schema, "{ id }"> = createGraphQL<Schema>()("{ id }");
 * ```
 */
export type QueryDocument<
  Schema extends string,
  Text extends string,
  Scalars = {},
  Others extends string = never,
> =
  [Unmeasured<Text, Scalars>, Schema, Text, Scalars, Others, 0] extends (
    [Unmeasured<Text, Scalars>, Schema, Text, Scalars, Others, infer _]
  ) ?
    // Without `NoInfer`, the type that is expected of a call would widen `Others` to `string`.
    Sneaky<
      Schema | Text | Scalars | Others,
      Text extends unknown ?
        Typed<Request<Schema, Text, Others, Scalars, string>, NoInfer<Text | Others>>["document"]
      : never,
      TypedDocumentNode<Unseen, Unseen, NoInfer<Text | Others>>
    >
  : never;

type EachFault<Schema, Text, Scalars, Others> =
  Text extends unknown ? Faults<Request<Schema, Text, Others, Scalars, string>> : never;

/** What `createGraphQL` gives. */
export interface QueryParser<Schema extends string, Scalars = {}> {
  <const Text extends string, Others extends string = never>(
    text: Unless<Text, EachFault<Schema, Text, Scalars, Others>>,
    fragments?: readonly AnyDocument<Others>[],
  ): QueryDocument<Schema, Text, Scalars, Others>;
}

function isFragment(definition: ExecutableDefinitionNode): definition is FragmentDefinitionNode {
  return definition.kind === "FragmentDefinition";
}

function compose(text: string, fragments: readonly AnyDocument[] = []): AnyDocument {
  const areDocuments = Array.isArray(fragments) && fragments.every((each) => each?.kind === "Document");
  if (!areDocuments) throw new TypeError("the fragments must be an array of documents");
  const own = parseUnicode(executable, text).definitions;
  const borrowed = fragments.flatMap((each) => each.definitions.filter(isFragment));
  const known = new Map<string, FragmentDefinitionNode>();
  const definitions = [...own, ...borrowed].filter((definition) => {
    if (!isFragment(definition)) return true;
    const name = definition.name.value;
    const earlier = known.get(name);
    if (!earlier) return known.set(name, definition);
    if (earlier === definition || JSON.stringify(earlier) === JSON.stringify(definition)) return false;
    throw new TypeError(`two different fragments are named '${name}'`);
  });
  return { kind: "Document", definitions };
}

/**
 * Gives a function that parses a query into a `TypedDocumentNode`, and refuses at compile time a literal that does
 * not fit the schema. Its second argument lists the documents whose fragments the query spreads. The schema is
 * only a type, so it stays out of the bundle.
 *
 * @example
 * ```ts
 * import { createGraphQL } from "twintype/parsec/graphql";
 *
 * const gql = createGraphQL<"type Query { me: User! } type User { id: ID! name: String }">();
 * const badge = gql("fragment Badge on User { name }");
 * const me = gql("{ me { id ...Badge } }", [badge]);
 * gql("{ me { email } }"); //! unknown field 'email' on type 'User'
 * ```
 */
export function createGraphQL<Schema extends string, Scalars = {}>(): QueryParser<Schema, Scalars> {
  return compose as never;
}
