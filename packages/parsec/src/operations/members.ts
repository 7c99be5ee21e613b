// Reading a member of an object, or an element of a list.
import type { Add, Sneaky } from "@twintype/types";
import type {
  FormOf,
  Indexable,
  Indexed,
  IsOneLiteral,
  IsTuple,
  Known,
  Literals,
  ShapeAt,
  Shallow,
  TypeOf,
} from "@twintype/types/grammar";
import { demand } from "../errors/demand.ts";
import { hasMember } from "../grammar/members.ts";
import type { ActionFn } from "./action-fn.ts";
import { type Properties, isObject, type Parts } from "./any-value.ts";
import type { AllKeys, IsOptional } from "./entries.ts";
import { probing } from "./recorder.ts";
import type { NamedKeys, ResultOf } from "./stand-ins.ts";
import type { Use } from "./table.ts";
import { createTwin, type Twin } from "./twin.ts";

export interface MemberOperations<in out U extends Use> {
  at: At<U>;
  /** `value.key`, for a key that the value may lack. A spread tells it from "at". */
  optional: At<U>;
  has: Has<U>;
}

// at

interface At<in out U extends Use> {
  exact: ValueAt<U["first"], Shallow<U["second"]>>;
  ordinary: ShapeAt<U["first"], U["second"]>;
  cost: "light";
}

/** What `at` gives for one key. */
export type ValueAt<Value extends Indexable, Key> =
  IsSureKey<Key, keyof Value, FormOf<Value>> extends true ? Value[Key & PropertyKey]
  : IsSurelyMissing<FormOf<Value>, HasKey<Value, Key>> extends true ? undefined
  : IsFromEnd<Key, IsTuple<Value>> extends true ? FromEnd<Value, `${Add<Value["length"], Key & number>}`>
  : TypeOf<ShapeAt<Known<Value>, Known<Key>>>;

/** Whether a value with these `Keys` certainly has `Key`. */
type IsSureKey<Key, Keys, Form> =
  [Form, Key] extends ["object", Keys & string] ?
    string extends Keys ?
      false
    : IsListed<Key, Keys>
  : [Form, Key, `${Key & number}`] extends ["list", number, Keys] ? true
  : false;

/** This spares an optional member the shapes, which cost a thousand instantiations when they are first used. */
type IsSurelyMissing<Form, IsThere> =
  [Form, IsThere] extends ["object" | "absent", false] ?
    [Form] extends [never] ?
      false
    : true
  : false;

/** A key that only an index signature has may be missing. */
type IsListed<Key, Keys> = Having<Keys> extends Having<Key> ? true : false;
type Having<Keys> = { [Key in Keys & string]: 0 };

type IsFromEnd<Key, InTuple> =
  [InTuple, IsOneLiteral<Key>, Key, `${Key & number}`] extends [true, true, number, `-${bigint}`] ? true
  : false;

type FromEnd<Items extends Indexable, Index extends string> =
  Index extends keyof Items ? Items[Index] : undefined;

export function memberOf(source: unknown, key: unknown): unknown {
  if (typeof source !== "object" || source === null) return undefined;
  if (typeof key !== "string" && typeof key !== "number") return undefined;
  if (Array.isArray(source) && typeof key === "number" && key < 0) return source.at(key);
  return hasMember(source, key) ? (source as Properties)[key] : undefined;
}

type KeysIn<Type> =
  Type extends unknown ?
    FormOf<Type> extends "unknown" ? unknown
    : FormOf<Type> extends "list" ? number | `${number}` | "length" | (keyof Type & "groups")
    : FormOf<Type> extends "object" ?
      string extends keyof Type ?
        unknown
      : NamedKeys<Type> | AllKeys<Type> | `${AllKeys<Type> & number}`
    : never
  : never;

/** A key that the grammar's own value has, or one that is parsed. Any key goes where the checker does not look. */
type KeyFor<Source> = Sneaky<
  Source,
  [Source & {}] extends [{ "~ordinary": infer Type }] ? KeysIn<Type> | { "~code": unknown } : unknown,
  unknown
