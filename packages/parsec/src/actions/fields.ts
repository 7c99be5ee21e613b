// Descriptions of an object's fields. They are plain data, which the type `Fields` reads.
import type { Field, OfType } from "@twintype/types/grammar";

/**
 * Stands for the type `T`, where there is no value of it. At run time it is an empty object.
 *
 * @example
 * ```ts
 * import { action, field, ofType, token, type Fields, type Parsed } from "twintype/parsec";
 *
 * const date = action(token("\\w+"), (name) => field(name, ofType<Date | number>()));
 * type Values = Fields<Parsed<typeof date, "due">>; //=> { due: Date | number }
 * ```
 */
export function ofType<T>(): OfType<T> {
  return {};
}

/**
 * Declares that an object has a field of this name, whose type `ofType` gives. `Fields` makes that object's type.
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
