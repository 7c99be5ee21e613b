import type { CompactFn, MergeFn, NodeFn, ToObjectFn } from "@twintype/types/grammar";
import { demand } from "../errors/demand.ts";
import { elementsOf, type Fields, isObject, type Parts, setMember, textOf } from "./any-value.ts";
import { type Twin, twin } from "./twin.ts";

/**
 * Makes an object of `[key, value]` entries. The last of a repeated key wins, and `__proto__` is an ordinary key.
 * An absent entry is left out.
 *
 * @example
 * ```ts
 * import { concat, lexeme, map, multiple, parse, string, token, toObject } from "twintype/parsec";
 *
 * const entry = concat(lexeme(token("\\w+"), string("=")), lexeme(token("\\w+")));
 * const size = parse(map(multiple(entry), toObject), "w=3 h=4"); //=> { w: "3"; h: "4" }
 * ```
 */
export const toObject: Twin<ToObjectFn> = /* @__PURE__ */ twin<ToObjectFn>((entries: unknown) => {
  const object: Fields = {};
  if (!Array.isArray(entries)) return object;
  for (let index = 0; index < entries.length; index++) {
    const entry: unknown = entries[index];
    if (!Array.isArray(entry)) continue;
    const key: unknown = entry[0];
    if (typeof key === "string" || typeof key === "symbol") setMember(object, key, entry[1]);
    else if (key !== undefined) setMember(object, textOf(key), entry[1]);
  }
  return object;
});

function merged(sources: readonly unknown[]): Fields {
  const object: Fields = {};
  for (const source of sources) {
    if (!isObject(source)) continue;
    for (const key of Object.keys(source)) {
      const value = source[key];
      if (value !== undefined) setMember(object, key, value);
    }
  }
  return object;
}

/**
 * Makes one object of a list of objects. The last value for a key wins, unless it is `undefined`. Items that are
 * not objects are left out.
 *
 * @example
 * ```ts
 * import { action, merge, optional, parse, string, token } from "twintype/parsec";
 *
 * const loud = action(string("!"), () => ({ loud: true }));
 * const word = action(token("\\w+"), optional(loud), (text, more) => merge([{ text, loud: false }, more]));
 * const hey = parse(word, "hey!"); //=> { text: "hey"; loud: true }
 * ```
 */
export const merge: Twin<MergeFn> = /* @__PURE__ */ twin<MergeFn>((sources) => merged(elementsOf(sources)));

/**
 * Copies an object without the keys whose value is `undefined`.
 *
 * @example
 * ```ts
 * import { action, compact, optional, parse, token } from "twintype/parsec";
 *
 * const size = action(token("\\d+"), optional(token("[a-z]+")), (value, unit) => compact({ value, unit }));
 * const bare = parse(size, "12"); //=> { value: "12" }
 * const ordinary = parse(size, String("12")); //=> { value: string; unit?: string }
 * ```
 */
export const compact: Twin<CompactFn> = /* @__PURE__ */ twin<CompactFn>((source) => merged([source]));

type NameList = string | readonly (string | null)[];
type Fixed<Tag> =
  unknown extends Tag ? Record<string, unknown>
  : Tag extends string ? { type: Tag }
  : Tag;
type Mutable<Names> = { -readonly [Index in keyof Names]: Names[Index] };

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
export function node<const Tag extends string | object>(tag: Tag): Twin<NodeFn<Fixed<Tag>, []>>;
export function node<const Tag extends string | object, const Names extends NameList | undefined = []>(
  tag: Tag,
  names: Names,
): Twin<NodeFn<Fixed<Tag>, Mutable<Names>>>;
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
  const blank: Fields = { ...Object.fromEntries(keys.map((key) => [key, undefined])), ...fixed };
  return twin((value: Parts) => {
    const object = { ...blank };
    for (let index = 0; index < list.length; index++) {
      const name = list[index]!;
      if (name !== null) object[name] = isWhole ? value : value?.[index];
    }
    return object;
  });
}
