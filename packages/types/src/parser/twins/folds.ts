import type { Fn } from "../../utilities/fn/fn.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Applied } from "./apply.ts";
import type { At } from "./values.ts";

type IsArray<Value> =
  string extends keyof Value ? false
  : "findIndex" extends keyof Value ? true
  : false;

export type StepAfter<Value, Steps extends Indexable, Index extends string> =
  IsArray<Steps[Index]> extends true ? [Value, ...Steps[Index]] : [Value, Steps[Index]];

type StepBefore<Value, Steps extends Indexable, Index extends string> =
  IsArray<Steps[Index]> extends true ? [...Steps[Index], Value] : [Steps[Index], Value];

interface FromLeft<F extends Indexable, Steps extends Indexable, Index extends Count, Value> extends Running {
  next: Index["text"] extends keyof Steps ?
    FromLeft<F, Steps, Index["next"], Applied<F, StepAfter<Value, Steps, Index["text"]>>>
  : Finished<Value>;
}

/** The indexes of a tuple, last first. */
interface Indexes<Text, Earlier> {
  text: Text;
  earlier: Earlier;
}

interface ToLast<
  F extends Indexable,
  Steps extends Indexable,
  Index extends Count,
  Seen extends Indexable,
  Value,
> extends Running {
  next: Index["text"] extends keyof Steps ?
    ToLast<F, Steps, Index["next"], Indexes<Index["text"], Seen>, Value>
  : FromRight<F, Steps, Seen, Value>;
}

interface FromRight<
  F extends Indexable,
  Steps extends Indexable,
  Index extends Indexable,
  Value,
> extends Running {
  next: Index["text"] extends string ?
    FromRight<F, Steps, Index["earlier"], Applied<F, StepBefore<Value, Steps, Index["text"]>>>
  : Finished<Value>;
}

interface Loops<F extends Indexable, Steps extends Indexable, Seed> {
  left: FromLeft<F, Steps, Zero, Seed>;
  right: ToLast<F, Steps, Zero, {}, Seed>;
}

export type Fold<F extends Indexable, Steps extends Indexable, Seed, From extends "left" | "right"> =
  Steps extends unknown ?
    Steps["length"] extends 0 ? Seed
    : number extends Steps["length"] ? Seed | At<F, "output">
    : Drive<Loops<F, Steps, Seed>[From], "21">["value"]
  : never;

/** The type-level side of `foldLeft(f)`. */
export interface FoldLeftFn<in out F extends Fn> extends Fn {
  "~twin": "foldLeft";
  step: F;
  return: Fold<F, At<this["arg"], 1>, At<this["arg"], 0>, "left">;
}

/** The type-level side of `foldRight(f)`. */
export interface FoldRightFn<in out F extends Fn> extends Fn {
  "~twin": "foldRight";
  step: F;
  return: Fold<F, At<this["arg"], 0>, At<this["arg"], 1>, "right">;
}
