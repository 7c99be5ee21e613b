// Lets a text declare the fields of an object, as a route does its params. A parsed value can only hold a
// description of a type, since the run time must make the same value. `Fields` reads the descriptions.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { ListKey } from "../shapes/exact.ts";
import type { Usable } from "../shapes/usable.ts";
import type { Field } from "../twins/action.ts";

/** The type of `ofType<T>()`. */
export interface OfType<in out T> {
  readonly "~type"?: [T];
  readonly "~takes"?: (value: T) => void;
}

interface OptionalField<Name, Type> extends Field<Name, Type> {
  isOptional: true;
}

/** A part of the value whose fields are all optional. */
interface Optional<Value> {
  optionalFields: Value;
}

type MarkOptional<Value extends Indexable> =
  Value extends unknown ?
    string extends keyof Value ? Optional<Value>
    : "fieldType" extends keyof Value ? OptionalField<Value["fieldName"], Value["fieldType"]>
    : "optionalFields" extends keyof Value ? Value
    : Optional<Value>
  : never;

/**
 * One level further down. A field stays where it is. A dictionary has every key, and is not a field for that. What is
 * iterable and no list is a string.
 */
type Inside<Value extends Indexable> =
  Value extends unknown ?
    string extends keyof Value ? Usable<Value[string]>
    : "fieldType" extends keyof Value ? Value
    : "declares" extends keyof Value ? Value["declares"]
    : ListKey extends keyof Value ? Value[number]
    : typeof Symbol.iterator extends keyof Value ? never
    : "optionalFields" extends keyof Value ? MarkOptional<Sealed<Inside<Value["optionalFields"]>>>
    : Value[keyof Value]
  : never;

type IsField<Value> =
  Value extends unknown ?
    string extends keyof Value ? false
    : "fieldType" extends keyof Value ? true
    : false
  : never;

type OnlyFields<Value> =
  Value extends unknown ?
    IsField<Value> extends true ?
      Value
    : never
  : never;

/** The limit is for the ordinary output of a recursive grammar, which has no bottom. */
type AllFields<Values extends Indexable, Depth extends Count = Zero> =
  ("fieldType" extends keyof Values ? IsField<Values> : false) extends true ? Values
  : Depth["text"] extends "150" ? OnlyFields<Values>
  : AllFields<Sealed<Inside<Inside<Values>>>, Depth["next"]>;

/** The type of the fields that have one name. A name that is not known could be that of any of them. */
type TypeOfField<F extends Indexable, Repeated> =
  string extends F["fieldName"] ? Either<F> | (true extends IsOptional<F> ? undefined : never)
  : Repeated extends "either" ? Either<F>
  : F["fieldType"]["~takes"] extends ((value: infer Both) => void) | undefined ? Both
  : unknown;

type Either<F extends Indexable> = (F["fieldType"]["~type"] & {})[0];

type IsOptional<F> =
  F extends unknown ?
    "isOptional" extends keyof F ?
      true
    : false
  : never;

type RequiredName<F extends Indexable> =
  F extends unknown ?
    "isOptional" extends keyof F ? never
    : string extends F["fieldName"] ? never
    : F["fieldName"]
  : never;

type ByName<F extends Indexable> = { [Each in F as Extract<Each["fieldName"], RequiredName<F>>]: Each } & {
  [Each in F as Exclude<Each["fieldName"], RequiredName<F>>]?: Each;
};

// The mapped types stand in interfaces so that hovers show their members, and not the name of an alias.
interface AllRequired<F extends Indexable, Repeated> {
  object: { [Each in F as Each["fieldName"]]: TypeOfField<Each, Repeated> };
}

interface SomeOptional<Named extends Indexable, Repeated> {
  object: { [Name in keyof Named]: TypeOfField<Named[Name] & {}, Repeated> };
}

type ObjectWith<F extends Indexable, Repeated> =
  true extends IsOptional<F> ? SomeOptional<ByName<F>, Repeated>["object"]
  : AllRequired<F, Repeated>["object"];

/**
 * The type of an object with every `field` that a parsed value holds, at any depth. A field inside `optionalFields`
 * is optional. In an object that has the key `declares`, only that member is searched.
 *
 * A name that is declared twice has "both" types, which suits an object that your users pass in. For one that you
 * give them, say that it has "either".
 *
 * @example
 * ```ts
 * import { action, after, field, multiple, ofType, or, string, token } from "twintype/parsec";
 * import type { Fields, Parsed } from "twintype/parsec";
 *
 * const param = action(after(string(":"), token("\\w+")), (name) => field(name, ofType<string>()));
 * const route = multiple(or(param, token("[^:]+")));
 * type Params = Fields<Parsed<typeof route, "/users/:id">>; //=> { id: string }
 * ```
 */
export type Fields<Value, Repeated extends "both" | "either" = "both"> =
  keyof Value | Repeated extends unknown ? ObjectWith<Sealed<AllFields<Sealed<Value>>>, Repeated> : never;
