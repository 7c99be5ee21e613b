import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { Throw } from "../errors/throw.ts";
import type { Defer, Result, x1e9 } from "../recursion/x1e9.ts";
import type { Reading, Readings } from "./readings.ts";
import type { Child, IsPlainStep, PathKey, PlainChild } from "./step.ts";

/** A path as the list of its keys, with no question left of dots and brackets. */
export type Route = string[];

/** The walk reached the end of the path. */
export interface Found<Value, Keys> {
  outcome: "found";
  route: Keys;
  value: Value;
}

/** The walk met a segment such as `string`, which may or may not be a key. */
export interface Unsure<Keys> {
  outcome: "unsure";
  route: Keys;
  error: Throw<"the path is too wide to check: use a literal">;
  refusal: this["error"];
}

/** The walk met a segment that is none of `Keys`. `Taken` is the text of the path before it. */
export interface Lost<Taken extends string, Segment extends string, Keys extends string | number> {
  outcome: "lost";
  error: Throw<
    Taken extends "" ? `'${Segment}' is not a key`
    : `'${Segment}' is not a key of '${Taken extends `${infer Parent}.` ? Parent : Taken}'`
  >;
  refusal: Refusal<this["error"], Taken, Literal<Keys> & `${Segment}${string}`, Keys>;
}

// Completions are literals only: a pattern might admit the very path that was refused.
type Literal<Key extends string | number> =
  Key extends number ? "0"
  : IsWideKey<Key> extends true ? never
  : Key;

/**
 * A segment that is still being typed gets its completions. Any other gets the keys after the message,
 * where a long list of them cannot push the message out of what the compiler prints.
 */
type Refusal<Error, Taken extends string, Completions extends string, Keys> =
  [Keys] extends [never] ? Error
  : [Completions] extends [never] ? Error & { keys: Keys }
  : Error | `${Taken}${Completions}`;

type Segments<Path> = Path extends `${infer Key}.${infer Rest}` ? [Key, ...Segments<Rest>] : [Path];

/** Takes the reading `Next` as one step into `T`. `Keys` are the keys of the steps before it. */
type Take<T, Next, Absent, Taken extends string, Keys extends Route> =
  Next extends Reading ?
    Next[0] extends `${PathKey<T>}` ?
      Next[1] extends string ?
        Defer<Stride<Child<T, Next[0], Absent>, Next[1], Absent, `${Taken}${Next[2]}`, [...Keys, Next[0]]>>
      : Result<Found<Child<T, Next[0], Absent>, [...Keys, Next[0]]>>
    : IsWideKey<Next[0]> extends true ?
      Result<Unsure<[...Keys, Next[0], ...(Next[1] extends string ? Segments<Next[1]> : [])]>>
    : Result<Lost<Taken, Next[0], PathKey<T>>>
  : never;

/** Most paths go through plain data, where a segment has one reading, and that costs a fraction of a `Take`. */
type Stride<T, Path extends string, Absent, Taken extends string, Keys extends Route> =
  Path extends `${infer Key}.${infer Rest}` ?
    IsPlainStep<T, Key> extends true ?
      Defer<Stride<PlainChild<T, Key, Absent>, Rest, Absent, `${Taken}${Key}.`, [...Keys, Key]>>
    : Take<T, Readings<T, Path>, Absent, Taken, Keys>
  : IsPlainStep<T, Path> extends true ? Result<Found<PlainChild<T, Path, Absent>, [...Keys, Path]>>
  : Take<T, Readings<T, Path>, Absent, Taken, Keys>;

/** A path that can be read in several ways is good if any of them is. */
type Best<Outcome> =
  [Extract<Outcome, { outcome: "found" }>] extends [never] ? Outcome : Extract<Outcome, { outcome: "found" }>;

/**
 * Follows each path through all the members of `T` at once, so the cost is linear in its length. It gives a `Found`,
 * a `Lost` or an `Unsure`. `Absent` joins the value wherever a step may be missing.
 */
export type Follow<T, Path extends string, Absent = undefined> =
  [Unmeasured<T, Path>, T, Path, Absent, 0] extends [Unmeasured<T, Path>, NoInfer<T>, Path, Absent, infer _] ?
    Sneaky<
      T | Path,
      Path extends unknown ? Best<x1e9<Stride<T, string extends Path ? string : Path, Absent, "", []>>>
      : never,
      unknown
    >
  : never;

/** The value that a walk found, the error of one that was lost, and `unknown` for one that is unsure. */
export type ValueFrom<Outcome> =
  Outcome extends { outcome: "found"; value: infer Value } ? Value
  : Outcome extends { outcome: "lost"; error: infer Error } ? Error
  : unknown;

/** What a parameter asks for in place of a path that was not found. */
export type RefusalFrom<Outcome> = Outcome[keyof Outcome & "refusal"];

/** The routes that `Paths` spell in `T`. */
export type Routes<T, Paths extends string> =
  Follow<T, Paths> extends infer Outcome ?
    Outcome extends { route: infer Keys extends Route } ?
      Keys
    : never
  : never;
