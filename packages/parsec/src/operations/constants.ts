// `constant` and `node`, which are short ways to write an action that gives a constant or an object literal.
import type { Sealed } from "@twintype/types";
import type { FormOf, Indexable, IsOneLiteral, IsTuple, Usable } from "@twintype/types/grammar";
import { demand } from "../errors/demand.ts";
import type { ActionFn } from "./action-fn.ts";
import type { Properties, Parts } from "./any-value.ts";
import type { Constant, Tagged } from "./code.ts";
import { copierOf } from "./copy.ts";
import type { EntriesOf } from "./entries.ts";
import { createTwin, createTwinBy, type Twin } from "./twin.ts";

/**
 * Gives `value`, whatever was matched. Each match gets its own copy of a list, a plain object, a `Date`, a `Map` or a
 * `Set`, unless that is frozen all the way down.
 *
 * @example
 * ```ts
 * import { constant, map, parse, string } from "twintype/parsec";
 *
 * const on = parse(map(string("on"), constant(true)), "on"); //=> true
 * ```
 */
export function constant<const Value>(value: Value): Twin<ActionFn<["constant", Usable<Value>]>> {
  return createTwinBy(["constant"], copierOf(value));
}

type NameList = string | readonly (string | null)[];

type IsName<Name> = FormOf<Name> extends "absent" ? true : IsOneLiteral<Name>;

type AreNamesKnown<Names extends Indexable> =
  IsTuple<Names> extends true ? { [Index in keyof Names]: IsName<Names[Index]> }[number]
  : IsOneLiteral<Names>;

type EntryFor<Name, Code> = Name extends string ? [Name, ...[Code, false]] : never;

/** Where the names are not exact, any field may hold anything. */
type NamedEntries<Names extends Indexable> =
  Names extends undefined ? never
  : false extends AreNamesKnown<Names> ? EntryFor<string, Constant<unknown>>
  : Names extends string ? EntryFor<Names, ["whole"]>
  : { [Index in keyof Names]: EntryFor<Names[Index], Tagged<"pick", Index>> }[number];

type ConstantEntries<Entries extends Indexable> =
  Entries extends unknown ? [Entries[0], ...[Constant<Entries[1]>, Entries[2]]] : never;

type FixedEntries<Tag> =
  unknown extends Tag ? EntryFor<string, Constant<unknown>>
  : Tag extends string ? EntryFor<"type", Constant<Tag>>
  : ConstantEntries<Sealed<EntriesOf<Tag & {}>>>;

/** The code of `node(tag, names)`. */
export type NodeCode<Tag, Names> = Tag | Names extends unknown ? EachNodeCode<Tag, Names> : never;

type EachNodeCode<Tag, Names> =
  Tag extends unknown ?
    Names extends unknown ?
      Tagged<"object", FixedEntries<Tag> | NamedEntries<Sealed<Names>>>
    : never
  : never;

/**
 * Makes a tagged object. `tag` is its `type`, or an object of fixed fields. `names` has a field name for each
 * element of a tuple, with `null` for one to leave out; or it is one name, for the whole value.
 *
 * @example
 * ```ts
 * import { concat, map, node, parse, string, token } from "twintype/parsec";
 *
 * const range = map(concat(token("\\d"), string(".."), token("\\d")), node("range", ["from", null, "to"]));
 * const few = parse(range, "1..3"); //=> { type: "range"; from: "1"; to: "3" }
 *
 * const name = map(token("\\w+"), node({ kind: "Name" }, "value"));
 * const id = parse(name, "id"); //=> { kind: "Name"; value: "id" }
 * ```
 */
export function node<const Tag extends string | object>(tag: Tag): Twin<ActionFn<NodeCode<Tag, []>>>;
export function node<const Tag extends string | object, const Names extends NameList | undefined = []>(
  tag: Tag,
  names: Names,
): Twin<ActionFn<NodeCode<Tag, Names>>>;
export function node(tag: string | object, names?: NameList): unknown {
  const fixed: object = typeof tag === "string" ? { type: tag } : tag;
  demand(typeof fixed === "object" && fixed !== null, "node: the tag", "a string or an object", tag);
  const isWhole = typeof names === "string";
  const list: readonly (string | null)[] = isWhole ? [names] : (names ?? []);
  const keys = [...Object.keys(fixed), ...list.filter((name) => name !== null)];
  for (const [index, key] of keys.entries()) {
    const isNew = typeof key === "string" && key !== "__proto__" && keys.indexOf(key) === index;
    demand(isNew, "node: each field name", "a string that is not __proto__ or a repeat", key);
  }
  // Copying a complete object is faster than adding fields to a new one.
  const blank = { ...Object.fromEntries(keys.map((key) => [key, undefined])), ...fixed };
  const createBlank = copierOf<Properties>(blank);
  const build = (value: Parts): Properties => {
    const object = createBlank();
    for (let index = 0; index < list.length; index++) {
      const name = list[index]!;
      if (name !== null) object[name] = isWhole ? value : value?.[index];
    }
    return object;
  };
  return createTwin(Object.assign(build, { "~layout": { blank, names: list, isWhole } }));
}
