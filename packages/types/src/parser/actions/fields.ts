// Lets a text declare the fields of an object, as a route does its params. A parsed value can only hold a
// description of a type, since the run time must make the same value. `Fields` reads the descriptions.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { FormOf } from "../shapes/exact.ts";

/** The type of `ofType<T>()`. */
export interface OfType<in out T> {
  readonly "~type": T;
  readonly "~takes": (value: T) => void;
}

/** A field that was found. */
interface Found<Name, Type, IsOptional> {
  "~found": true;
  name: Name;
  type: Type;
  isOptional: IsOptional;
}

/** A part of the value whose fields are all optional. */
interface Optional<Value> {
  optionalFields: Value;
}

type MarkOptional<Value extends Indexable> =
  Value extends unknown ?
    "~found" extends keyof Value ? Found<Value["name"], Value["type"], true>
    : "optionalFields" extends keyof Value ? Value
    : Optional<Value>
  : never;

/** One level further down. */
type Inside<Value extends Indexable> =
  Value extends unknown ?
    "~found" extends keyof Value ? FoundOrNothing<Value>
    : "fieldType" extends keyof Value ? Found<Value["fieldName"], Value["fieldType"], false>
    : "declares" extends keyof Value ? Value["declares"]
    : "optionalFields" extends keyof Value ? MarkOptional<Sealed<Inside<Value["optionalFields"]>>>
    : FormOf<Value> extends "list" ? Value[number]
    : FormOf<Value> extends "object" ? Value[keyof Value]
    : never
  : never;

/** A dictionary has every key, and is not a field for that. */
type FoundOrNothing<Value> =
  Value extends unknown ?
    string extends keyof Value ?
      never
    : Value
  : never;

/** The limit is for the ordinary output of a recursive grammar, which has no bottom. */
type AllFound<Values extends Indexable, Depth extends Count = Zero> =
  "~found" extends keyof Values ? FoundOrNothing<Values>
  : Depth["text"] extends "300" ? Extract<Values, { "~found": true }>
  : AllFound<Sealed<Inside<Values>>, Depth["next"]>;

/** A name that is declared twice must suit both. One that is not known could be any of those declared. */
type TypeOfField<Field extends Indexable> =
  string extends Field["name"] ?
    Field["type"]["~type"] | (true extends Field["isOptional"] ? undefined : never)
  : Field["type"]["~takes"] extends (value: infer Type) => void ? Type
  : unknown;

type RequiredName<Field extends Indexable> =
  Field extends unknown ?
    Field["isOptional"] extends true ? never
    : string extends Field["name"] ? never
    : Field["name"]
  : never;

/** For each name, the fields that declare it. */
type Layout<Field extends Indexable> =
  true extends Field["isOptional"] ?
    { [Each in Field as Extract<Each["name"], RequiredName<Field>>]: Each } & {
      [Each in Field as Exclude<Each["name"], RequiredName<Field>>]?: Each;
    }
  : { [Each in Field as Each["name"]]: Each };

// The mapped type stands in an interface so that hovers show its members, and not the name of an alias.
interface ObjectOf<Members extends Indexable> {
  object: { [Name in keyof Members]: TypeOfField<Members[Name] & {}> };
}

/**
 * The type of an object with every `field` that a parsed value holds, at any depth. A field inside `optionalFields`
 * is optional, and a name that is declared twice must suit both types. In an object that has the key `declares`,
 * only that member is searched.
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
export type Fields<Value> =
  keyof Value extends unknown ? ObjectOf<Sealed<Layout<Sealed<AllFound<Sealed<Value>>>>>>["object"] : never;
