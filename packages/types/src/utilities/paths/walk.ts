import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { Throw } from "../errors/throw.ts";
import type { Defer, Result, x1e9 } from "../recursion/x1e9.ts";
import type { Child, KeyOf, KeyWithDot } from "./step.ts";

/** The walk reached the end of the path. */
export interface Found<Value> {
  outcome: "found";
  value: Value;
}

/** The walk met a segment such as `string`, which may or may not be a key. */
export interface Unsure {
  outcome: "unsure";
  error: Throw<"the path is too wide to check: use a literal">;
  refusal: this["error"];
}

/** The walk met a segment that is none of `Keys`. `Taken` is the path before it, with its last dot. */
export interface Lost<Taken extends string, Segment extends string, Keys extends string | number> {
  outcome: "lost";
  error: Throw<
    Taken extends `${infer Parent}.` ? `'${Segment}' is not a key of '${Parent}'`
    : `'${Segment}' is not a key`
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

/** A way to read the start of a path: a key, and the rest if there is any. */
type Reading = [key: string, rest?: string];

type BySegment<Path extends string> = Path extends `${infer Key}.${infer Rest}` ? [Key, Rest] : [Path];

type ByDottedKey<Path extends string, Key> =
  Key extends string ?
    Path extends Key ? [Path]
    : IsWideKey<Key> extends true ? never
    : Path extends `${Key}.${infer Rest}` ? [Key, Rest]
    : never
  : never;

/** Where a declared key spans segments, the first segment alone counts only if it is a key too. */
type Readings<T, Path extends string, Dotted = ByDottedKey<Path, KeyWithDot<T>>> =
  [Dotted] extends [never] ? BySegment<Path>
  : Dotted | (string extends KeyOf<T> ? never : Extract<BySegment<Path>, [`${KeyOf<T>}`, string?]>);

type Take<T, Next, Absent, Taken extends string> =
  Next extends Reading ?
    Next[0] extends `${KeyOf<T>}` ?
      Next[1] extends string ?
        Defer<
          Take<
            Child<T, Next[0], Absent>,
            Readings<Child<T, Next[0], Absent>, Next[1]>,
            Absent,
            `${Taken}${Next[0]}.`
          >
        >
      : Result<Found<Child<T, Next[0], Absent>>>
    : IsWideKey<Next[0]> extends true ? Result<Unsure>
    : Result<Lost<Taken, Next[0], KeyOf<T>>>
  : never;

/** A path that can be read in several ways is good if any of them is. */
type Best<Outcome> =
  [Extract<Outcome, { outcome: "found" }>] extends [never] ? Outcome : Extract<Outcome, { outcome: "found" }>;

/** Follows each path through all the members of `T` at once, so the cost is linear in its length. */
export type Walk<T, Path extends string, Absent = undefined> =
  [Unmeasured<T, Path>, T, Path, 0] extends [Unmeasured<T, Path>, T, Path, infer _] ?
    Sneaky<
      T | Path,
      Path extends unknown ? Best<x1e9<Take<T, Readings<T, string extends Path ? string : Path>, Absent, "">>>
      : never,
      unknown
    >
  : never;
