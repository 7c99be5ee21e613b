// Types as values. `ofType<T>()` stands for a type, and in an action `T` may mention parsed values, as in
// `ofType<(typeof item)[]>()`. None of this exists at run time.
import type { Sealed } from "@twintype/types";
import type {
  Elements,
  FormOf,
  Indexable,
  IsTuple,
  IsUndefined,
  Known,
  TypeOf,
} from "@twintype/types/grammar";
import type { Fillable } from "./fillable.ts";
import { probing } from "./recorder.ts";
import type { ResultOf } from "./stand-ins.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface DeclaredOperations<in out U extends Use> {
  ofType: Declaring<U>;
  /** A function type inside `ofType`. Its operands are its parameters and its result. */
  function: FunctionType<U>;
  unionOf: UnionOf<U>;
  intersectionOf: IntersectionOf<U>;
  agrees: Agrees<U>;
}

/** The type of `ofType<T>()`. */
export interface OfType<in out T> {
  readonly "~type"?: [T];
  readonly "~takes"?: (value: T) => void;
}

type IsOfType<Value> =
  string extends keyof Value ? false
  : "~takes" extends keyof Value ? true
  : false;

/** One level further into lists and objects. An `OfType` stays where it is, and an instance holds none. */
type Contents<Value extends Indexable> =
  Value extends unknown ?
    IsOfType<Value> extends true ? Value
    : FormOf<Value> extends "list" ? Definite<Value[number]>
    : Value extends Record<string, unknown> ? { [Key in keyof Value]: Definite<Value[Key]> }[keyof Value]
    : never
  : never;

type Definite<Value> = unknown extends Value ? never : Value & {};

type Contents4<Value extends Indexable> = Contents<Contents<Contents<Contents<Value>>>>;

type AnyIsOfType<Values> = Values extends unknown ? IsOfType<Values> : never;

/** It looks as deep as a template can be. */
type HoldsOfType<Value extends Indexable> =
  true extends AnyIsOfType<Contents4<Contents4<Contents4<Value>>>> ? true : false;

// The mapped type stands in an interface so that hovers show its members, and not the name of an alias.
interface Unwrapped<Value> {
  type: { [Key in keyof Value]: Declared<Value[Key]> };
}

/**
 * The type that a parsed value stands for: each `ofType<T>()` in it is replaced by its `T`, and the rest stays.
 *
 * @example
 * ```ts
 * import { action, ofType, string, type Declared, type Parsed } from "twintype/parsec";
 *
 * const date = action(string("date"), () => ofType<Date>());
 * const list = action(date, string("[]"), (item) => ofType<(typeof item)[]>());
 * type Dates = Declared<Parsed<typeof list, "date[]">>; //=> Date[]
 * ```
 */
export type Declared<Value> =
  Value extends unknown ?
    IsOfType<Value> extends true ? (Sealed<Value>["~type"] & {})[0]
    : FormOf<Value> extends "list" | "object" ?
      HoldsOfType<Sealed<Value>> extends true ?
        Unwrapped<Value>["type"]
      : Value
    : Value
  : never;

/** What a shape declares. A recursive rule declares `unknown`. */
type DeclaredBy<Shape> = Declared<TypeOf<Shape, "finite">>;

// ofType

interface Declaring<in out U extends Use> {
  exact: OfType<Declared<U["first"]>>;
  ordinary: Known<OfType<DeclaredBy<U["first"]>>>;
  cost: "light";
}

/**
 * Stands for the type `T`, where there is no value of it. At run time it is an empty object.
 *
 * In an action, `T` may have `typeof` a parameter, in an array, a tuple, an object, a union or a function type. That
 * is the type which the value declares, or else the value's own, such as a literal or a type from the context.
 * For an intersection of such types, use `intersectionOf`.
 *
 * @example
 * ```ts
 * import { action, field, ofType, token, type Fields, type Parsed } from "twintype/parsec";
 *
 * const flag = action(token("\\w+"), (name) => field(name, ofType<typeof name | null>()));
 * type Values = Fields<Parsed<typeof flag, "due">>; //=> { due: "due" | null }
 * ```
 */
export function ofType<T>(this: Fillable<T>): OfType<T> {
  return {};
}

