// The members of a text. At run time they are JavaScript's own.
import type * as Types from "@twintype/types";
import type { Sealed } from "@twintype/types";
import type { IsOneText, Known, List, Shallow } from "@twintype/types/grammar";
import type { Bounds, Sliced } from "./lists.ts";
import type { Test } from "./logic.ts";
import type { Traits } from "./recorder.ts";
import type { Operand, ResultOf, StandIn, ValueStandIn } from "./stand-ins.ts";
import type { Use } from "./table.ts";

type Text = Operand<string>;

/** A stand-in for a text. */
export declare class TextStandIn<
  in out Code,
  in out Type,
  Cure = "use equals, match, join, toNumber or toObject",
> extends ValueStandIn<Code, Type, Cure> {
  get length(): ResultOf<"textLength", [StandIn<Code, Type>]>;
  toUpperCase(): ResultOf<"toUpperCase", [StandIn<Code, Type>]>;
  toLowerCase(): ResultOf<"toLowerCase", [StandIn<Code, Type>]>;
  trim(): ResultOf<"trim", [StandIn<Code, Type>]>;
  slice<const Given extends Bounds>(...bounds: Given): ResultOf<"sliceText", [StandIn<Code, Type>, Given]>;
  split<const Separator extends Text>(
    separator: Separator,
  ): ResultOf<"split", [StandIn<Code, Type>, Separator]>;
  replaceAll<const Search extends Text, const Replacement extends Text>(
    search: Search,
    replacement: Replacement,
  ): ResultOf<"replaceAll", [StandIn<Code, Type>, Search, Replacement]>;
  startsWith<const Search extends Text>(
    search: Search,
  ): ResultOf<"startsWith", [StandIn<Code, Type>, Search]>;
  endsWith<const Search extends Text>(search: Search): ResultOf<"endsWith", [StandIn<Code, Type>, Search]>;
  includes<const Search extends Text>(
    search: Search,
  ): ResultOf<"includesText", [StandIn<Code, Type>, Search]>;
}

/** The methods of a stand-in, for the probe. */
export type MethodsOf<Members> = Record<Exclude<keyof Members, `~${string}` | "length">, Traits>;

export const TEXT_METHODS: MethodsOf<TextStandIn<never, never>> = {
  toUpperCase: {},
  toLowerCase: {},
  trim: {},
  slice: {},
  split: {},
  replaceAll: {},
  startsWith: {},
  endsWith: {},
  includes: {},
};

export interface TextOperations<in out U extends Use> {
  textLength: Length<U>;
  toUpperCase: ToUpperCase<U>;
  toLowerCase: ToLowerCase<U>;
  trim: Trim<U>;
  sliceText: Slice<U>;
  split: Split<U>;
  replaceAll: ReplaceAll<U>;
  startsWith: Contains<U, "", string>;
  endsWith: Contains<U, string, "">;
  includesText: Contains<U, string, string>;
}

/** The value if it is one known text, and else `string`. An enum's member gives its value. */
export type TextIn<Value, Seen = Shallow<Value>> = IsOneText<Seen> extends true ? `${Seen & string}` : string;

/** A text to look for. JavaScript finds half of a surrogate pair inside a whole one, and TypeScript 7 does not. */
type SearchIn<Value, Search extends string = TextIn<Value>> =
  Search extends "" ? ""
  : `\ud800${Search}\udc00` extends `\ud800${string}\udc00` ? Search
  : string;

/** What the entry of an operation has if it gives a text. */
export interface GivesText {
  ordinary: Known<string>;
  cost: "light";
}

interface Length<in out U extends Use> {
  exact: Types.Length<TextIn<U["first"]>>;
  ordinary: Known<number>;
  cost: "light";
}

interface ToUpperCase<in out U extends Use> extends GivesText {
  exact: string extends TextIn<U["first"]> ? string : Uppercase<TextIn<U["first"]>>;
}

interface ToLowerCase<in out U extends Use> extends GivesText {
  exact: string extends TextIn<U["first"]> ? string : Lowercase<TextIn<U["first"]>>;
}

interface Trim<in out U extends Use> extends GivesText {
  exact: Types.Trim<TextIn<U["first"]>>;
}

/** The UTF-16 units of a text. The checker cannot cut a surrogate pair. */
type Units<Whole extends string, Characters extends string[] = Sealed<Types.Split<Whole, "">>> =
  Characters["length"] extends Types.Length<Whole> ? Characters : string[];

type Rejoined<Characters extends string[]> =
  number extends Characters["length"] ? string : Types.Join<Characters, "">;

interface Slice<in out U extends Use> {
  exact: Rejoined<Sealed<Sliced<Units<TextIn<U["first"]>>, U["second"]>>>;
  ordinary: Known<string>;
  cost: "heavy";
}

interface Split<in out U extends Use> {
  exact: SearchIn<U["second"]> extends "" ? Units<TextIn<U["first"]>>
  : Types.Split<TextIn<U["first"]>, SearchIn<U["second"]>>;
  ordinary: List<Known<string>[]>;
  cost: "heavy";
}

/** JavaScript reads `$` in the replacement as a pattern, and finds an empty text inside a surrogate pair. */
type Replaced<Whole extends string, Search extends string, By extends string> =
  "" extends Search ? string
  : "$" extends By ? string
  : By extends `${string}$${string}` ? string
  : Types.ReplaceAll<Whole, Search, By>;

interface ReplaceAll<in out U extends Use> extends GivesText {
  exact: Replaced<TextIn<U["first"]>, SearchIn<U["second"]>, TextIn<U["third"]>>;
}

interface Contains<
  in out U extends Use,
  in out Before extends string,
  in out After extends string,
> extends Test {
  exact: string extends TextIn<U["first"]> | SearchIn<U["second"]> ? boolean
  : TextIn<U["first"]> extends `${Before}${SearchIn<U["second"]>}${After}` ? true
  : false;
}
