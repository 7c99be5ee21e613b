/** The first parameter alone, with its name where the compiler can keep it. */
type FirstOf<Args extends unknown[], Rest extends unknown[]> =
  Args extends [...infer First extends [unknown], ...Rest] ?
    First extends [Args[0]] ?
      First
    : [Args[0]]
  : [Args[0]];

/** A signature for each number of arguments that one call may take. */
type Curried<Args extends unknown[], Return, Taken extends unknown[] = []> =
  Args extends [unknown, ...infer Rest extends [unknown, ...unknown[]]] ?
    ((...args: [...Taken, ...FirstOf<Args, Rest>]) => Curried<Rest, Return>) &
      Curried<Rest, Return, [...Taken, ...FirstOf<Args, Rest>]>
  : (...args: [...Taken, ...Args]) => Return;

/**
 * The curried form of a function type. Each call takes one or more arguments, and the call that brings the
 * last required one gives the result; optional and rest arguments go in that call.
 *
 * It sees the last overload, with any type parameters erased.
 *
 * @example
 * ```ts
 * import type { Curry } from "twintype/types";
 *
 * declare const pad: Curry<(width: number, fill: string, text: string) => string>;
 *
 * const a: string = pad(4)("0")("7");
 * const b: string = pad(4, "0")("7");
 * ```
 */
export type Curry<F extends (...args: never) => unknown> =
  unknown extends F ? F
  : F extends (...args: infer Args) => infer Return ? Curried<Args, Return>
  : never;
