// The reference parser's own version of `action` and its helpers, from their documentation.
import { concat, type Like, map } from "./nodes.ts";
import { isList, isObject, type Mapper } from "./twins.ts";

type Body = (...values: unknown[]) => unknown;

export function action(...given: [...Like[], Body]) {
  const body = given.at(-1) as Body;
  const parsers = given.slice(0, -1) as Like[];
  if (parsers.length === 0) return (value: unknown) => (isList(value) ? body(...value) : body(value));
  return map(concat(...parsers), (values) => body(...values));
}

function memberOf(value: any, key: unknown): unknown {
  if (!isList(value) && !isObject(value)) return undefined;
  if (typeof key !== "string" && typeof key !== "number") return undefined;
  const own = isList(value) && typeof key === "number" && key < 0 ? value.length + key : key;
  return Object.hasOwn(value, own) ? (value as any)[own] : undefined;
}

export const at = (value: unknown, ...keys: unknown[]) => keys.reduce(memberOf, value);
export const has = (value: unknown, key: unknown) =>
  isObject(value) && (typeof key === "string" || typeof key === "number") && Object.hasOwn(value, key);

export const each = (list: unknown, body: Body) =>
  isList(list) ? list.map((item, index) => body(item, index)) : [];

export const mapValues = (object: unknown, body: Body) =>
  Object.fromEntries(
    Object.entries(isObject(object) ? object : {}).map(([key, value]) => [key, body(value, key)]),
  );

export const equals = (one: unknown, other: unknown) => one === other;
export const both = (one: unknown, other: unknown) => !!one && !!other;
export const either = (one: unknown, other: unknown) => !!one || !!other;
export const agrees = () => true;

const onNumbers =
  (operation: (left: number, right: number) => unknown) =>
  (...values: unknown[]) => {
    const [left, right] = values.map((value) => (typeof value === "number" ? value : NaN));
    return operation(left!, right!);
  };

export const add = onNumbers((left, right) => left + right);
export const subtract = onNumbers((left, right) => left - right);
export const lessThan = onNumbers((left, right) => left < right);
export const atMost = onNumbers((left, right) => left <= right);

export const when = (value: unknown, present: Mapper, absent?: () => unknown) =>
  value === undefined || value === null ? absent?.() : present(value);

export function match(
  tag: unknown,
  cases: Record<string, () => unknown>,
  otherwise?: () => unknown,
): unknown {
  const hasCase = ["string", "number", "boolean"].includes(typeof tag) && Object.hasOwn(cases, String(tag));
  return hasCase ? cases[String(tag)]!() : otherwise?.();
}

export function collect(tree: unknown, ...keys: string[]): unknown[] {
  if (isList(tree)) return tree.flatMap((item) => collect(item, ...keys));
  return isObject(tree) ? [tree, ...keys.flatMap((key) => collect(memberOf(tree, key), ...keys))] : [];
}

export const ofType = () => ({});
export const field = (fieldName: unknown, fieldType: unknown) => ({ fieldName, fieldType });
export const optionalFields = (value: unknown) => ({ optionalFields: value });
