// Operations and fragments.
import {
  after,
  concat,
  type Grammar,
  label,
  lazy,
  lexeme,
  map,
  multiple,
  node,
  optional,
  or,
  rule,
  token,
} from "../../../index.ts";
import type { ExecutableDefinitionNode, SelectionSetNode } from "../ast.ts";
import { asName, inBraces, inParentheses, name, some, symbol, word } from "./lexical.ts";
import { description } from "./strings.ts";
import {
  args,
  constDirectives,
  defaultValue,
  directives,
  namedType,
  typeAnnotation,
  variable,
} from "./values.ts";

const nested = lazy(() => selectionSet);

const alias = optional(lexeme(name, symbol(":")));
const field = map(
  concat(alias, name, args, directives, optional(nested)),
  node({ kind: "Field" }, ["alias", "name", "arguments", "directives", "selectionSet"]),
);

const fragmentName = asName(label(token("(?!on(?!\\w))[A-Za-z_]\\w*"), "a fragment name"));
const typeCondition = after(word("on"), namedType);
const fragmentSpread = map(
  concat(fragmentName, directives),
  node({ kind: "FragmentSpread" }, ["name", "directives"]),
);
const inlineFragment = map(
  concat(optional(typeCondition), directives, nested),
  node({ kind: "InlineFragment" }, ["typeCondition", "directives", "selectionSet"]),
);

const selection = or(rule("Field", field), after(symbol("..."), or(fragmentSpread, inlineFragment)));
const selections = map(inBraces(multiple(selection)), node({ kind: "SelectionSet" }, "selections"));
export interface SelectionSet extends Grammar<typeof selections, SelectionSetNode> {}
const selectionSet: SelectionSet = rule("SelectionSet", selections);

const variableDefinition = map(
  concat(description, variable, typeAnnotation, defaultValue, constDirectives),
  node({ kind: "VariableDefinition" }, ["description", "variable", "type", "defaultValue", "directives"]),
);
const variableDefinitions = optional(inParentheses(some(rule("VariableDefinition", variableDefinition))));

export const operationType = or(word("query"), word("mutation"), word("subscription"));

const operation = map(
  concat(description, operationType, optional(name), variableDefinitions, directives, selectionSet),
  node({ kind: "OperationDefinition" }, [
    "description",
    "operation",
    "name",
    "variableDefinitions",
    "directives",
    "selectionSet",
  ]),
);

const shorthand = map(
  selectionSet,
  node(
    {
      kind: "OperationDefinition",
      operation: "query",
      description: undefined,
      name: undefined,
      variableDefinitions: undefined,
      directives: undefined,
    },
    "selectionSet",
  ),
);

const fragment = map(
  concat(description, after(word("fragment"), fragmentName), typeCondition, directives, selectionSet),
  node({ kind: "FragmentDefinition" }, [
    "description",
    "name",
    "typeCondition",
    "directives",
    "selectionSet",
  ]),
);

const anyExecutable = or(
  shorthand,
  rule("OperationDefinition", operation),
  rule("FragmentDefinition", fragment),
);
export interface ExecutableDefinition extends Grammar<typeof anyExecutable, ExecutableDefinitionNode> {}
export const executableDefinition: ExecutableDefinition = rule("ExecutableDefinition", anyExecutable);
