// The schema language: definitions, and their extensions.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of each helper is its grammar */
import {
  after,
  concat,
  constant,
  type Grammar,
  keyword,
  label,
  lookahead,
  map,
  node,
  not,
  optional,
  or,
  type Piece,
  pick,
  rule,
  sepBy,
  string,
  token,
} from "../../../index.ts";
import type {
  FieldDefinitionNode,
  InputValueDefinitionNode,
  TypeSystemDefinitionNode,
  TypeSystemExtensionNode,
} from "../ast.ts";
import { asName, inBraces, inParentheses, name, some, symbol, word } from "./lexical.ts";
import { operationType } from "./operations.ts";
import { description } from "./strings.ts";
import {
  constDirectives as directives,
  defaultValue,
  enumValue,
  namedType,
  typeAnnotation,
} from "./values.ts";

const brace = string("{");
const at = string("@");

/** Braces that may be left out. If they are there, they are never read as the start of a query. */
const body = <P extends Piece>(member: P) => or(inBraces(some(member)), not(brace));

/** Items with `mark` between them, and perhaps before the first. */
const joinedBy = <const Mark extends string, P extends Piece>(mark: Mark, item: P) =>
  after(optional(symbol(mark)), sepBy(item, symbol(mark), { min: 1 }));

const inputValue = map(
  concat(description, name, typeAnnotation, defaultValue, directives),
  node({ kind: "InputValueDefinition" }, ["description", "name", "type", "defaultValue", "directives"]),
);
export interface InputValueDefinition extends Grammar<typeof inputValue, InputValueDefinitionNode> {}
const inputValueDefinition: InputValueDefinition = rule("InputValueDefinition", inputValue);
const parameters = optional(inParentheses(some(inputValueDefinition)));

const field = map(
  concat(description, name, parameters, typeAnnotation, directives),
  node({ kind: "FieldDefinition" }, ["description", "name", "arguments", "type", "directives"]),
);
export interface FieldDefinition extends Grammar<typeof field, FieldDefinitionNode> {}
const fieldDefinition: FieldDefinition = rule("FieldDefinition", field);

const enumValueDefinition = map(
  concat(description, asName(label(enumValue, "an enum value")), directives),
  node({ kind: "EnumValueDefinition" }, ["description", "name", "directives"]),
);
const rootType = map(
  concat(operationType, after(symbol(":"), namedType)),
  node({ kind: "OperationTypeDefinition" }, ["operation", "type"]),
);

const interfaces = optional(after(word("implements"), joinedBy("&", namedType)));
const fields = body(fieldDefinition);
const inputFields = body(inputValueDefinition);
const enumValues = body(enumValueDefinition);
const members = optional(after(symbol("="), joinedBy("|", namedType)));

const inOperations = "QUERY|MUTATION|SUBSCRIPTION|FIELD|FRAGMENT_DEFINITION|FRAGMENT_SPREAD|INLINE_FRAGMENT";
const onTypes = "SCHEMA|SCALAR|OBJECT|INTERFACE|UNION|ENUM|ENUM_VALUE|INPUT_OBJECT";
const onDefinitions = "(?:VARIABLE|FRAGMENT_VARIABLE|FIELD|ARGUMENT|INPUT_FIELD|DIRECTIVE)_DEFINITION";
const location = label(
  token(`(?:${inOperations}|${onTypes}|${onDefinitions})(?!\\w)`),
  "a directive location",
);
const locations = after(word("on"), joinedBy("|", asName(location)));
const repeatable = or(map(word("repeatable"), constant(true)), map(string(""), constant(false)));
const directiveWord = concat(word("directive"), symbol("@"));

// Each branch reads the description anew, so the most frequent come first.
const anyDefinition = or(
  map(
    concat(description, after(word("type"), name), interfaces, directives, fields),
    node({ kind: "ObjectTypeDefinition" }, ["description", "name", "interfaces", "directives", "fields"]),
  ),
  map(
    concat(description, after(word("input"), name), directives, inputFields),
    node({ kind: "InputObjectTypeDefinition" }, ["description", "name", "directives", "fields"]),
  ),
  map(
    concat(description, after(word("enum"), name), directives, enumValues),
    node({ kind: "EnumTypeDefinition" }, ["description", "name", "directives", "values"]),
  ),
  map(
    concat(description, after(word("interface"), name), interfaces, directives, fields),
    node({ kind: "InterfaceTypeDefinition" }, ["description", "name", "interfaces", "directives", "fields"]),
  ),
  map(
    concat(description, after(word("union"), name), directives, members),
    node({ kind: "UnionTypeDefinition" }, ["description", "name", "directives", "types"]),
  ),
  map(
    concat(description, after(word("scalar"), name), directives),
    node({ kind: "ScalarTypeDefinition" }, ["description", "name", "directives"]),
  ),
  map(
    concat(description, after(directiveWord, name), parameters, directives, repeatable, locations),
    node({ kind: "DirectiveDefinition" }, [
      "description",
      "name",
      "arguments",
      "directives",
      "repeatable",
      "locations",
    ]),
  ),
  map(
    concat(description, after(word("schema"), directives), inBraces(some(rootType))),
    node({ kind: "SchemaDefinition" }, ["description", "directives", "operationTypes"]),
  ),
);
export interface TypeSystemDefinition extends Grammar<typeof anyDefinition, TypeSystemDefinitionNode> {}
export const typeSystemDefinition: TypeSystemDefinition = rule("TypeSystemDefinition", anyDefinition);

/** The name of what is extended. An extension must add something, which starts with `addition`. */
const extended = <Kind extends Piece, Addition extends Piece>(kind: Kind, addition: Addition) =>
  map(concat(kind, name, lookahead(addition)), pick(1));

const directivesOrBody = or(at, brace);
const objectAddition = or(keyword("implements"), directivesOrBody);

const anyExtension = after(
  word("extend"),
  or(
    map(
      concat(extended(word("type"), objectAddition), interfaces, directives, fields),
      node({ kind: "ObjectTypeExtension" }, ["name", "interfaces", "directives", "fields"]),
    ),
    map(
      concat(extended(word("input"), directivesOrBody), directives, inputFields),
      node({ kind: "InputObjectTypeExtension" }, ["name", "directives", "fields"]),
    ),
    map(
      concat(extended(word("enum"), directivesOrBody), directives, enumValues),
      node({ kind: "EnumTypeExtension" }, ["name", "directives", "values"]),
    ),
    map(
      concat(extended(word("interface"), objectAddition), interfaces, directives, fields),
      node({ kind: "InterfaceTypeExtension" }, ["name", "interfaces", "directives", "fields"]),
    ),
    map(
      concat(extended(word("union"), or(at, string("="))), directives, members),
      node({ kind: "UnionTypeExtension" }, ["name", "directives", "types"]),
    ),
    map(
      concat(extended(word("scalar"), at), directives),
      node({ kind: "ScalarTypeExtension" }, ["name", "directives"]),
    ),
    map(
      concat(extended(directiveWord, at), directives),
      node({ kind: "DirectiveExtension" }, ["name", "directives"]),
    ),
    map(
      concat(word("schema"), lookahead(directivesOrBody), directives, body(rootType)),
      node({ kind: "SchemaExtension" }, [null, null, "directives", "operationTypes"]),
    ),
  ),
);
export interface TypeSystemExtension extends Grammar<typeof anyExtension, TypeSystemExtensionNode> {}
export const typeSystemExtension: TypeSystemExtension = rule("TypeSystemExtension", anyExtension);
