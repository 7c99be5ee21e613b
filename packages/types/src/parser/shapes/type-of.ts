// Turns a shape into its type. Links and questions are followed in one loop, which ends at heads. A head gives a
// type whose parts the compiler defers, so that a cycle of shapes gives a recursive type.
import type { IsIdentical } from "../../internal/identical.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Defined, Keys, MayBeUndefined, MemberAt } from "./questions.ts";
import type { Ask, Known, Undefined, Unknown } from "./shapes.ts";

/**
 * What to do at a cycle. "whole" follows it. "finite" takes it for `unknown`, for a reader that must come to an end.
 * "probe" builds no type at all, and gives `true` if it meets one.
 */
type View = "whole" | "finite" | "probe";

/** The type that `Shape` describes. */
export type TypeOf<Shape, V extends View = "whole"> =
  keyof Shape extends unknown ? Unfolding<Sealed<Unfold<Sealed<Shape>, NoQuestions, V, never>>, V> : never;

/**
 * The questions that wait for a head, innermost first. A cycle that adds one each time round would never repeat
 * itself. So `IsOld` says that a cycle was entered since `Q` was asked, and `Turns` counts how often a question was
 * added on top of an old one.
 */
interface Waiting<in out Q, in out Outer extends Indexable, in out Turns extends Count, in out IsOld> {
  question: Q;
  outer: Outer;
  turns: Turns;
  nextTurns: IsOld extends true ? Turns["next"] : Turns;
  aged: Waiting<Q, Outer["aged"], Turns, true>;
}

interface NoQuestions {
  turns: Zero;
  nextTurns: Zero;
  aged: NoQuestions;
}

/**
 * Compares types that hold parsers. To see whether a parser is assignable to a `Parser<T>`, or to infer from one, the
 * compiler would ask for its output, which may be the very type that is being worked out.
 */
type IsSame<A, B> = IsIdentical<NoInfer<A>, NoInfer<B>>;

type IsRepeat<Q extends Indexable, Last extends Indexable> =
  [Q["name"], Last["name"]] extends ["orElse", "orElse"] ? IsSame<Q, Last> : false;

type WithQuestion<Q extends Indexable, Outer extends Indexable> =
  IsRepeat<Q, Outer["question"]> extends true ? Outer : Waiting<Q, Outer, Outer["nextTurns"], false>;

interface Task<in out Shape, in out Questions> {
  kind: "task";
  shape: Shape;
  questions: Questions;
}

/** In place of a task, gives up on the whole type. */
interface Endless {
  kind: "endless";
}

/** What one step adds to the type, the task that follows it, and the cycle that it entered. */
interface Yields<Type, Onward = never, Entered = never> {
  type: Type;
  onward: Onward;
  entered: Entered;
}

type Unfolding<
  Round extends Indexable,
  V extends View,
  Seen = never,
  Found = never,
  Taken extends Count = Zero,
> =
  [Round["onward"]["kind"]] extends [never] ? Found | Round["type"]
  : "endless" extends Round["onward"]["kind"] ? unknown
  : Taken["text"] extends "900" ? unknown
  : Unfolding<
      Sealed<UnfoldAll<Round["onward"], V, Seen | Round["entered"]>>,
      V,
      Seen | Round["entered"],
      Found | Round["type"],
      Taken["next"]
    >;

type UnfoldAll<T extends Indexable, V extends View, Seen> =
  T extends unknown ? Unfold<T["shape"], T["questions"], V, Seen> : never;

/** An optional member has `undefined` where its shape would be. */
type Unfold<S extends Indexable, Questions extends Indexable, V extends View, Seen> =
  S extends unknown ?
    "kind" extends keyof S ?
      S["kind"] extends "link" ? Yields<never, Task<S["next"], Questions>>
      : S["kind"] extends "ask" ? Yields<never, Task<S["source"], WithQuestion<S["question"], Questions>>>
      : S["kind"] extends "cycle" ? EnterCycle<S, Questions["aged"], V, Seen>
      : "question" extends keyof Questions ?
        Yields<never, Task<AnswersTo<Questions["question"], Heads<S>>, Questions["outer"]>>
      : V extends "probe" ? never
      : Yields<Types<S, V>[S["kind"]]>
    : Yields<never, Task<Undefined, Questions>>
  : never;

