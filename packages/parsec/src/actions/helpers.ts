// What an action can do with a parsed value. Each helper does the real thing at run time, and its return type only
// records the call, as code for packages/types/src/parser/twins/action.ts. None throws, whatever it is given.
import type { CodeOf, CodeOfCases, Marker, NameOf } from "@twintype/types/grammar";
import { hasMember } from "../grammar/members.ts";
import { type Fields, isObject } from "../twins/any-value.ts";
import type { Anything } from "./action.ts";

function memberOf(source: unknown, key: unknown): unknown {
  if (typeof source !== "object" || source === null) return undefined;
  if (typeof key !== "string" && typeof key !== "number") return undefined;
  if (Array.isArray(source) && typeof key === "number" && key < 0) return source.at(key);
  return hasMember(source, key) ? (source as Fields)[key] : undefined;
}

/** A last function, or none. An optional parameter would also take one that may be `undefined`, and hide that. */
type Optional<Result> = [] | [fn: () => Result];

/** Written without the spread, the tuple would be deferred, and would keep the marker that its key was made from. */
type Path<Source, Keys> =
  Keys extends readonly [infer Key, ...infer Rest] ? Path<["at", ...[Source, CodeOf<Key>]], Rest>
  : Keys extends readonly [] ? Source
  : ["constant", unknown];

/**
 * In an action, reads a member of an object or an element of a list, and with more keys, goes on from there. `-1`
 * is the last element. Where there is none, it gives `undefined`.
 *
 * @example
 * ```ts
 * import { action, at, parse, sepBy, string, token } from "twintype/parsec";
 *
 * const file = action(sepBy(token("\\w+"), string(".")), (parts) => ({
 *   name: at(parts, 0),
 *   kind: at({ ts: "code", md: "prose" }, at(parts, -1)),
 * }));
 * const test = parse(file, "a.test.ts"); //=> { name: "a"; kind: "code" }
 * ```
 */
export function at<const Source, const Keys extends readonly [unknown, ...unknown[]]>(
  source: Source,
  ...keys: Keys
): Marker<Path<CodeOf<Source>, Keys>> {
  let value: unknown = source;
  for (const key of keys) value = memberOf(value, key);
  return value as never;
}

/**
 * In an action, makes a list with a result for each item of a list. Anything else gives an empty one.
 *
 * @example
 * ```ts
 * import { action, each, parse, sepBy, string, token, toObject } from "twintype/parsec";
 *
 * const flags = action(sepBy(token("\\w+"), string(",")), (names) => toObject(each(names, (name) => [name, true])));
 * const both = parse(flags, "a,b"); //=> { a: true; b: true }
 * ```
 */
export function each<const List, const Result extends Anything>(
  list: List,
  fn: (item: Marker<["item", NameOf<CodeOf<List>>]>) => Result,
): Marker<["each", CodeOf<List>, NameOf<CodeOf<List>>, CodeOf<Result>]> {
  return (Array.isArray(list) ? list.map((item) => fn(item as never)) : []) as never;
}

/**
 * In an action, chooses by presence: it calls `ifPresent` unless the value is `undefined` or `null`, and else
 * `ifAbsent`, which by default gives `undefined`.
 *
 * @example
 * ```ts
 * import { action, after, optional, parse, string, token, when } from "twintype/parsec";
 *
 * const name = token("\\w+");
 * const column = action(name, optional(after(string(" as "), name)), (name, alias) =>
 *   when(alias, (alias) => alias, () => name),
 * );
 * const renamed = parse(column, "id as key"); //=> "key"
 * const plain = parse(column, "id"); //=> "id"
 * ```
 */
export function when<
  const Value,
  const IfPresent extends Anything,
  const IfAbsent extends Anything = undefined,
>(
  value: Value,
  ifPresent: (value: Marker<["present", CodeOf<Value>]>) => IfPresent,
  ...[ifAbsent]: Optional<IfAbsent>
): Marker<["when", CodeOf<Value>, CodeOf<IfPresent>, CodeOf<IfAbsent>]> {
  return (value === undefined || value === null ? ifAbsent?.() : ifPresent(value as never)) as never;
}

/**
 * In an action, chooses by a tag, which is a string, a number or a boolean: it calls the case of that name, and
 * else `otherwise`, which by default gives `undefined`.
 *
 * @example
 * ```ts
 * import { action, match, parse, token, toNumber } from "twintype/parsec";
 *
 * const value = action(token("[nb]"), token("\\w+"), (kind, text) =>
 *   match(kind, { n: () => toNumber(text) }, () => ({ text })),
 * );
 * const twelve = parse(value, "n12"); //=> 12
 * const other = parse(value, "b12"); //=> { text: "12" }
 * ```
 */
export function match<
  const Tag,
  const Results extends Record<string, Anything>,
  const Otherwise extends Anything = undefined,
>(
  tag: Tag,
  cases: { readonly [Name in keyof Results]: () => Results[Name] },
  ...[otherwise]: Optional<Otherwise>
): Marker<["match", CodeOf<Tag>, CodeOfCases<Results>, CodeOf<Otherwise>]> {
  const isTag = typeof tag === "string" || typeof tag === "number" || typeof tag === "boolean";
  const chosen = isTag && Object.hasOwn(cases, String(tag)) ? cases[String(tag) as keyof Results] : otherwise;
  return chosen?.() as never;
}

/**
 * In an action, `left === right`. Choose on it with `match`, or give it to `filter`.
 *
 * @example
 * ```ts
 * import { action, concat, equals, filter, parse, token } from "twintype/parsec";
 *
 * const twice = filter(concat(token("\\d"), token("\\d")), action((a, b) => equals(a, b)), "a repeated digit");
 * parse(twice, "12"); //! 1:1: expected a repeated digit
 * ```
 */
export function equals<const Left, const Right>(
  left: Left,
  right: Right,
): Marker<["equals", CodeOf<Left>, CodeOf<Right>]> {
  return ((left as unknown) === right) as never;
}

/**
 * In an action, lists the objects of a tree, each before its children. It goes into every list, and into the
 * members of each object that `keys` names, in that order.
 *
 * @example
 * ```ts
 * import { action, at, collect, each, multiple, parse, string, surround, token } from "twintype/parsec";
 *
 * const children = surround(string("("), multiple(() => tree), string(")"));
 * const tree = action(token("\\w"), children, (name, children) => ({ name, children }));
 * const names = action(tree, (root) => each(collect(root, "children"), (node) => at(node, "name")));
 * const all = parse(names, "a(b(c())d())"); //=> ["a", "b", "c", "d"]
 * ```
 */
export function collect<const Tree, Keys extends string[]>(
  tree: Tree,
  ...keys: Keys
): Marker<["collect", CodeOf<Tree>, Keys]> {
  const found: unknown[] = [];
  const pending: unknown[] = [tree];
  while (pending.length > 0) {
    const part = pending.pop();
    if (Array.isArray(part)) {
      for (let index = part.length - 1; index >= 0; index--) pending.push(part[index]);
    } else if (isObject(part)) {
      found.push(part);
      for (let index = keys.length - 1; index >= 0; index--) pending.push(memberOf(part, keys[index]));
    }
  }
  return found as never;
}
