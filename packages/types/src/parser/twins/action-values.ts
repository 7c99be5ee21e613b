// Runs an action's code on one parsed value. action.ts lists the kinds of code. A value may have parts that
// were widened, and each step then gives a type that holds every result.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { Copy, Elements, FormOf, IsSingle, IsTuple, ListOf, Shallow } from "../shapes/exact.ts";
import type { Known } from "../shapes/shapes.ts";
import type { TypeOf } from "../shapes/type-of.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { ShapeAt } from "./action-shapes.ts";
import type { Bound, CaseFor, Field, ItemNamed } from "./action.ts";
import type { Resume } from "./join.ts";
import type { FromEntries } from "./objects.ts";
import type { ElementAt } from "./values.ts";
import type { Trusted } from "./verdict.ts";

/** The result of `Code` for the action's `Input`, inside the loops that are at `Items`. The commonest come first. */
export type Run<Code extends Indexable, Input extends Indexable, Items> =
  Code extends string ? Input[Code]
  : Code[0] extends "whole" ? Input
  : Code[0] extends "constant" ? Code[1]
  : Code[0] extends "field" ? FieldOf<Run<Code[1], Input, Items>, Run<Code[2], Input, Items>>
  : Values<Code, Input, Items>[Code[0]];

/** A field whose parts are worked out at once. Written out in place, the compiler would defer them. */
type FieldOf<Name, Type> = Field<Name, Type>;

interface Values<in out Code extends Indexable, in out Input extends Indexable, in out Items> {
  /** The value of the first operand. */
  first: Sealed<Run<Code[1], Input, Items>>;
  second: Sealed<Run<Code[2], Input, Items>>;

  argument: ElementAt<Elements<Input>, Code[1]>;
  item: ItemNamed<Items, Code[1]>;
  list: Copy<RunEach<Code[1], Input, Items>>;
  // The compiler works out a member only when it is read. One that is computed from an earlier result would then
  // set off a chain as long as the text, so those are worked out at once, and later found in the cache.
  object: Run<Plan<Code>["computed"], Input, Items> extends unknown ?
    ObjectOf<Plan<Code>["layout"], Input, Items>["object"]
  : never;
  call: Trusted<Code[1], this["second"]>;
  at: ValueAt<this["first"], Shallow<this["second"]>>;
  present: Present<this["first"]>;
  when: Run<Branches<Code>[FormOf<this["first"]>], Input, Items>;
  match: Run<Sealed<CaseFor<Shallow<this["first"]>, Code[2], Code[3]>>, Input, Items>;
  equals: Equals<Shallow<this["first"]>, Shallow<this["second"]>>;
  each: Each<this["first"], Code, Input, Items>;
  collect: Collect<this["first"], Code[2]>;
}

type RunEach<Codes, Input extends Indexable, Items> = {
  readonly [Index in keyof Codes]: Run<Sealed<Codes[Index]>, Input, Items>;
};

/** The parts of some code that look into a value, rather than just hold it. */
type Computed<Code extends Indexable> =
  Code extends string ? never
  : Code[0] extends "whole" | "constant" | "argument" | "item" ? never
  : Code[0] extends "field" ? Computed<Code[1] | Code[2]>
  : Code[0] extends "list" ? Computed<Code[1][number]>
  : Code[0] extends "object" ? Computed<Code[1][1]>
  : Code;

/** What is the same for every result of the code of an object. */
export interface Plan<Code extends Indexable> {
  layout: FromEntries<Code[1]>;
  computed: Sealed<Computed<Code>>;
  /** Most actions only put their values in an object, and can skip the rest of this file. */
  isPlain: [Code[0], IsSingle<Code>, this["computed"]] extends ["object", true, never] ? true : false;
}

// The mapped type stands in an interface so that hovers show its members, and not the name of an alias.
export interface ObjectOf<Layout extends Indexable, Input extends Indexable, Items> {
  object: { [Key in keyof Layout]: Run<Layout[Key] & {}, Input, Items> };
}

/** What `at` gives for one key. */
export type ValueAt<Value extends Indexable, Key> =
  IsSureKey<Key, keyof Value, FormOf<Value>> extends true ? Value[Key & PropertyKey]
  : TypeOf<ShapeAt<Known<Value>, Known<Key>>>;

/** Whether a value with these `Keys` certainly has `Key`. */
type IsSureKey<Key, Keys, Form> =
  [Form, Key] extends ["object", Keys & string] ?
    string extends Keys ?
      false
    : true
  : [Form, Key, `${Key & number}`] extends ["list", number, Keys] ? true
  : false;

type Present<Value> =
  Value extends unknown ?
    FormOf<Value> extends "absent" ?
      never
    : Value
  : never;

interface Branches<Code extends Indexable> extends Record<"list" | "object" | "primitive", Code[2]> {
  absent: Code[3];
  unknown: Code[2] | Code[3];
}

type IsOneValue<T> = [T] extends [true] | [false] | [null] | [undefined] ? true : IsOneLiteral<T>;

/** A value as source text, which is the same for an enum's member as for its value. */
type Spelled<T> =
  T extends string ? `'${T}`
  : T extends number ? `${T}`
  : T;

type Equals<Left, Right> =
  IsOneValue<Left> | IsOneValue<Right> extends true ?
    Spelled<Left> extends Spelled<Right> ?
      true
    : false
  : boolean;

type RunFor<Source, Code extends Indexable, Input extends Indexable, Items> = {
  readonly [Index in keyof Source]: Run<Code[3], Input, Items | Bound<Code[2], Source[Index]>>;
};

type Each<Source extends Indexable, Code extends Indexable, Input extends Indexable, Items> =
  Source extends unknown ?
    FormOf<Source> extends "list" ?
      IsTuple<Source> extends true ?
        Copy<RunFor<Source, Code, Input, Items>>
      : ListOf<Run<Code[3], Input, Items | Bound<Code[2], Source[number]>>>
    : FormOf<Source> extends "unknown" ? ListOf<Run<Code[3], Input, Items | Bound<Code[2], unknown>>>
    : []
  : never;

type Children<Node extends Indexable, Keys> = { [Index in keyof Keys]: ValueAt<Node, Keys[Index]> };

/** Walks a tree, parents first. It gives `undefined` at a part whose number of nodes it cannot tell. */
interface Walk<
  Parts extends Indexable,
  Index extends Count,
  Outer extends Indexable,
  Keys,
  Found extends unknown[],
> extends Running {
  part: Parts[Index["text"]];
  after: Resume<Parts, Index["next"], Outer>;
  next: Index["text"] extends keyof Parts ?
    FormOf<this["part"]> extends "primitive" | "absent" ? Walk<Parts, Index["next"], Outer, Keys, Found>
    : FormOf<this["part"]> extends "object" ?
      Walk<Children<this["part"], Keys>, Zero, this["after"], Keys, [...Found, this["part"]]>
    : IsTuple<this["part"]> extends true ? Walk<this["part"], Zero, this["after"], Keys, Found>
    : Finished<undefined>
  : "parts" extends keyof Outer ? Walk<Outer["parts"], Outer["index"], Outer["outer"], Keys, Found>
  : Finished<Found>;
}

type Collect<Tree, Keys extends Indexable, Found = Walked<Tree, Keys>> =
  "length" extends keyof Found ? Found : unknown[];

type Walked<Tree, Keys extends Indexable> =
  IsTuple<Keys> extends true ? Drive<Walk<[Tree], Zero, {}, Keys, []>, "5">["value"] : undefined;
