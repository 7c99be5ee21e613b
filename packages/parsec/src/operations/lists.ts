// The members of a list. At run time they are JavaScript's own. loops.ts has those that take a function.
import type * as Types from "@twintype/types";
import type { Sealed } from "@twintype/types";
import type {
  BareList,
  Copy,
  Indexable,
  IsOneLiteral,
  IsTuple,
  IsUndefined,
  Item,
  Known,
  List,
  ListOf,
  Shallow,
  Undefined,
} from "@twintype/types/grammar";
import type { NameOf, Tagged } from "./code.ts";
import type { AreEqual, Test } from "./logic.ts";
import type { IndexStandIn, ItemStandIn, NumberOf, TotalStandIn } from "./loops.ts";
import type { ValueAt } from "./members.ts";
import type { Anything, MemberStandIn, Operand, ResultOf, StandIn, ValueStandIn } from "./stand-ins.ts";
import type { Use } from "./table.ts";
import type { MethodsOf, TextIn } from "./texts.ts";

/** The arguments of `slice`. They are inferred as a tuple, since only then does the type say which were given. */
export type Bounds = readonly [start?: Operand<number>, end?: Operand<number>];

/** `Loop` is the code that names the loop. */
type Visited<Code, Type, Loop = Code> = [
  item: ItemStandIn<Loop, Sealed<Type>[number]>,
  index: IndexStandIn<Loop>,
  list: StandIn<Code, Type>,
];

type Visitor<Code, Type, Result> = (...values: Visited<Code, Type>) => Result;

/** Each method names its loop differently, so that a `filter` inside a `map` of the same list is exact. */
type Searcher<Method, Code, Type, Verdict> = (
  ...values: Visited<Code, Type, Tagged<Method, Code>>
) => Verdict;

type Kept<Method, Code, Type, Verdict> = ResultOf<
  "filter",
  [StandIn<Code, Type>, NameOf<Tagged<Method, Code>>, Verdict]
>;
type Totalling<Code> = Tagged<"total", Code>;
type CountOf<Items> = ResultOf<"listLength", [Items]>;

declare class ListMethods<in out Code, in out Type, Cure> extends ValueStandIn<Code, Type, Cure> {
  map<const Result extends Anything>(
    fn: Visitor<Code, Type, Result>,
  ): ResultOf<"each", [StandIn<Code, Type>, NameOf<Code>, Result]>;
  filter<const Verdict extends Anything>(
    test: Searcher<"test", Code, Type, Verdict>,
  ): Kept<"test", Code, Type, Verdict>;
  find<const Verdict extends Anything>(
    test: Searcher<"find", Code, Type, Verdict>,
  ): ResultOf<"element", [Kept<"find", Code, Type, Verdict>, 0]>;
  some<const Verdict extends Anything>(
    test: Searcher<"some", Code, Type, Verdict>,
  ): ResultOf<"lessThan", [0, CountOf<Kept<"some", Code, Type, Verdict>>]>;
  every<const Verdict extends Anything>(
    test: Searcher<"every", Code, Type, Verdict>,
  ): ResultOf<"equals", [CountOf<Kept<"every", Code, Type, Verdict>>, CountOf<StandIn<Code, Type>>]>;
  /** The total so far may be anything, so it has no members: read it with helpers. */
  reduce<const Result extends Anything, const Initial extends Anything>(
    fn: (total: TotalStandIn<Totalling<Code>>, ...values: Visited<Code, Type, Totalling<Code>>) => Result,
    initial: Initial,
  ): ResultOf<"reduce", [StandIn<Code, Type>, NameOf<Totalling<Code>>, Result, Initial]>;
  flat(): ResultOf<"flatList", [StandIn<Code, Type>]>;
  join<const Given extends readonly [separator?: Operand<string>]>(
    ...separator: Given
  ): ResultOf<"joinList", [StandIn<Code, Type>, Given]>;
  includes<const Search>(search: Search): ResultOf<"includes", [StandIn<Code, Type>, Search]>;
  at<const Index extends Operand<number>>(index: Index): ResultOf<"element", [StandIn<Code, Type>, Index]>;
  slice<const Given extends Bounds>(...bounds: Given): ResultOf<"slice", [StandIn<Code, Type>, Given]>;
}

type ListCure = "use its methods, or flat to add to it";

/** A stand-in for a list. */
export declare class ListStandIn<in out Code, in out Type, Cure = ListCure> extends ListMethods<
  Code,
  Type,
  Cure
> {
  get length(): CountOf<StandIn<Code, Type>>;
}