interface FunctionType<in out U extends Use> {
  exact: Signature<Declared<U["first"]>, Declared<U["second"]>>["type"];
  ordinary: Known<OfType<(...values: never) => DeclaredBy<U["second"]>>>;
  cost: "light";
}

interface Signature<Values, Result> {
  type: (...values: Sealed<Values>) => Result;
}

// unionOf

interface UnionOf<in out U extends Use> {
  exact: OfType<Declared<Elements<U["first"]>[number]>>;
  ordinary: Known<OfType<Declared<Elements<Sealed<TypeOf<U["first"], "finite">>>[number]>>>;
  cost: "light";
}

/**
 * Stands for the union of the types that the items of a list declare. Like `ofType`, at run time it gives an empty
 * object.
 *
 * @example
 * ```ts
 * import { map, sepBy, string, token, unionOf, type Declared, type Parsed } from "twintype/parsec";
 *
 * const choices = map(sepBy(token("\\w+"), string("|")), unionOf);
 * type Size = Declared<Parsed<typeof choices, "s|m|l">>; //=> "s" | "m" | "l"
 * ```
 */
export const unionOf: TwinOf<"unionOf"> = /* @__PURE__ */ createTwin(ofType);

// intersectionOf

interface IntersectionOf<in out U extends Use> {
  exact: OfType<DeclaredByAll<Elements<U["first"]>>>;
  ordinary: Known<OfType<DeclaredByAll<Elements<Sealed<TypeOf<U["first"], "finite">>>>>>;
  cost: "heavy";
}

type Takers<Items> = { [Index in keyof Items]: (value: Declared<Items[Index]>) => void };

/** Each item is a parameter of its own, so one that declares a union stays whole. A list of any length may be empty. */
type DeclaredByAll<Items extends Indexable> =
  Items extends unknown ?
    [IsTuple<Items>, Sealed<Takers<Items>>[number]] extends [true, (value: infer All) => void] ?
      All
    : unknown
  : never;

/**
 * Stands for the intersection of the types that the items of a list declare, which is `unknown` if it has none. Like
 * `ofType`, at run time it gives an empty object.
 *
 * @example
 * ```ts
 * import * as p from "twintype/parsec";
 *
 * const key = p.action(p.token("\\w+"), (name) => p.toObject([[name, p.ofType<number>()]]));
 * const choice = p.map(p.sepBy(key, p.string("|")), p.unionOf);
 * const all = p.map(p.sepBy(choice, p.string("&")), p.intersectionOf);
 * type Size = p.Declared<p.Parsed<typeof all, "x&y">>; //=> { x: number } & { y: number }
 * ```
 */
export const intersectionOf: TwinOf<"intersectionOf"> = /* @__PURE__ */ createTwin(ofType);

// agrees

interface Agrees<in out U extends Use> {
  exact: true extends IsMissing<U["first"]> | IsMissing<U["second"]> ? true
  : [Declared<U["first"]>] extends [Declared<U["second"]>] ? true
  : unknown extends Declared<U["first"]> ? boolean
  : false;
  ordinary: Known<boolean>;
  cost: "light";
}

/** With no context, every name passes, and its entry is `undefined`. */
type IsMissing<Value> = IsUndefined<Value> extends "yes" ? true : false;

/**
 * In the complaint of a `check` or a `lookup`, whether the type that `found` declares can be assigned to the one that
 * `wanted` does. `undefined` agrees with anything. Only the checker has types, so at run time it is always `true`: for
 * a test at both levels, compare tags or `kindOf` with `equals`.
 *
 * @example
 * ```ts
 * import * as p from "twintype/parsec";
 *
 * const assignment = p.check(
 *   p.concat(p.lookup(p.context, p.token("\\w+")), p.after(p.string("="), p.map(p.token("\\d+"), p.toNumber))),
 *   p.action(([name, type], value) => p.match(p.agrees(value, type), { false: () => p.join([name, " is no number"]) })),
 * );
 * declare function set<const S extends string>(text: p.Checked<typeof assignment, S, { id: number; name: string }>): void;
 *
 * set("id=1");
 * set("name=1"); //! 1:1: name is no number
 * ```
 */
export function agrees<const Found, const Wanted>(
  found: Found,
  wanted: Wanted,
): ResultOf<"agrees", [Found, Wanted]> {
  if (probing.recorder) return probing.recorder.record(agrees, [found, wanted], { isForComplaints: true });
  return true as never;
}
