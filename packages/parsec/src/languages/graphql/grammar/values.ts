// Values, arguments, directives and type references, which operations and schemas share.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of each helper is its grammar */
import {
  action,
  after,
  concat,
  constant,
  foldLeft,
  type Grammar,
  label,
  lazy,
  map,
  multiple,
  node,
  optional,
  or,
  type Piece,
  rule,
  token,
} from "../../../index.ts";
import type {
  ArgumentNode,
  ConstValueNode,
  DirectiveNode,
  NamedTypeNode,
  TypeNode,
  ValueNode,
} from "../ast.ts";
import {
  identifier,
  inBraces,
  inBrackets,
  inParentheses,
  name,
  some,
  spaced,
  symbol,
  word,
} from "./lexical.ts";
import { stringValue } from "./strings.ts";

const integer = token("-?(?:0|[1-9]\\d*)(?![.\\w])");
const float = token("-?(?:0|[1-9]\\d*)(?:\\.\\d+(?:e[+-]?\\d+)?|e[+-]?\\d+)(?![.\\w])", "i");
const boolean = or(map(word("true"), constant(true)), map(word("false"), constant(false)));
export const enumValue = token("(?!(?:true|false|null)(?!\\w))[A-Za-z_]\\w*");

const anyScalar = or(
  stringValue,
  map(spaced(integer), node({ kind: "IntValue" }, "value")),
  map(spaced(float), node({ kind: "FloatValue" }, "value")),
  map(spaced(enumValue), node({ kind: "EnumValue" }, "value")),
  map(boolean, node({ kind: "BooleanValue" }, "value")),
  map(word("null"), node({ kind: "NullValue" })),
);
export interface ScalarValue extends Grammar<typeof anyScalar, ConstValueNode> {}
const scalarValue: ScalarValue = rule("ScalarValue", anyScalar);

export const variable = action(after(symbol("$"), identifier), (value) => ({
  kind: "Variable",
  name: { kind: "Name", value },
}));

const entryOf = <P extends Piece>(value: P) => concat(name, after(symbol(":"), value));

const compoundOf = <P extends Piece>(item: P) =>
  or(
    map(inBrackets(multiple(item)), node({ kind: "ListValue" }, "values")),
    map(
      inBraces(multiple(map(entryOf(item), node({ kind: "ObjectField" }, ["name", "value"])))),
      node({ kind: "ObjectValue" }, "fields"),
    ),
  );

const argumentOf = <P extends Piece>(value: P) =>
  action(identifier, after(symbol(":"), value), (name, value) => ({
    kind: "Argument",
    name: { kind: "Name", value: name },
    value,
  }));

const argumentsOf = <P extends Piece>(value: P) => optional(inParentheses(some(argumentOf(value))));

const directivesOf = <P extends Piece>(args: P) =>
  optional(
    some(map(concat(after(symbol("@"), name), args), node({ kind: "Directive" }, ["name", "arguments"]))),
  );

const anyValue = label(or(variable, scalarValue, compoundOf(lazy(() => value))), "a value");
export interface Value extends Grammar<typeof anyValue, ValueNode> {}
const value: Value = rule("Value", anyValue);

const anyConstant = label(or(scalarValue, compoundOf(lazy(() => constValue))), "a constant value");
export interface ConstValue extends Grammar<typeof anyConstant, ConstValueNode> {}
const constValue: ConstValue = rule("ConstValue", anyConstant);

export const defaultValue = optional(after(symbol("="), constValue));

const anyArguments = argumentsOf(value);
export interface Arguments extends Grammar<typeof anyArguments, ArgumentNode<ValueNode>[] | undefined> {}
export const args: Arguments = rule("Arguments", anyArguments);

const anyDirectives = directivesOf(args);
export interface Directives extends Grammar<typeof anyDirectives, DirectiveNode<ValueNode>[] | undefined> {}
export const directives: Directives = rule("Directives", anyDirectives);

const withConstants = directivesOf(argumentsOf(constValue));
export interface ConstDirectives extends Grammar<
  typeof withConstants,
  DirectiveNode<ConstValueNode>[] | undefined
> {}
export const constDirectives: ConstDirectives = rule("ConstDirectives", withConstants);

const typeName = action(identifier, (value) => ({ kind: "NamedType", name: { kind: "Name", value } }));
export interface NamedType extends Grammar<typeof typeName, NamedTypeNode> {}
export const namedType: NamedType = rule("NamedType", typeName);

const listType = map(inBrackets(lazy(() => typeReference)), node({ kind: "ListType" }, "type"));
const anyType = map(
  concat(label(or(namedType, listType), "a type"), multiple(symbol("!"), { max: 1 })),
  foldLeft(node({ kind: "NonNullType" }, ["type"])),
);
export interface TypeReference extends Grammar<typeof anyType, TypeNode> {}
// The output type of a fold does not know that this one runs at most once.
const typeReference: TypeReference = rule("Type", anyType) as never;

export const typeAnnotation = after(symbol(":"), typeReference);
