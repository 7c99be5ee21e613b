// The type-level side of `join`.
import type { Indexable } from "../../internal/indexable.ts";
import type { Fn } from "../../utilities/fn/fn.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { FormOf, IsTuple, IsUndefined } from "../shapes/exact.ts";
import type { IsOneLiteral } from "../text/text.ts";

/** Where to go on once a nested list is done. */
export interface Resume<Parts, Index, Outer> {
  parts: Parts;
  index: Index;
  outer: Outer;
}

/** Unions would multiply into more members than the compiler allows, so each widens the result to `string`. */
interface Joining<
  Parts extends Indexable,
  Index extends Count,
  Outer extends Indexable,
  Text extends string,
> extends Running {
  part: Parts[Index["text"]];
  next: Index["text"] extends keyof Parts ?
    FormOf<this["part"]> extends "primitive" ?
      IsOneLiteral<this["part"]> extends true ?
        Joining<Parts, Index["next"], Outer, `${Text}${this["part"]}`>
      : Finished<string>
    : IsTuple<this["part"]> extends true ?
      Joining<this["part"], Zero, Resume<Parts, Index["next"], Outer>, Text>
    : IsUndefined<this["part"]> extends "yes" ? Joining<Parts, Index["next"], Outer, Text>
    : Finished<string>
  : "parts" extends keyof Outer ? Joining<Outer["parts"], Outer["index"], Outer["outer"], Text>
  : Finished<Text>;
}

export type Joined<Value> = Drive<Joining<[Value], Zero, {}, "">, "21">["value"] & string;

/** The type-level side of `join`. */
export interface JoinFn extends Fn {
  "~twin": "join";
  output: string;
  return: Joined<this["arg"]>;
}
