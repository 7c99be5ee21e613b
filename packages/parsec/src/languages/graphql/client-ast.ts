// The tree of a query, as clients want it typed. graphql-js 16 types each `kind` as a member of its enum `Kind`, and
// no string fits that. But the compiler takes two enums with one name for the same, where their members agree, and
// a member also fits the string that is its value. So the enums below fit version 16, version 17, and no graphql-js.
import type { ExecutableDefinitionNode } from "./ast.ts";

export declare enum Kind {
  NAME = "Name",
  DOCUMENT = "Document",
  OPERATION_DEFINITION = "OperationDefinition",
  VARIABLE_DEFINITION = "VariableDefinition",
  SELECTION_SET = "SelectionSet",
  FIELD = "Field",
  ARGUMENT = "Argument",
  FRAGMENT_SPREAD = "FragmentSpread",
  INLINE_FRAGMENT = "InlineFragment",
  FRAGMENT_DEFINITION = "FragmentDefinition",
  VARIABLE = "Variable",
  INT = "IntValue",
  FLOAT = "FloatValue",
  STRING = "StringValue",
  BOOLEAN = "BooleanValue",
  NULL = "NullValue",
  ENUM = "EnumValue",
  LIST = "ListValue",
  OBJECT = "ObjectValue",
  OBJECT_FIELD = "ObjectField",
  DIRECTIVE = "Directive",
  NAMED_TYPE = "NamedType",
  LIST_TYPE = "ListType",
  NON_NULL_TYPE = "NonNullType",
}

declare enum OperationTypeNode {
  QUERY = "query",
  MUTATION = "mutation",
  SUBSCRIPTION = "subscription",
}

type Members = { [Member in Kind | OperationTypeNode as `${Member}`]: Member };

type WithEnums<Node> = {
  [Key in keyof Node]: Key extends "kind" | "operation" ? Members[Node[Key] & keyof Members]
  : WithEnums<Node[Key]>;
};

export type ClientDefinitionNode = WithEnums<ExecutableDefinitionNode>;
