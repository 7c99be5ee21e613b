import type { Indexable } from "../../internal/indexable.ts";
import type { IsExactValue, Shallow } from "../shapes/exact.ts";
import type { Applied } from "./apply.ts";

/**
 * As `Applied`, for a result that steers the parse. A twin that was written by hand is believed only on a value that
 * is exact throughout: `number extends 1 | 2 ? true : false` is `false`, though the number may well be 1.
 */
type Trusted<F extends Indexable, Value> =
  "~callee" extends keyof F ? Applied<F, Value>
  : IsExactValue<Value> extends true ? Applied<F, Value>
  : "output" extends keyof F ? F["output"]
  : unknown;

type VerdictOn<Answer> =
  [Answer] extends [never] ? "unknown"
  : boolean extends Answer ? "unknown"
  : [Answer] extends [true] ? "accepted"
  : [Answer] extends [false | null | undefined] ? "rejected"
  : "unknown";

/** Whether a `filter` with the twin `F` keeps `Value`: "accepted", "rejected" or "unknown". */
export type Verdict<F extends Indexable, Value> = VerdictOn<Shallow<Trusted<F, Value>>>;
