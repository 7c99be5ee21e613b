// Runs an action's code on the shape of its input, for `Output`. action.ts lists the kinds of code.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsTuple, Shallow } from "../shapes/exact.ts";
import type { ByForm, Part, Spread } from "../shapes/questions.ts";
import type { Ask, Cycle, Known, List, Question, Struct, Undefined, Unknown } from "../shapes/shapes.ts";
import type { Bound, CaseFor, Field, ItemNamed } from "./action.ts";
import type { ShapeBy } from "./apply.ts";
import type { FromEntries } from "./objects.ts";

/** The shape of the result of `Code`. `Input` and the `Items` of the loops around it are shapes. */
export type ShapeOfCode<Code extends Indexable, Input, Items> =
  Code extends string ? Part<Input, Code> : Shapes<Code, Input, Items>[Code[0]];

interface Shapes<Code extends Indexable, Input, Items> {
  /** The shape of the first operand. */
  first: ShapeOfCode<Code[1], Input, Items>;
  second: ShapeOfCode<Code[2], Input, Items>;

  whole: Input;
  argument: Ask<Input, Argument<Code[1]>>;
  item: ItemNamed<Items, Code[1]>;
  constant: Known<Code[1]>;
  field: Struct<Field<this["first"], this["second"]>>;
  list: List<ShapeOfEach<Code[1], Input, Items>>;
  object: Struct<ShapeOfEach<FromEntries<Code[1]>, Input, Items>>;
  call: ShapeBy<Code[1], this["second"]>;
  at: ShapeAt<this["first"], this["second"]>;
  present: Ask<this["first"], Present>;
  when: Ask<this["first"], When<this["second"], ShapeOfCode<Code[3], Input, Items>>>;
  match: Ask<this["first"], Match<Code, Input, Items>>;
  equals: Known<boolean>;
  each: Ask<this["first"], Each<Code, Input, Items>>;
  collect: List<Collected<this["first"], Code[2][number]>[]>;
}

type ShapeOfEach<Codes, Input, Items> = {
  [Key in keyof Codes]: ShapeOfCode<Sealed<Codes[Key] & {}>, Input, Items>;
};

interface Argument<in out Index extends string> extends Question<"argument"> {
  answer: Part<List<Spread<this["head"]>>, Index>;
}

type PartFor<Source, Key> =
  unknown extends Key ? Part<Source, string | number>
  : Key extends string | number ? Part<Source, Key>
  : Undefined;

/** Only a `Known` head can be a key or a tag. */
type TypeIfKnown<Head> = "type" extends keyof Head ? Shallow<Head["type"]> : object;

interface KeyOf<in out Source> extends Question<"key"> {
  answer: PartFor<Source, TypeIfKnown<this["head"]>>;
}

export type ShapeAt<Source, Key> = Ask<Key, KeyOf<Source>>;

interface Present extends Question<"present"> {
  answer: ByForm<this["head"], Record<"absent", never>, this["head"]>;
}

interface When<in out IfPresent, in out IfAbsent> extends Question<"when"> {
  answer: ByForm<this["head"], { absent: IfAbsent; unknown: IfPresent | IfAbsent }, IfPresent>;
}

interface Match<in out Code extends Indexable, in out Input, in out Items> extends Question<"match"> {
  answer: ShapeOfCode<Sealed<CaseFor<TypeIfKnown<this["head"]>, Code[2], Code[3]>>, Input, Items>;
}

type Bodies<Parts, Code extends Indexable, Input, Items> = {
  [Index in keyof Parts]: ShapeOfCode<Code[3], Input, Items | Bound<Code[2], Parts[Index]>>;
};

type Uniform<Parts extends Indexable> = IsTuple<Parts> extends true ? Parts : Parts[number][];

interface Loops<Head extends Indexable, Code extends Indexable, Input, Items> {
  list: List<Bodies<Uniform<Head["parts"]>, Code, Input, Items>>;
  unknown: List<Bodies<Unknown[], Code, Input, Items>>;
}

interface Each<in out Code extends Indexable, in out Input, in out Items> extends Question<"each"> {
  answer: ByForm<this["head"], Loops<Sealed<this["head"]>, Code, Input, Items>, List<[]>>;
}

/** Any object of a tree. */
interface Collected<in out Tree, in out Key extends string> extends Cycle<"collect"> {
  next: Ask<Tree, Descend<Key>>;
}

interface Descents<Head extends Indexable, Key extends string> {
  list: Collected<Head["parts"][number], Key>;
  object: Head | Collected<Part<Head, Key>, Key>;
  merged: this["object"];
  unknown: Unknown;
}

interface Descend<in out Key extends string> extends Question<"descend"> {
  answer: ByForm<this["head"], Descents<Sealed<this["head"]>, Key>, never>;
}
