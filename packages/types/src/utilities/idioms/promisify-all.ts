import type { Scalar } from "../../internal/built-in.ts";
import type { PresentAt } from "../../internal/tuple-shape.ts";
import type { Simplify } from "../objects/simplify.ts";

/** What the promise holds, in a one-element tuple. It is `never` if `Callback` is not an error-first callback. */
type Outcome<Callback> =
  unknown extends Callback ? never
  : Callback extends (...results: infer Results) => unknown ?
    Results extends [] ? never
    : [Extract<Results[0], null | undefined> | Extract<Results[0], Error>] extends [never] ?
      unknown extends Results[0] ?
        Value<Results>
      : never
    : Value<Results>
  : never;

type Value<Results extends unknown[]> = "1" extends keyof Results ? [PresentAt<Results, "1">] : [void];

type Promised<Args, Value> =
  [Value] extends [never] ? unknown
  : [Args, Value] extends [infer Leading extends unknown[], [infer Result]] ?
    (...args: Leading) => Promise<Result>
  : unknown;

/** The promise form of one signature, or `unknown`, which adds nothing to an intersection. */
type Signature<Args> =
  Args extends [...infer Leading, infer Callback] ? Promised<Leading, Outcome<Callback>>
  : Args extends [...infer Leading, (infer Callback)?] ?
    number extends Args["length"] ?
      unknown
    : Promised<Leading, Outcome<Callback>>
  : unknown;

// The compiler pairs overloads from the last, and repeats the first where a method has fewer.
type Promisified<Method> =
  unknown extends Method ? unknown
  : Method extends (
    {
      (...args: infer A): unknown;
      (...args: infer B): unknown;
      (...args: infer C): unknown;
      (...args: infer D): unknown;
      (...args: infer E): unknown;
      (...args: infer F): unknown;
    }
  ) ?
    Signature<A> & Signature<B> & Signature<C> & Signature<D> & Signature<E> & Signature<F>
  : unknown;

type AsyncMethods<T> = {
  [
    Key in keyof T as unknown extends Promisified<NonNullable<T[Key]>> ? never : `${Key & string}Async`
  ]: Promisified<NonNullable<T[Key]>>;
};

/**
 * `T` with a `…Async` method beside each method whose last parameter is an error-first callback. The new
 * method returns a promise of the callback's first value. The last six overloads of a method are kept.
 *
 * @example
 * ```ts
 * import type { PromisifyAll } from "twintype/types";
 *
 * interface Files {
 *   read(path: string, done: (error: Error | null, text: string) => void): void;
 * }
 * type Read = PromisifyAll<Files>["readAsync"]; //=> (path: string) => Promise<string>
 * ```
 */
export type PromisifyAll<T> =
  T extends Scalar ? T
  : T extends object ? T & Simplify<AsyncMethods<T>>
  : T;
