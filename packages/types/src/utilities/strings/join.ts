import type { Indexable } from "../../internal/indexable.ts";
import type { AsList, Halves, List, Long, Variants } from "../../internal/tuple-shape.ts";
import type { TupleOf } from "../tuples/tuple-of.ts";
import type { Show } from "./text.ts";

type Printable = string | number | bigint | boolean;

/** By length. Reading an element by index costs a fraction of inferring it. */
interface Few<T extends Indexable, D extends string> {
  1: `${T[0]}`;
  2: `${T[0]}${D}${T[1]}`;
  3: `${T[0]}${D}${T[1]}${D}${T[2]}`;
  4: `${T[0]}${D}${T[1]}${D}${T[2]}${D}${T[3]}`;
  5: `${T[0]}${D}${T[1]}${D}${T[2]}${D}${T[3]}${D}${T[4]}`;
  6: `${T[0]}${D}${T[1]}${D}${T[2]}${D}${T[3]}${D}${T[4]}${D}${T[5]}`;
  7: `${T[0]}${D}${T[1]}${D}${T[2]}${D}${T[3]}${D}${T[4]}${D}${T[5]}${D}${T[6]}`;
  8: `${T[0]}${D}${T[1]}${D}${T[2]}${D}${T[3]}${D}${T[4]}${D}${T[5]}${D}${T[6]}${D}${T[7]}`;
}

/** `Done` is the text so far, and `Gap` is what goes before the next element: nothing, at first. */
type Joined<T extends List, Delimiter extends string, Done extends string = "", Gap extends string = ""> =
  T extends { length: infer Size extends keyof Few<[], ""> } ? `${Done}${Gap}${Few<T, Delimiter>[Size]}`
  : T extends Long ?
    Halves<T> extends [infer Left extends List, infer Right extends List] ?
      Joined<Left, Delimiter, "", Gap> extends infer Text extends string ?
        Joined<Right, Delimiter, `${Done}${Text}`, Delimiter>
      : never
    : never
  : T extends readonly [...TupleOf<8>, ...infer Rest] ?
    Joined<Rest, Delimiter, `${Done}${Gap}${Few<T, Delimiter>[8]}`, Delimiter>
  : T extends readonly [unknown, ...infer Rest] ?
    Joined<Rest, Delimiter, `${Done}${Gap}${Few<T, Delimiter>[1]}`, Delimiter>
  : T extends readonly [] ? Done
  : T extends readonly [...List, infer Final extends Printable] ? `${Done}${Gap}${string}${Final}`
  : Done | `${Done}${Gap}${string}`;

type Shown<T> = { [Index in keyof T]: Show<T[Index]> };

/** For `null`, `undefined`, `any` and optional elements. */
type JoinedLoosely<Items extends List, Delimiter> = Joined<
  Extract<Shown<Variants<AsList<Items>>>, List>,
  Show<Delimiter>
>;

/**
 * What `join(Delimiter)` gives: `null` and `undefined` are empty. A rest element leaves that part of the
 * text open.
 *
 * @example
 * ```ts
 * import type { Join } from "twintype/types";
 *
 * type Path = Join<["a", 1, true], ".">; //=> "a.1.true"
 * type Open = Join<["a", ...string[]], ".">; //=> "a" | `a.${string}`
 * ```
 */
export type Join<Items extends readonly (Printable | null | undefined)[], Delimiter extends string> =
  Items | Delimiter extends unknown ?
    Delimiter extends unknown ?
      undefined extends Items[number] | Delimiter ? JoinedLoosely<Items, Delimiter>
      : Items extends readonly Printable[] ?
        Joined<Items, Delimiter> extends infer Text extends string ?
          Text
        : never
      : JoinedLoosely<Items, Delimiter>
    : never
  : never;
