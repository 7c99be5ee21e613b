// The tree of any document: that of graphql-js 17 with `noLocation`, in which an absent list is `undefined`.

export interface NameNode {
  kind: "Name";
  value: string;
}

interface Named<Kind> {
  kind: Kind;
  name: NameNode;
}

interface Described {
  description: StringValueNode | undefined;
}

export interface StringValueNode {
  kind: "StringValue";
  value: string;
  block: boolean;
}

type ScalarValueNode =
  | StringValueNode
  | { kind: "IntValue"; value: string }
  | { kind: "FloatValue"; value: string }
  | { kind: "EnumValue"; value: string }
  | { kind: "BooleanValue"; value: boolean }
  | { kind: "NullValue" };

interface ListValueNode<Value> {
  kind: "ListValue";
  values: Value[];
}

interface ObjectValueNode<Value> {
  kind: "ObjectValue";
  fields: { kind: "ObjectField"; name: NameNode; value: Value }[];
}

export type ConstValueNode =
  ScalarValueNode | ListValueNode<ConstValueNode> | ObjectValueNode<ConstValueNode>;
export type ValueNode =
  ScalarValueNode | Named<"Variable"> | ListValueNode<ValueNode> | ObjectValueNode<ValueNode>;

export interface ArgumentNode<Value> extends Named<"Argument"> {
  value: Value;
}

export interface DirectiveNode<Value> extends Named<"Directive"> {
  arguments: ArgumentNode<Value>[] | undefined;
}

interface Annotated<Value = ConstValueNode> {
  directives: DirectiveNode<Value>[] | undefined;
}

export type NamedTypeNode = Named<"NamedType">;
type NullableTypeNode = NamedTypeNode | { kind: "ListType"; type: TypeNode };
export type TypeNode = NullableTypeNode | { kind: "NonNullType"; type: NullableTypeNode };

export interface SelectionSetNode {
  kind: "SelectionSet";
  selections: (FieldNode | FragmentSpreadNode | InlineFragmentNode)[];
}

interface FieldNode extends Named<"Field">, Annotated<ValueNode> {
  alias: NameNode | undefined;
  arguments: ArgumentNode<ValueNode>[] | undefined;
  selectionSet: SelectionSetNode | undefined;
}

interface FragmentSpreadNode extends Named<"FragmentSpread">, Annotated<ValueNode> {}

interface InlineFragmentNode extends Annotated<ValueNode> {
  kind: "InlineFragment";
  typeCondition: NamedTypeNode | undefined;
  selectionSet: SelectionSetNode;
}

interface VariableDefinitionNode extends Described, Annotated {
  kind: "VariableDefinition";
  variable: Named<"Variable">;
  type: TypeNode;
  defaultValue: ConstValueNode | undefined;
}

type OperationType = "query" | "mutation" | "subscription";

interface OperationDefinitionNode extends Described, Annotated<ValueNode> {
  kind: "OperationDefinition";
  operation: OperationType;
  name: NameNode | undefined;
  variableDefinitions: VariableDefinitionNode[] | undefined;
  selectionSet: SelectionSetNode;
}

export interface FragmentDefinitionNode extends Named<"FragmentDefinition">, Described, Annotated<ValueNode> {
  typeCondition: NamedTypeNode;
  selectionSet: SelectionSetNode;
}

export type ExecutableDefinitionNode = OperationDefinitionNode | FragmentDefinitionNode;

export interface InputValueDefinitionNode extends Named<"InputValueDefinition">, Described, Annotated {
  type: TypeNode;
  defaultValue: ConstValueNode | undefined;
}

export interface FieldDefinitionNode extends Named<"FieldDefinition">, Described, Annotated {
  arguments: InputValueDefinitionNode[] | undefined;
  type: TypeNode;
}

interface EnumValueDefinitionNode extends Named<"EnumValueDefinition">, Described, Annotated {}

interface OperationTypeDefinitionNode {
  kind: "OperationTypeDefinition";
  operation: OperationType;
  type: NamedTypeNode;
}

interface SchemaNode<Kind, Absent> extends Annotated {
  kind: Kind;
  operationTypes: OperationTypeDefinitionNode[] | Absent;
}

interface PlainNode<Kind> extends Named<Kind>, Annotated {}

interface ObjectTypeNode<Kind> extends PlainNode<Kind> {
  interfaces: NamedTypeNode[] | undefined;
  fields: FieldDefinitionNode[] | undefined;
}

interface UnionTypeNode<Kind> extends PlainNode<Kind> {
  types: NamedTypeNode[] | undefined;
}

interface EnumTypeNode<Kind> extends PlainNode<Kind> {
  values: EnumValueDefinitionNode[] | undefined;
}

interface InputObjectTypeNode<Kind> extends PlainNode<Kind> {
  fields: InputValueDefinitionNode[] | undefined;
}

interface DirectiveDefinitionNode extends PlainNode<"DirectiveDefinition">, Described {
  arguments: InputValueDefinitionNode[] | undefined;
  repeatable: boolean;
  locations: NameNode[];
}

type TypeNodes<Suffix extends string> =
  | PlainNode<`ScalarType${Suffix}`>
  | ObjectTypeNode<`ObjectType${Suffix}`>
  | ObjectTypeNode<`InterfaceType${Suffix}`>
  | UnionTypeNode<`UnionType${Suffix}`>
  | EnumTypeNode<`EnumType${Suffix}`>
  | InputObjectTypeNode<`InputObjectType${Suffix}`>;

export type TypeSystemDefinitionNode =
  ((SchemaNode<"SchemaDefinition", never> | TypeNodes<"Definition">) & Described) | DirectiveDefinitionNode;

export type TypeSystemExtensionNode =
  SchemaNode<"SchemaExtension", undefined> | TypeNodes<"Extension"> | PlainNode<"DirectiveExtension">;

/**
 * The tree of a GraphQL text that the checker cannot see. It fits the `DocumentNode` of graphql-js 17.
 *
 * @example
 * ```ts
 * import { parseGraphQL, type DocumentNode } from "twintype/parsec/graphql";
 *
 * const tree = parseGraphQL(String("{ id }")); //=> DocumentNode
 * ```
 */
export interface DocumentNode {
  kind: "Document";
  definitions: (ExecutableDefinitionNode | TypeSystemDefinitionNode | TypeSystemExtensionNode)[];
}
