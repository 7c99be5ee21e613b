import type { Walk } from "./walk.ts";

type ValueFrom<Outcome> =
  Outcome extends { outcome: "found"; value: infer Value } ? Value
  : Outcome extends { outcome: "lost"; error: infer Error } ? Error
  : unknown;

/**
 * What reading a path gives, with `undefined` where a step may be missing: an optional key, an array
 * index, a record key, or a key that only some members of a union have.
 *
 * A path that does not exist gives a `Throw`, and one too wide to follow gives `unknown`.
 *
 * @example
 * ```ts
 * import type { Get, Throw } from "twintype/types";
 *
 * type Order = { id: number; lines: { sku: string }[] };
 * type Id = Get<Order, "id">; //=> number
 * type Sku = Get<Order, "lines.0.sku">; //=> string | undefined
 * type Typo = Get<Order, "lines.0.sk">; //=> Throw<"'sk' is not a key of 'lines.0'">
 * ```
 */
export type Get<T, Path extends string> = T | Path extends unknown ? ValueFrom<Walk<T, Path>> : never;

/**
 * The type declared at a path, which is what may be written there. Unlike `Get`, it adds no `undefined`
 * for the steps on the way.
 *
 * @example
 * ```ts
 * import type { ValueAt } from "twintype/types";
 *
 * type Order = { lines?: { sku: string; note?: string }[] };
 * type Sku = ValueAt<Order, "lines.0.sku">; //=> string
 * type Note = ValueAt<Order, "lines.0.note">; //=> string | undefined
 * ```
 */
export type ValueAt<T, Path extends string> =
  T | Path extends unknown ? ValueFrom<Walk<T, Path, never>> : never;

type Verdict<Outcome> =
  Outcome extends { outcome: "found" } ? true
  : Outcome extends { outcome: "lost" } ? false
  : boolean;

/**
 * Whether a path exists in some member of `T`, exactly and at any depth. It is `boolean` for a path too
 * wide to follow.
 *
 * @example
 * ```ts
 * import type { IsPath } from "twintype/types";
 *
 * type Dir = { name: string; up?: Dir };
 * type Yes = IsPath<Dir, "up.up.up.name">; //=> true
 * type No = IsPath<Dir, "up.up.nome">; //=> false
 * ```
 */
export type IsPath<T, Path extends string> = T | Path extends unknown ? Verdict<Walk<T, Path>> : never;

type Refusal<Outcome> = Outcome[keyof Outcome & "refusal"];

/**
 * A parameter type that admits `Path` if it exists in `T`. Otherwise the error names the bad segment and the
 * keys that could stand there, which the editor also offers as completions.
 *
 * @example
 * ```ts
 * import type { Get, ValidPath } from "twintype/types";
 *
 * declare function get<T, Path extends string>(from: T, path: ValidPath<T, Path>): Get<T, Path>;
 *
 * type Dir = { name: string; up?: Dir };
 * declare const dir: Dir;
 * get(dir, "up.up.name");
 * get(dir, "up.up.nome"); //! 'nome' is not a key of 'up.up'
 * ```
 */
export type ValidPath<T, Path extends string> =
  T | Path extends unknown ?
    Path extends unknown ?
      IsPath<T, Path> extends true ?
        Path
      : // With `string &`, a function body can use its path as a string, and a template argument is not widened.
        string & Refusal<Walk<T, Path>>
    : never
  : never;
