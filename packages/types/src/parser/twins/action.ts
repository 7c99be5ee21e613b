// An action reaches the checker as *code*: a tree of tuples that records what its function does. ../actions/markers.ts
// says how that is read off the function's return type. action-values.ts runs code on one parsed value, and
// action-shapes.ts on the shape of any. Both have one entry for each of these, in this order:
//
//   "0", "1", …                      An element of the input, which is certain to be a tuple that long
//   ["whole"]                        The input
//   ["argument", Index]              An element of the input if that is a list; else the input is argument "0"
//   ["item", Name]                   The item that the `each` of that name is at
//   ["constant", T]
//   ["field", Name, Type]
//   ["list", Codes]
//   ["object", Entries]              Entries as `EntriesOf` gives them, with code for values
//   ["call", F, Code]                A twin
//   ["at", Code, Key]
//   ["present", Code]                The value without `undefined` and `null`
//   ["when", Code, Present, Absent]
//   ["match", Tag, Entries, Otherwise]
//   ["equals", Left, Right]
//   ["each", List, Name, Body]
//   ["collect", Tree, Keys]
//
// A union of codes gives the union of their results.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { ShapeOfCode } from "./action-shapes.ts";
import type { Plan, Run } from "./action-values.ts";
import type { ShapedFn } from "./apply.ts";

/** The type-level side of an action. `Code` records what its function does. */
export interface ActionFn<in out Code> extends ShapedFn {
  "~twin": Plan<Sealed<Code>>["isPlain"] extends true ? "plainAction" : "action";
  "~shape": ShapeOfCode<Sealed<Code>, this["~input"], never>;
  code: Code;
  layout: Plan<Sealed<Code>>["layout"];
  return: unknown extends this["arg"] ? unknown : Run<Sealed<Code>, Sealed<this["arg"]>, never>;
}

/** The type of `field(name, type)`. */
export interface Field<out Name, out Type> {
  fieldName: Name;
  fieldType: Type;
}

/** What one `each` is at. The items in scope are a union of these. */
export interface Bound<in out Name, in out Item> {
  name: Name;
  item: Item;
}

/** Two nested loops over one list have one name, and each then stands for the items of both. */
export type ItemNamed<Items, Name> =
  Items extends unknown ?
    Sealed<Items>["name"] extends Name ?
      Sealed<Items>["item"]
    : never
  : never;

/** The code of each case that may have this name. */
type Fitting<Entries extends Indexable, Name> =
  Entries extends unknown ?
    `${Entries[0]}` & Name extends never ?
      never
    : Entries[1]
  : never;

/** The names of the cases that are certainly there. */
type SureNames<Entries extends Indexable> =
  Entries extends unknown ?
    [IsOneLiteral<Entries[0]>, Entries[2]] extends [true, false] ?
      `${Entries[0]}`
    : never
  : never;

/** The code that a `match` may run for a tag. */
export type CaseFor<Tag, Entries extends Indexable, Otherwise> =
  unknown extends Tag ? Entries[1] | Otherwise
  : Tag extends string | number | boolean ?
    Fitting<Entries, `${Tag}`> | (`${Tag}` extends SureNames<Entries> ? never : Otherwise)
  : Otherwise;