type EnterCycle<S extends Indexable, Questions extends Indexable, V extends View, Seen> =
  V extends "probe" ? Yields<true>
  : V extends "finite" ? Yields<never, Task<Unknown, Questions>>
  : Questions["turns"]["text"] extends "3" ? Yields<never, Endless>
  : IsSame<Seen | Task<S, Questions>, Seen> extends true ? never
  : Yields<never, Task<S["next"], Questions>, Task<S, Questions>>;

/** A question is put to one member of a union at a time. */
type Heads<S extends Indexable> = S["kind"] extends "known" ? EachKnown<S["type"]> : S;
type EachKnown<T> = T extends unknown ? Known<T> : never;

interface Asked<Head> {
  head: Head;
}

/** To index a bare intersection, the compiler first walks all that it holds. `NoInfer` spares that. */
type AnswersTo<Q extends Indexable, Head> = Head extends unknown ? NoInfer<Q & Asked<Head>>["answer"] : never;

// The mapped types stand in interfaces so that hovers show their members, and not the name of an alias.
interface Types<S extends Indexable, V extends View> {
  known: S["type"];
  list: ListType<S["parts"], V>;
  struct: StructType<S["members"], V>["object"];
  merged: MergedType<S, Sealed<TypeOf<Ask<S, Keys>, V>> & string, V>["object"];
}

interface StructType<Members, V extends View> {
  object: { [Key in keyof Members]: TypeOf<Required<Members>[Key], V> };
}

type Sure<S, Key extends string, V extends View> =
  Key extends unknown ?
    string extends Key ? Key
    : true extends TypeOf<Ask<Ask<S, MemberAt<Key>>, MayBeUndefined>, V> ? never
    : Key
  : never;

type MergedMembers<S, Key extends string, SureKey extends string> = {
  [Each in SureKey]: Defined<Ask<S, MemberAt<Each>>>;
} & { [Each in Exclude<Key, SureKey>]?: Defined<Ask<S, MemberAt<Each>>> };

type MergedType<S, Key extends string, V extends View> = StructType<
  MergedMembers<S, Key, Sure<S, Key, V>>,
  V
>;

// The compiler defers the elements of an array or a tuple only where it is written out inside an alias.
// prettier-ignore
type ListType<P extends Indexable, V extends View> =
  P extends unknown ?
    number extends P["length"] ? "0" extends keyof P ? LongList<P, V> : TypeOf<P[number], V>[]
    : P["length"] extends 1 ? [TypeOf<P[0], V>]
    : P["length"] extends 2 ? [TypeOf<P[0], V>, TypeOf<P[1], V>]
    : P["length"] extends 3 ? [TypeOf<P[0], V>, TypeOf<P[1], V>, TypeOf<P[2], V>]
    : P["length"] extends 4 ? [TypeOf<P[0], V>, TypeOf<P[1], V>, TypeOf<P[2], V>, TypeOf<P[3], V>]
    : P["length"] extends 5 ? [TypeOf<P[0], V>, TypeOf<P[1], V>, TypeOf<P[2], V>, TypeOf<P[3], V>, TypeOf<P[4], V>]
    : P["length"] extends 6 ? [TypeOf<P[0], V>, TypeOf<P[1], V>, TypeOf<P[2], V>, TypeOf<P[3], V>, TypeOf<P[4], V>, TypeOf<P[5], V>]
    : P["length"] extends 7 ? [TypeOf<P[0], V>, TypeOf<P[1], V>, TypeOf<P[2], V>, TypeOf<P[3], V>, TypeOf<P[4], V>, TypeOf<P[5], V>, TypeOf<P[6], V>]
    : P["length"] extends 8 ? [TypeOf<P[0], V>, TypeOf<P[1], V>, TypeOf<P[2], V>, TypeOf<P[3], V>, TypeOf<P[4], V>, TypeOf<P[5], V>, TypeOf<P[6], V>, TypeOf<P[7], V>]
    : LongList<P, V>
  : never;

/** Any other tuple is computed at once. If it may hold itself, that would not end. */
type LongList<Parts extends Indexable, V extends View> =
  [V, true] extends ["whole", TypeOf<Parts[number], "probe">] ?
    TupleLike<Parts, Parts & Pick<Parts, "length">>["object"]
  : { [Index in keyof Parts]: TypeOf<Parts[Index], V> };

/** An object with every member of a tuple, which the compiler takes for one. Members it does defer. */
interface TupleLike<Parts extends Indexable, Members> {
  object: {
    [Key in keyof Members]: Key extends number | `${number}` ? TypeOf<Parts[Key]>
    : Key extends "length" ? Parts["length"]
    : TypeOf<Parts[number]>[][Key & keyof unknown[]];
  };
}
