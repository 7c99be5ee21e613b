// What a union of routes says about one level of a type. The edits by path are built on these.

import type { Stage } from "../../internal/generic.ts";
import type { HasIndex } from "../../internal/members.ts";
import type { DottedKey } from "./dotted-key.ts";
import type { Follow } from "./follow.ts";
import type { IsPath, ValidPath } from "./get.ts";
import type { Spelled } from "./step.ts";

/** The first keys of the routes. */
export type FirstOf<Among> = Among extends [infer First, ...unknown[]] ? First : never;

/** Whether each route starts at a key that `T` declares by that very name, with no index signature to think of. */
export type IsNamed<T, Among> =
  FirstOf<Among> extends keyof T ?
    HasIndex<T> extends true ?
      false
    : true
  : false;

/** The first keys of the routes that have no other. */
export type Ends<Among> = Among extends [infer Last] ? Last : never;

/** What is left of the routes that go on through `Key`. A first key such as `${number}` goes through each position. */
export type Through<Among, Key> =
  Key extends string | number ?
    Among extends [infer First, infer Second, ...infer Rest] ?
      `${Key}` extends First ?
        [Second, ...Rest]
      : never
    : never
  : never;

/** Whether a route ends at `Key`, and takes in all that `Key` stands for. */
export type EndsAt<Among, Key> =
  Key extends string | number ?
    `${Key}` extends Ends<Among> ?
      true
    : false
  : false;

/**
 * The routes that start at just some of what `Key` stands for, as `0.name` does in an array, and `ada.name` in a
 * record. Each is changed to start at `Key` itself. Those that start at one of `Named` are left to that property.
 */
export type Into<Among, Key, Named> =
  Key extends string | number ?
    Among extends [infer First, ...infer Rest] ?
      First extends Spelled<Named> ? never
      : `${Key}` extends First ? never
      : First extends `${Key}` ? [`${Key}`, ...Rest]
      : never
    : never
  : never;

type Admitted<T, Paths> =
  Paths extends string ?
    Follow<T, Paths> extends { outcome: "found" } ? Paths
    : boolean extends IsPath<T, Paths> ? DottedKey<T>
    : ValidPath<T, Paths>
  : never;

interface Constraints<T, Paths> {
  known: Admitted<T, Paths>;
  generic: DottedKey<T>;
}

/**
 * The constraint on the paths of an edit. It follows just the paths that were written, so it is exact at any depth and
 * quick on any type. Only a path that is generic, or too wide to follow, is looked up among all the paths.
 */
export type PathsOf<T, Paths> = Constraints<T, Paths>[Stage<T | Paths>];
