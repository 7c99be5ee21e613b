// The type-level side of `flat`.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Elements, IsTuple, IsUndefined, ListOf, WithoutUndefined } from "../shapes/exact.ts";
import type { Defined, Spread } from "../shapes/questions.ts";
import type { Ask, List, Question } from "../shapes/shapes.ts";
import type { ShapedFn } from "./apply.ts";

/** Adds the items of `Items` to `Done`, and gives `undefined` if it cannot tell how many there are. */
type Append<Done extends unknown[], Items extends Indexable> =
  IsTuple<Items> extends false ? undefined
  : "yes" extends IsUndefined<Items[number]> ? AppendDefined<Done, Items, Zero>
  : [...Done, ...Sealed<Items>];

type AppendDefined<Done extends unknown[], Items extends Indexable, Index extends Count> =
  Index["text"] extends "900" ? undefined
  : Index["text"] extends keyof Items ?
    IsUndefined<Items[Index["text"]]> extends "yes" ? AppendDefined<Done, Items, Index["next"]>
    : IsUndefined<Items[Index["text"]]> extends "no" ?
      AppendDefined<[...Done, Items[Index["text"]]], Items, Index["next"]>
    : undefined
  : Done;

/** A union of lists would multiply the result, so the loop works on one list of the unions of their elements. */
type Collapsed<Items extends Indexable, Places = Items> =
  IsTuple<Items> extends true ? { -readonly [Index in keyof Places]: Items[Index] } : unknown[];

/** The compiler refuses a tuple of 10,000 elements, and a loop of 1,000 rounds. */
type Flatten<Lists extends Indexable, Index extends Count, Done extends Indexable> =
  "length" extends keyof Done ?
    Index["text"] extends keyof Lists ?
      "900" extends Index["text"] ? undefined
      : "4000" extends keyof Done | keyof Lists[Index["text"]] ? undefined
      : Flatten<Lists, Index["next"], Sealed<Append<Sealed<Done>, Collapsed<Elements<Lists[Index["text"]]>>>>>
    : Done
  : undefined;

type OrAnyNumber<Result, Value extends Indexable> =
  "length" extends keyof Result ? Result
  : ListOf<WithoutUndefined<Elements<Sealed<Elements<Value>[number]>>[number]>>;

export type Flat<Value extends Indexable> = OrAnyNumber<
  IsTuple<Elements<Value>> extends true ? Flatten<Elements<Value>, Zero, []> : undefined,
  Value
>;

interface Opened extends Question<"open"> {
  answer: Sealed<Spread<this["head"]>>[number];
}

/** The type-level side of `flat`. */
export interface FlatFn extends ShapedFn {
  "~twin": "flat";
  "~shape": List<Defined<Ask<Ask<this["~input"], Opened>, Opened>>[]>;
  return: unknown extends this["arg"] ? unknown : Flat<Sealed<this["arg"]>>;
}
