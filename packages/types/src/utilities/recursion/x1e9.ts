import type { Throw } from "../errors/throw.ts";

/**
 * A step that is still to be taken by {@link x1e9}. Written inside a type alias, its argument is not
 * evaluated until then, so the recursion adds nothing to the compiler's depth of 100.
 *
 * @example
 * ```ts
 * import type { Defer, Result, x1e9 } from "twintype/types";
 *
 * type Strip<S> = S extends `0${infer Rest}` ? Defer<Strip<Rest>> : Result<S>;
 * type Seven = x1e9<Strip<"007">>; //=> "7"
 * ```
 */
export interface Defer<Next> {
  readonly "~done": false;
  readonly "~next": Next;
}

/**
 * The last step of a deferred recursion: {@link x1e9} stops here and gives `Value`.
 *
 * @example
 * ```ts
 * import type { Result, x1e9 } from "twintype/types";
 *
 * type One = x1e9<Result<1>>; //=> 1
 * ```
 */
export interface Result<Value> {
  readonly "~done": true;
  readonly "~next": Result<Value>;
  readonly "~value": Value;
}

// Steps are read by index and never related to each other: a relation would walk all that they hold.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- lets a generic step be indexed to any depth
type Step = any;

type FiveSteps<S extends Step[]> = S[0]["~next"]["~next"]["~next"]["~next"]["~next"];

/** True when all of `S` has reached a `Result`, or some of it is not a step at all. */
type Stopped<Done> =
  unknown extends Done ? true
  : false extends Done ? false
  : true;

// Two nested loops, since one loop ends at the compiler's 1,000 tail calls.
type Batch<S extends Step[], Taken extends 0[] = []> =
  Taken["length"] extends 100 ? S
  : Stopped<S[0]["~done"]> extends true ? S
  : Batch<[FiveSteps<[FiveSteps<S>]>], [...Taken, 0]>;

type Batches<S extends Step[]> =
  Stopped<S[0]["~done"]> extends false ? Batches<Batch<S>>
  : unknown extends S[0]["~done"] ? Throw<"x1e9: a step must be a Defer or a Result">
  : S[0]["~value"];

/** Most recursions are short, and end here without paying for a batch. */
type Start<S extends Step[]> = false extends S[0]["~done"] ? Batches<S> : S[0]["~value"];

/**
 * Takes {@link Defer} steps until it reaches a {@link Result}, and pays only for the steps taken.
 *
 * The ceiling is the compiler's 5 million instantiations for one expression, not the 10⁹ of the name:
 * a cheap step runs 100,000 times, and a costly one fewer.
 *
 * @example
 * ```ts
 * import type { Defer, Result, x1e9 } from "twintype/types";
 *
 * type Grow<S extends string> = S extends "xxx" ? Result<S> : Defer<Grow<`x${S}`>>;
 * type Three = x1e9<Grow<"">>; //=> "xxx"
 * ```
 */
export type x1e9<First> = First extends unknown ? Start<[FiveSteps<[First]>]> : never;
