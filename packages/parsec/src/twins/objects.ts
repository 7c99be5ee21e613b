import type { NodeFn, ToObjectFn } from "@twintype/types/grammar";
import { demand } from "../errors/demand.ts";
import { type Twin, twin } from "./twin.ts";

type Fields = Record<string, unknown>;

/** Assigning to `__proto__` would change the prototype, and assigning over a frozen inherited member throws. */
function define(object: Fields, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Makes an object of `[key, value]` entries. The last of a repeated key wins, and `__proto__` is an ordinary key.
 *
 * @example
 * ```ts
 * import { concat, lexeme, map, multiple, parse, string, token, toObject } from "twintype/parsec";
 *
 * const entry = concat(lexeme(token("\\w+"), string("=")), lexeme(token("\\w+")));
 * const size = parse(map(multiple(entry), toObject), "w=3 h=4"); //=> { w: "3"; h: "4" }
 * ```
 */
export const toObject: Twin<ToObjectFn> = /* @__PURE__ */ twin<ToObjectFn>((entries: [string, unknown][]) => {
  const object: Fields = {};
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index]!;
    if (entry[0] === "__proto__") define(object, entry[0], entry[1]);
    else object[entry[0]] = entry[1];
  }
  return object;
});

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
export function node<
  const Tag extends string | object,
  const Names extends string | readonly (string | null)[] = [],
>(tag: Tag, names?: Names): Twin<NodeFn<Tag extends string ? { type: Tag } : Tag, Mutable<Names>>> {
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
  return twin((value: unknown[]) => {
    const object = { ...blank };
    for (let index = 0; index < list.length; index++) {
      const name = list[index]!;
      if (name !== null) object[name] = isWhole ? value : value[index];
    }
    return object;
  }) as never;
}
