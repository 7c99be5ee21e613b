// Lets a text declare the fields of an object, as a route does its params. A parsed value can only hold a
// description of a type, since the run time must make the same value. `Fields` reads the descriptions.
import type { Sealed } from "@twintype/types";
import type { Count, Indexable, ListKey, Usable, Zero } from "@twintype/types/grammar";
import type { Declared, OfType } from "./declared.ts";

/** The type of `field(name, type)`. */
export interface Field<out Name, out Type> {
  fieldName: Name;
  fieldType: Type;
}

/**
 * Declares that an object has a field of this name, whose type is that of an `ofType` or of any other value. `Fields`
 * makes that object's type.
 *
 * @example
 * ```ts
 * import { action, field, ofType, sepBy, string, token, type Fields, type Parsed } from "twintype/parsec";
 *
 * const names = sepBy(action(token("\\w+"), (name) => field(name, ofType<number>())), string(","));
 * type Point = Fields<Parsed<typeof names, "x,y">>; //=> { x: number; y: number }
 * ```
 */
export function field<const Name, const Type>(name: Name, type: Type): Field<Name, Type> {
  return { fieldName: name, fieldType: type };
}

/**
 * Makes every `field` inside a value optional, for `Fields`.
 *
 * @example
 * ```ts
 * import { action, field, ofType, optionalFields, string, surround, token } from "twintype/parsec";
 * import type { Fields, Parsed } from "twintype/parsec";
 *
 * const name = action(token("\\w+"), (name) => field(name, ofType<string>()));
 * const option = action(surround(string("["), name, string("]")), (inner) => optionalFields(inner));
 * type Options = Fields<Parsed<typeof option, "[port]">>; //=> { port?: string }
 * ```
 */
export function optionalFields<const Value>(value: Value): { optionalFields: Value } {
  return { optionalFields: value };
}

interface OptionalField<Name, Type> extends Field<Name, Type> {
  isOptional: true;
}

/** A part of the value whose fields are all optional. */
interface OptionalPart<Value> {
  optionalFields: Value;
}

type MarkOptional<Value extends Indexable> =
  Value extends unknown ?
    string extends keyof Value ? OptionalPart<Value>
    : "fieldType" extends keyof Value ? OptionalField<Value["fieldName"], Value["fieldType"]>
    : "optionalFields" extends keyof Value ? Value
    : OptionalPart<Value>
  : never;

/**
 * One level further down. A field stays where it is. A dictionary has every key, and is not a field for that. What is
 * iterable and no list is a string.
 */
type Below<Value extends Indexable> = Value extends unknown ? BelowWith<Value, keyof Value> : never;

/** TypeScript 5.9 and 6 list the keys anew at each `keyof`, and a string or a list has about fifty. */
type BelowWith<Value extends Indexable, Keys> =
  string extends Keys ? Usable<Value[string]>
  : "fieldType" extends Keys ? Value
  : "declares" extends Keys ? Value["declares"]
  : ListKey extends Keys ? Value[number]
  : typeof Symbol.iterator extends Keys ? never
  : "optionalFields" extends Keys ? MarkOptional<Sealed<Below<Value["optionalFields"]>>>
  : Value[keyof Value];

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
  : AllFields<Sealed<Below<Below<Values>>>, Depth["next"]>;

/** The type of the fields that have one name. A name that is not known could be that of any of them. */
type TypeOfField<F extends Indexable, Repeated> =
  string extends F["fieldName"] ? Either<F> | (true extends IsOptionalField<F> ? undefined : never)
  : Repeated extends "either" ? Either<F>
  : TypesOf<F>["~takes"] extends ((value: infer Both) => void) | undefined ? Both
  : unknown;

/** A field's type may also be given as a value, such as one from the context. */
type TypesOf<F extends Indexable> =
  F extends unknown ?
    "~takes" extends keyof F["fieldType"] ?
      F["fieldType"]
    : OfType<Declared<F["fieldType"]>>
  : never;

type Either<F extends Indexable> = (TypesOf<F>["~type"] & {})[0];

type IsOptionalField<F> =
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
  true extends IsOptionalField<F> ? SomeOptional<ByName<F>, Repeated>["object"]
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