>;

type Member<Source, Key> = ResultOf<"at", [Source, Key]>;

/**
 * In an action, reads a member of an object or an element of a list, and with more keys, goes on from there. `-1`
 * is the last element. Where there is none, it gives `undefined`. Use it where a dot won't do: for a parsed key, a
 * value that may be absent, the context, or a recursive rule.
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
export function at<const Source, const A extends KeyFor<Source>>(source: Source, key: A): Member<Source, A>;
export function at<const Source, const A extends KeyFor<Source>, const B extends KeyFor<Member<Source, A>>>(
  source: Source,
  first: A,
  second: B,
): Member<Member<Source, A>, B>;
export function at<
  const Source,
  const A extends KeyFor<Source>,
  const B extends KeyFor<Member<Source, A>>,
  const C extends KeyFor<Member<Member<Source, A>, B>>,
  const More extends readonly unknown[],
>(
  source: Source,
  first: A,
  second: B,
  third: C,
  ...more: More
): Path<Member<Member<Member<Source, A>, B>, C>, More>;
export function at(source: unknown, ...keys: unknown[]): unknown {
  if (probing.recorder) return probing.recorder.record(at, [source, ...keys]);
  let value = source;
  for (const key of keys) value = memberOf(value, key);
  return value;
}

type Path<Source, Keys> =
  Keys extends readonly [infer Key, ...infer Rest] ? Path<Member<Source, Key>, Rest>
  : Keys extends readonly [] ? Source
  : Member<unknown, unknown>;

// has

interface Has<in out U extends Use> {
  exact: HasKey<U["first"], Shallow<U["second"]>>;
  ordinary: Known<boolean>;
  cost: "light";
}

export type HasKey<Value, Key> =
  Value extends unknown ?
    FormOf<Value> extends "unknown" ? boolean
    : FormOf<Value> extends "object" ?
      IsOneLiteral<Key> extends true ? HasName<Value, `${Key & (string | number)}`>
      : FormOf<Key> extends "absent" ? false
      : boolean
    : false
  : never;

type HasName<Value, Name extends string, Names = `${AllKeys<Value> & (string | number)}`> =
  Name extends Literals<Names> ?
    IsOptional<Value, Name> extends true ?
      boolean
    : true
  : Name extends Names ? boolean
  : false;

/**
 * In an action, whether a value is an object that has this key, even with the value `undefined`.
 *
 * @example
 * ```ts
 * import { action, context, has, parse, token } from "twintype/parsec";
 *
 * const isKnown = action(context, token("\\w+"), (scope, name) => has(scope, name));
 * const yes = parse(isKnown, "x", { context: { x: 1 } }); //=> true
 * ```
 */
export function has<const Source, const Key>(source: Source, key: Key): ResultOf<"has", [Source, Key]> {
  if (probing.recorder) return probing.recorder.record(has, [source, key]);
  const isKey = typeof key === "string" || typeof key === "number";
  return (isKey && isObject(source) && hasMember(source, key)) as never;
}

// pick

/** `items?.[index]`. Only a value that certainly has the index is read directly. */
export type ElementAt<Items extends Indexable, Index extends string> =
  string extends keyof Items ? TypeOf<Indexed<Known<Items>, Index>>
  : [Index] extends [keyof Items] ? Items[Index]
  : TypeOf<Indexed<Known<Items>, Index>>;

/**
 * Gives one element of a tuple, or `undefined` if there is none.
 *
 * @example
 * ```ts
 * import { concat, map, parse, pick, string, token } from "twintype/parsec";
 *
 * const name = parse(map(concat(string(":"), token("\\w+")), pick(1)), ":id"); //=> "id"
 * ```
 */
export function pick<const Index extends number>(index: Index): Twin<ActionFn<["pick", Index]>> {
  demand(Number.isInteger(index) && index >= 0, "pick: the index", "a whole number", index);
  return createTwin(Object.assign((parts: Parts) => parts?.[index], { "~pick": index }));
}