/** A stand-in for a list of known length. It comes with `ElementStandIns`, since only a real tuple can be destructured. */
export declare class TupleStandIn<in out Code, in out Type, Cure = ListCure> extends ListMethods<
  Code,
  Type,
  Cure
> {
  flat(): ResultOf<"flatList", [StandIn<Code, Type>]>;
  /** The real tuple's would take the stand-ins of lists for other values. */
  flat(depth: number | undefined): StandIn<["constant", unknown], unknown>;
}

export type ElementStandIns<Code, Type, Places = Types.TupleOf<Sealed<Type>["length"]>> =
  Places extends unknown ? { readonly [Index in keyof Places]: MemberStandIn<Code, Type, NumberOf<Index>> }
  : never;

const VISITS = { callbackArity: 3 };

export const LIST_METHODS: MethodsOf<ListStandIn<never, never>> = {
  map: VISITS,
  filter: VISITS,
  find: VISITS,
  some: VISITS,
  every: VISITS,
  reduce: { callbackArity: 4 },
  flat: {},
  join: {},
  includes: {},
  at: {},
  slice: {},
};

export interface ListOperations<in out U extends Use> {
  listLength: Length<U>;
  element: Element<U>;
  slice: Slice<U>;
  includes: Includes<U>;
  joinList: Join<U>;
}

interface Length<in out U extends Use> {
  exact: IsTuple<U["first"]> extends true ? U["first"]["length"] : number;
  ordinary: Known<number>;
  cost: "free";
}

type IsInteger<Value, Seen = Shallow<Value>> =
  [Seen, IsOneLiteral<Seen>, `${Seen & number}`] extends [number, true, `${bigint}`] ? true : false;

/** The items of a value that was a list when the action was typed, and may since have been widened. */
type ItemOf<Items extends Indexable> = Items[number];

interface Element<in out U extends Use> {
  exact: IsInteger<U["second"]> extends true ? ValueAt<U["first"], U["second"]>
  : ItemOf<U["first"]> | undefined;
  ordinary: Item<U["first"]> | Undefined;
  cost: "light";
}

type IsBound<Value> = IsUndefined<Value> extends "yes" ? true : IsInteger<Value>;

type IndexesOf<Places> = { [Index in keyof Places]: Index };

type ItemsAt<Items extends Indexable, Indexes> = {
  readonly [At in keyof Indexes]: Items[Indexes[At] & string];
};

/** `items.slice(...bounds)`. The utility would walk deep items, so it is given their indexes. */
export type Sliced<Items extends Indexable, Given extends Indexable> =
  IsTuple<Items> | IsTuple<Given> | IsBound<Given[0]> | IsBound<Given[1]> extends true ?
    Copy<
      ItemsAt<
        Items,
        Types.Slice<
          Sealed<IndexesOf<Types.TupleOf<Items["length"]>>>,
          Given[0] extends number ? Given[0] : 0,
          Given[1]
        >
      >
    >
  : ListOf<ItemOf<Items>>;

interface Slice<in out U extends Use> {
  exact: Sliced<U["first"], U["second"]>;
  ordinary: List<Item<U["first"]>[]>;
  cost: "heavy";
}

type Finding<Item, Search, Verdict = AreEqual<Shallow<Item>, Shallow<Search>>> =
  boolean extends Verdict ? "maybe" : Verdict;

type Findings<Items, Search> = Sealed<{ [Index in keyof Items]: Finding<Items[Index], Search> }>[number];

interface Includes<in out U extends Use> extends Omit<Test, "cost"> {
  exact: IsTuple<U["first"]> extends false ? boolean
  : true extends Findings<BareList<U["first"]>, U["second"]> ? true
  : "maybe" extends Findings<BareList<U["first"]>, U["second"]> ? boolean
  : false;
  cost: "heavy";
}

/** An item as `join` writes it, or `string` if the checker cannot tell. */
type Written<Seen> =
  [Seen] extends [null | undefined] ? ""
  : [Seen] extends [true] | [false] ? `${Seen & boolean}`
  : IsOneLiteral<Seen> extends true ? `${Seen & (string | number)}`
  : string;

type JoinedBy<Texts extends string[], Separator extends string> =
  string extends Texts[number] | Separator ? string : Types.Join<Texts, Separator>;

type AllWritten<Items> = { [Index in keyof Items]: Written<Shallow<Items[Index]>> };

interface Join<in out U extends Use> {
  exact: IsTuple<U["first"]> extends true ?
    JoinedBy<
      Sealed<AllWritten<BareList<U["first"]>>>,
      U["second"]["length"] extends 0 ? "," : TextIn<U["second"][0]>
    >
  : string;
  ordinary: Known<string>;
  cost: "heavy";
}
