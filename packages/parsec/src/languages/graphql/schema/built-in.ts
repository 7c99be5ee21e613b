import type { Inline } from "./inline.ts";

/** The types that every schema has. `__Root` holds the fields that its query type gains. */
export type Introspection = Inline<`
type __Root { __schema: __Schema! __type(name: String!): __Type }
type __Schema {
  description: String types: [__Type!]! queryType: __Type! mutationType: __Type subscriptionType: __Type
  directives(includeDeprecated: Boolean): [__Directive!]!
}
type __Type {
  kind: __TypeKind! name: String description: String specifiedByURL: String isOneOf: Boolean
  interfaces: [__Type!] possibleTypes: [__Type!] ofType: __Type
  fields(includeDeprecated: Boolean): [__Field!]
  enumValues(includeDeprecated: Boolean): [__EnumValue!]
  inputFields(includeDeprecated: Boolean): [__InputValue!]
}
type __Field {
  name: String! description: String isDeprecated: Boolean! deprecationReason: String
  type: __Type! args(includeDeprecated: Boolean): [__InputValue!]!
}
type __InputValue {
  name: String! description: String isDeprecated: Boolean! deprecationReason: String
  type: __Type! defaultValue: String
}
type __EnumValue { name: String! description: String isDeprecated: Boolean! deprecationReason: String }
type __Directive {
  name: String! description: String isDeprecated: Boolean! deprecationReason: String
  isRepeatable: Boolean! locations: [__DirectiveLocation!]! args(includeDeprecated: Boolean): [__InputValue!]!
}
enum __TypeKind { SCALAR OBJECT INTERFACE UNION ENUM INPUT_OBJECT LIST NON_NULL }
enum __DirectiveLocation {
  QUERY MUTATION SUBSCRIPTION FIELD FRAGMENT_DEFINITION FRAGMENT_SPREAD INLINE_FRAGMENT VARIABLE_DEFINITION
  FRAGMENT_VARIABLE_DEFINITION SCHEMA SCALAR OBJECT FIELD_DEFINITION ARGUMENT_DEFINITION INTERFACE UNION ENUM
  ENUM_VALUE INPUT_OBJECT INPUT_FIELD_DEFINITION DIRECTIVE_DEFINITION
}`>;

interface Condition {
  locations: "FIELD" | "FRAGMENT_SPREAD" | "INLINE_FRAGMENT";
  required: { if: "Boolean!" };
}

/** The directives that need no definition, as tables, since most queries need no text parsed. The last three have no place in a query. */
export interface BuiltInDirectives {
  skip: Condition;
  include: Condition;
  defer: { locations: "FRAGMENT_SPREAD" | "INLINE_FRAGMENT"; optional: { if: "Boolean!"; label: "String" } };
  stream: { locations: "FIELD"; optional: { initialCount: "Int!"; if: "Boolean!"; label: "String" } };
  deprecated: { locations: "FIELD_DEFINITION"; optional: { reason: "String" } };
  specifiedBy: { locations: "SCALAR"; required: { url: "String!" } };
  oneOf: { locations: "INPUT_OBJECT" };
}

/** The scalars that need no definition, with their values in a result. */
export interface BuiltInScalars {
  ID: string;
  String: string;
  Int: number;
  Float: number;
  Boolean: boolean;
}
