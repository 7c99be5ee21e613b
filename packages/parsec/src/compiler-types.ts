// What the types that `twintype compile` writes are made of.
//
// Those must pass a check, and to prove a constraint the compiler would follow every branch of the machine, or crash. So
// no parameter here asks for a proof. An alias that only passes its arguments on is gone before any text is read.
import type { Sealed } from "@twintype/types";
import type * as checker from "@twintype/types/grammar";
import type {
  Find,
  Hole,
  HoldsHole,
  Indexable,
  IsOneText,
  Shallow,
  WithHoles,
} from "@twintype/types/grammar";
import type * as code from "./operations/action-fn.ts";
import type * as members from "./operations/members.ts";
import type * as merge from "./operations/merge.ts";
import type * as table from "./operations/table.ts";

export type { Output } from "@twintype/types";
export type {
  First,
  HandedOver,
  Matched,
  Mirrored,
  Mismatched,
  NoItems,
  OneItem,
  Pause,
  Start,
} from "@twintype/types/grammar";
export type { ActionFn } from "./operations/action-fn.ts";
export type { BranchFor, CaseAmong } from "./operations/choices.ts";
export type { OfType } from "./operations/declared.ts";
export type { Field } from "./operations/fields.ts";
export type { Forced, KeyText, Mappable, TextKey } from "./operations/keys.ts";
export type { OneEntry } from "./operations/objects.ts";
export type { ParseWith } from "./parse.ts";

/** The constraint of a parameter `T` that takes any argument and may be used in any way. A plain `any` means `unknown` there. */
export type Trusted<T> = Indexable[keyof T extends unknown ? string : never];

// Where these are used, `Any[0]` is `any`, so the compiler does not even look at the argument. To see that an indexed type is
// `Trusted`, it would look into it, too deep for TypeScript 5.9. The extra parameter would slow a conditional type down.
export type Copy<Text extends Any[0], Any extends Indexable = Indexable> = `${Text}`;
export type Concat<
  Head extends Any[0],
  Tail extends Any[0],
  Any extends Indexable = Indexable,
> = `${Head}${Tail}`;
export type Joined<
  Head extends Any[0],
  Tail extends string,
  Any extends Indexable = Indexable,
> = `${Head}${Tail}`;
export type At<Value extends Any[0], Key extends Any[0], Any extends Indexable = Indexable> =
  Value[Key] | never;
export type Appended<List extends Any[0], Item, Any extends Indexable = Indexable> = checker.Appended<
  List,
  Item
>;
export type Prepend<Item, List extends Any[0], Any extends Indexable = Indexable> = [Item, ...List] | never;
export type Elements<Value extends Any[0], Any extends Indexable = Indexable> = checker.Elements<Value>;
export type Applied<F extends Any[0], Value, Any extends Indexable = Indexable> = checker.Applied<F, Value>;
export type Between<From, To extends Any[0], Any extends Indexable = Indexable> = checker.Between<From, To>;
export type Exact<Code extends Any[0], Input extends Any[0], Any extends Indexable = Indexable> = code.Exact<
  Code,
  Input,
  never
>;
export type LastState<State extends Any[0], Any extends Indexable = Indexable> = checker.LastState<State>;
export type ShortRun<State extends Any[0], Any extends Indexable = Indexable> = checker.ShortRun<State>;
export type LongRun<State extends Any[0], Text, Any extends Indexable = Indexable> = checker.LongRun<
  State,
  Text
>;
export type MergePair<
  Below extends Any[0],
  Above extends Any[0],
  Any extends Indexable = Indexable,
> = merge.MergePair<Below, Above>;
export type Operate<
  Name extends Any[0],
  First,
  Second = never,
  Third = never,
  Any extends Indexable = Indexable,
> = table.Operate<Name, First, Second, Third>;
export type SpanOf<
  Value,
  Text,
  Start extends Any[0],
  End extends Any[0],
  Any extends Indexable = Indexable,
> = checker.SpanOf<Value, Text, Start, End>["span"];
export type ValueAt<Value extends Any[0], Key, Any extends Indexable = Indexable> = members.ValueAt<
  Value,
  Key
>;
export type WithGroups<Parts extends Any[0], Places, Any extends Indexable = Indexable> = checker.WithGroups<
  Parts,
  Places
>;
export type Verdict<F extends Any[0], Value, Any extends Indexable = Indexable> = checker.Verdict<F, Value>;

/** `T`, which the compiler does not start on until the text `S` is known. */
export type Later<S, T> = S extends unknown ? T : never;

/** A text, with marks after it if it has under eight characters. */
export type Padded<S extends Trusted<S>> =
  S extends AtLeast8 ? S : `${S}${Hole}${Hole}${Hole}${Hole}${Hole}${Hole}${Hole}${Hole}`;
type AtLeast8 = `${Two}${Two}${Two}${Two}${checker.Unchecked}`;
type Two = `${checker.Unchecked}${checker.Unchecked}`;

/** A text without its first character. */
export type Rest<S> = S extends `${string}${infer Others}` ? Others : "";

/** A text without `Head`, with which it starts. */
export type After<S, Head extends Trusted<Head>> = S extends `${Head}${infer Others}` ? Others : never;

/** The value of `text(parser)`, from what was left before it and after it. */
export type TextBetween<From, To extends Trusted<To>> = WithHoles<Between<From, To>>;

/** What a token matched, `never` if it did not, and a text that `S` does not start with if its run could not tell. */
export type TokenIn<S extends Trusted<S>, Last extends Trusted<Last>> =
  Last["status"] extends "matched" ? Last["value"]
  : Last["status"] extends "mismatched" ? never
  : `${S}${Hole}`;

/** Whether `echo` can look for a value: it is one text, with no hole, and does not end in half of a surrogate pair. */
export type IsReadable<Value, Text = Shallow<Value>> =
  IsOneText<Text> extends false ? false
  : Text extends HoldsHole ? false
  : `${Text & string}\udc00` extends `${string}\udc00` ? true
  : false;

/** The entry that a `lookup` finds. */
export type EntryIn<Table, Name> = Find<Sealed<Table>, Shallow<Name>>["entry"];

interface Notes {
  passed: never;
  optional: "doubt";
  unknown: "doubt";
  missing: "problem";
}

/** What a `lookup` notes. */
export type NoteOnName<Table, Name> = Notes[Find<Sealed<Table>, Shallow<Name>>["verdict"]];

/** What a `check` notes, if its twin gave `Words`. */
export type NoteOnWords<Words, Seen = Shallow<Words>> =
  Seen & string extends never ? never
  : IsOneText<Seen> extends true ? "problem"
  : "doubt";
