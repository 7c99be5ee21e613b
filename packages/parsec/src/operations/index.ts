export { foldLeft, foldRight } from "./calls.ts";
export { camelCase, kebabCase, pascalCase, snakeCase } from "./cases.ts";
export { kindOf, match, when } from "./choices.ts";
export { collect } from "./collect.ts";
export { constant, node } from "./constants.ts";
export { agrees, type Declared, intersectionOf, ofType, unionOf } from "./declared.ts";
export { field, type Fields, optionalFields } from "./fields.ts";
export { flat } from "./flat.ts";
export { join, toCharacter } from "./join.ts";
export { entries, keys, mapValues } from "./keys.ts";
export { both, either, equals, negate } from "./logic.ts";
export { each } from "./loops.ts";
export { at, has, pick } from "./members.ts";
export { compact, merge } from "./merge.ts";
export { add, atMost, lessThan, subtract, toNumber } from "./numbers.ts";
export { toObject } from "./objects.ts";
export { type Twin, twin } from "./twin.ts";

// A user's emitted declarations name these.
export type { ActionFn } from "./action-fn.ts";
export type { CodeOf, NameOf } from "./code.ts";
export type { NodeCode } from "./constants.ts";
export type { OfType } from "./declared.ts";
export type { Field } from "./fields.ts";
export type { ListStandIn, TupleStandIn } from "./lists.ts";
export type { ObjectStandIn, ResultOf, TwinResult, ValueStandIn } from "./stand-ins.ts";
export type { TextStandIn } from "./texts.ts";
