import type { IsAny } from "./top-and-bottom.ts";

type IsTupleMember<T, Options> =
  T extends readonly unknown[] ?
    number extends T["length"] ?
      Options extends { fixedLengthOnly: false } ?
        "0" extends keyof T ? true
        : T extends readonly [...unknown[], unknown] ? true
        : false
      : false
    : true
  : false;

/**
 * Whether `T` is an array of bounded length. With `{ fixedLengthOnly: false }`, a tuple with a rest element
 * counts too. `any`, and a union of tuples with other types, give `boolean`.
 *
 * @example
 * ```ts
 * import type { IsTuple } from "twintype/types";
 *
 * type Yes = IsTuple<readonly [1, 2?]>; //=> true
 * type No = IsTuple<number[]>; //=> false
 * type Open = IsTuple<[1, ...2[]], { fixedLengthOnly: false }>; //=> true
 * ```
 */
export type IsTuple<T, Options extends { fixedLengthOnly?: boolean } = {}> =
  [T] extends [never] ? false
  : IsAny<T> extends true ? boolean
  : IsTupleMember<T, Options>;
