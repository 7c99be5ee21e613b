import type { Stage } from "../../internal/generic.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { GetByConstraint, ValidPathByConstraint, ValueAtByConstraint } from "./by-constraint.ts";
import type { Follow, RefusalFrom, ValueFrom } from "./follow.ts";

// `Sneaky` keeps the compiler from looking into the walk of a path that is generic too, which takes long and finds nothing.
interface Gets<T, Path extends string> {
  known: ValueFrom<Follow<T, Path>>;
  generic: Sneaky<Path, GetByConstraint<T, Path>, unknown>;
}

/**
 * What reading a path gives, with `undefined` where a step may be missing: an optional key, an array
 * index, a record key, or a key that only some members of a union have.
 *
 * An index may be written `lines.0` or `lines[0]`. A path that does not exist gives a `Throw`, and one too
 * wide to follow gives `unknown`. Under `T extends Base`, the result can be used as what the path holds in `Base`.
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
export type Get<T, Path extends string> = T | Path extends unknown ? Gets<T, Path>[Stage<T>] : never;

type ValueIfFound<Outcome> = Outcome extends { outcome: "found"; value: infer Value } ? Value : unknown;

interface LooseGets<T, Path extends string> {
  known: ValueIfFound<Follow<T, Path>>;
  generic: Gets<T, Path>["generic"];
}

/**
 * {@link Get} for a function that takes any path, since data may have more than its type says. A path that does not
 * exist gives `unknown`.
 *
 * @example
 * ```ts
 * import type { LooseGet } from "twintype/types";
 *
 * type Port = LooseGet<{ db: { port: number } }, "db.port">; //=> number
 * type Other = LooseGet<{ db: { port: number } }, "db.host">; //=> unknown
 * ```
 */
export type LooseGet<T, Path extends string> =
  T | Path extends unknown ? LooseGets<T, Path>[Stage<T>] : never;

interface ValuesAt<T, Path extends string> {
  known: ValueFrom<Follow<T, Path, never>>;
  generic: Sneaky<Path, ValueAtByConstraint<T, Path>, unknown>;
}

/**
 * The type declared at a path, which is what may be written there. Unlike `Get`, it adds no `undefined`
 * for the steps on the way.
 *
 * A path that does not exist gives a `Throw`, and one too wide to follow gives `unknown`.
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
export type ValueAt<T, Path extends string> = T | Path extends unknown ? ValuesAt<T, Path>[Stage<T>] : never;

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
export type IsPath<T, Path extends string> = T | Path extends unknown ? Verdict<Follow<T, Path>> : never;

// With `string &`, a function body can use its path as a string, and a template argument is not widened.
type Checked<T, Path extends string> =
  Path extends unknown ?
    IsPath<T, Path> extends true ?
      Path
    : string & RefusalFrom<Follow<T, Path>>
  : never;

interface ValidPaths<T, Path extends string> {
  known: Checked<T, Path>;
  generic: ValidPathByConstraint<T, Path>;
}

/**
 * A parameter type that admits `Path` if it exists in `T`. Otherwise the error names the bad segment and the
 * keys that could stand there, which the editor also offers as completions. Under `T extends Base`, it admits
 * the paths of `Base`.
 *
 * A path too wide to follow, such as `string`, is refused.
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
  // The false branch is never taken. It is where a call infers `Path` from its argument.
  T | Path extends unknown ? ValidPaths<T, Path>[Stage<T>] : Path;
