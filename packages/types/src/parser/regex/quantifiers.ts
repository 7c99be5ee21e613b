import type { GaveUp } from "../loops/drive.ts";
import type { GreaterThan } from "../../utilities/numbers/compare.ts";
import type { Digit } from "../../internal/digits.ts";
import type { Invalid, Read, TakeWhile } from "./reader.ts";

interface Quantifier<Min, Max, IsReluctant> {
  min: Min;
  max: Max;
  isReluctant: IsReluctant;
}

type WithReluctance<Min, Max, Source> =
  Source extends `?${infer Rest}` ? Read<"quantifier", Quantifier<Min, Max, true>, Rest>
  : Read<"quantifier", Quantifier<Min, Max, false>, Source>;

type NumberOf<Digits> =
  Digits extends `0${infer Fewer extends `${Digit}${string}`}` ? NumberOf<Fewer>
  : Digits extends `${infer Value extends number}` ? Value
  : number;

type Bounded<Min extends number, Max extends number, Rest, Source> =
  number extends Min | Max ? GaveUp
  : Min extends Max ? WithReluctance<Min, Max, Rest>
  : GreaterThan<Min, Max> extends true ? Invalid<"numbers out of order in a quantifier", Source>
  : WithReluctance<Min, Max, Rest>;

type AfterMax<Min extends number, Taken extends [string, string], Source> =
  Taken[1] extends `}${infer Rest}` ?
    Taken[0] extends "" ?
      number extends Min ?
        GaveUp
      : WithReluctance<Min, undefined, Rest>
    : Bounded<Min, NumberOf<Taken[0]>, Rest, Source>
  : None;

type AfterMin<Taken extends [string, string], Source> =
  Taken[0] extends "" ? None
  : Taken[1] extends `}${infer Rest}` ? Bounded<NumberOf<Taken[0]>, NumberOf<Taken[0]>, Rest, Source>
  : Taken[1] extends `,${infer Rest}` ? AfterMax<NumberOf<Taken[0]>, TakeWhile<Rest, Digit>, Source>
  : None;

interface None {
  status: "none";
}

interface Signs {
  "*": [min: 0, max: undefined];
  "+": [min: 1, max: undefined];
  "?": [min: 0, max: 1];
}

export type StartsQuantifier = `${keyof Signs | "{"}${string}`;

/** Reads the quantifier that `Source` starts with. Braces that hold anything else are not one. */
export type ReadQuantifier<Source> =
  Source extends StartsQuantifier ?
    Source extends `${infer Lead}${infer Rest}` ?
      Lead extends keyof Signs ?
        WithReluctance<Signs[Lead][0], Signs[Lead][1], Rest>
      : AfterMin<TakeWhile<Rest, Digit>, Source>
    : never
  : None;
