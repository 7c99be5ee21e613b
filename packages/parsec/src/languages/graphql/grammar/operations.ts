// Operations and fragments.
import {
  action,
  after,
  concat,
  type Grammar,
  label,
  lazy,
  map,
  multiple,
  node,
  optional,
  or,
  rule,
  token,
  when,
} from "../../../index.ts";
import type { ExecutableDefinitionNode, SelectionSetNode } from "../ast.ts";
import { asName, identifier, inBraces, inParentheses, name, some, symbol, word } from "./lexical.ts";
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

// The first name is the alias if a second follows. Deciding that afterwards reads each name once.
const field = action(
  identifier,
  optional(after(symbol(":"), name)),
  args,
  directives,
  optional(nested),
  (first, second, args, directives, selectionSet) =>
    when(
      second,
      (name) => ({
        kind: "Field",
        alias: { kind: "Name", value: first },
        name,
        arguments: args,
        directives,
        selectionSet,
      }),
      () => ({
        kind: "Field",
        alias: undefined,
        name: { kind: "Name", value: first },
        arguments: args,
        directives,
        selectionSet,
      }),
    ),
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
const selections = action(inBraces(multiple(selection)), (selections) => ({
  kind: "SelectionSet",
  selections,
}));
export interface SelectionSet extends Grammar<typeof selections, SelectionSetNode> {}
const selectionSet: SelectionSet = rule("SelectionSet", selections);

const variableDefinition = action(
  description,
  variable,
  typeAnnotation,
  defaultValue,
  constDirectives,
  (description, variable, type, defaultValue, directives) => ({
    kind: "VariableDefinition",
    description,
    variable,
    type,
    defaultValue,
    directives,
  }),
);
const variableDefinitions = optional(inParentheses(some(rule("VariableDefinition", variableDefinition))));

export const operationType = or(word("query"), word("mutation"), word("subscription"));

const operation = action(
  description,
  operationType,
  optional(name),
  variableDefinitions,
  directives,
  selectionSet,
  (description, operation, name, variableDefinitions, directives, selectionSet) => ({
    kind: "OperationDefinition",
    description,
    operation,
    name,
    variableDefinitions,
    directives,
    selectionSet,
  }),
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
