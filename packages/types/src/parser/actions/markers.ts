// How one function can be its own twin. At run time an action's function is called with parsed values. The checker
// is told that its parameters are *markers*: types that say only where a value comes from. So the function's return
// type is a template with markers in it, such as `{ type: "pair"; left: Marker<"0"> }`, and `CodeOf` turns that
// into the code that ../twins/action.ts describes. A helper such as `each` returns a marker that records its call.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Sneaky } from "../../utilities/constraints/sneaky.ts";
import type { Call, Fn } from "../../utilities/fn/fn.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { Field } from "../twins/action.ts";
import type { EntriesOf } from "../twins/objects.ts";

/** Spreading an object leaves out the accessors of a class, so a copy of a marker is not taken for one. */
declare class Mark<in out Code> {
  get "~code"(): Code;
}

interface SomeObject {
  "~object": true;
}

// The compiler types `a && b` as `b` or a falsy literal of `a`, so each marker has one, which stays behind as a trace.
// They are enums because those are the only literals of which there can be several: `b` must not have `a`'s.
// prettier-ignore
// eslint-disable-next-line @typescript-eslint/no-namespace -- it only groups declarations
declare namespace Falsy {
  enum A { Text = "" } enum B { Text = "" } enum C { Text = "" } enum D { Text = "" } enum E { Text = "" }
  enum F { Text = "" } enum G { Text = "" } enum H { Text = "" } enum I { Text = "" } enum J { Text = "" }
  enum K { Text = "" } enum L { Text = "" } enum Item { Text = "" } enum Member { Text = "" } enum Other { Text = "" }
}

// prettier-ignore
interface Traces {
  "0": Falsy.A; "1": Falsy.B; "2": Falsy.C; "3": Falsy.D; "4": Falsy.E; "5": Falsy.F; "6": Falsy.G; "7": Falsy.H;
  "8": Falsy.I; "9": Falsy.J; "10": Falsy.K; "11": Falsy.L; whole: Falsy.A; item: Falsy.Item; at: Falsy.Member;
  other: Falsy.Other;
}

type Trace = Traces[keyof Traces];

type TraceOf<Code extends Indexable> =
  Code extends keyof Traces ? Traces[Code]
  : Code[0] extends "argument" ? Traces[Code[1] extends keyof Traces ? Code[1] : "other"]
  : Code[0] extends keyof Traces ? Traces[Code[0]]
  : Traces["other"];

/**
 * A parsed value inside an action, or the result of a helper. It may be any kind of value, so `.length`, spreading
 * and arithmetic are compile errors, and `??`, `&&` or a conditional give the union of what they might.
 *
 * @example
 * ```ts
 * import { action, token } from "twintype/parsec";
 *
 * action(token("\\w+"), (word) => word.length); //! Property 'length' does not exist
 * ```
 */
export type Marker<Code> =
  ((string | number | bigint | boolean | void | SomeObject) & Mark<Code>) | TraceOf<Sealed<Code>>;

/** Only these are looked into. An instance of a class or an interface is a constant. */
type Plain = readonly unknown[] | { readonly [key: string]: unknown };

type AnyField = Field<unknown, unknown>;

type Inside<T> =
  T extends Marked ? T
  : T extends readonly unknown[] ? T[number]
  : T extends Plain | AnyField ? T[keyof T]
  : never;

interface Marked {
  "~code": unknown;
}

/** What is left of `T` twelve levels down: its markers, and more only if it is recursive. */
type Bottom<T> = Inside4<Inside4<Inside4<T>>>;
type Inside4<T> = Inside<Inside<Inside<Inside<T>>>>;

/** Whether a marker stands anywhere in `T`. */
type HasMarker<T> = true extends IsMarked<Bottom<T>> ? true : false;

type IsMarked<T> =
  T extends Marked ?
    unknown extends T["~code"] ?
      false
    : true
  : false;

type MarkedCode<T> = T extends Marked ? T["~code"] : never;

/** With `in out` and an index signature, the compiler does not unroll `TemplateCode` to compare two generic uses. */
interface Template<in out T> extends Indexable {
  code: TemplateCode<T>;
}

/** The code of an action whose function returns a `T`. While any part of `T` is generic, it keeps this name. */
export type CodeOf<T> = Template<T>[Bottom<T> extends unknown ? "code" : string];

type TemplateCode<T> =
  unknown extends T ? ["constant", unknown]
  : | MemberCode<T>
    | ([Extract<T, Trace>] extends [TraceOf<Sealed<MarkedCode<T>>>] ? never
      : ["constant", undefined | null | false | 0 | 0n | ""]);

type MemberCode<T> =
  T extends Marked ? T["~code"]
  : T extends Trace ? never
  : T extends AnyField ? ["field", ...[TemplateCode<T["fieldName"]>, TemplateCode<T["fieldType"]>]]
  : T extends Plain ?
    [Bottom<T>] extends [Marked] ? PlainCode<T>
    : HasMarker<T> extends true ? PlainCode<T>
    : ["constant", T]
  : ["constant", T];

type PlainCode<T> =
  T extends readonly unknown[] ? Tagged<"list", { -readonly [Index in keyof T]: TemplateCode<T[Index]> }>
  : Tagged<"object", CodeOfEntries<Sealed<EntriesOf<T>>>>;

/** A tuple written out in an alias is deferred, and keeps the template that it was made from. This one is not. */
type Tagged<Kind, Operand> = [Kind, ...[Operand]];

type CodeOfEntries<Entries extends Indexable> =
  Entries extends unknown ? [Entries[0], ...[TemplateCode<Entries[1]>, Entries[2]]] : never;

/** The code of the cases of a `match`, from what each returns. */
export type CodeOfCases<Results> = CodeOfEntries<Sealed<EntriesOf<Results>>>;

interface Calls<in out F extends Fn, in out Arg> {
  plain: Call<F, Arg>;
  marked: Marker<["call", F, CodeOf<Arg>]>;
}

/** What calling a twin gives: its result, or inside an action, a marker that records the call. */
export type TwinResult<F extends Fn, Arg> = Calls<F, Arg>[Sneaky<
  Arg,
  HasMarker<Arg> extends true ? "marked" : "plain",
  "plain"
>];

type PathOf<Code extends Indexable> =
  Code extends string ? Code
  : Code[0] extends "argument" | "item" | "constant" ? `${Code[0]}(${Code[1] & (string | number)})`
  : Code[0] extends "at" ? `at(${NameOf<Code[1]>},${NameOf<Code[2]>})`
  : Code[0] extends "call" ? `call(${NameOf<Code[2]>})`
  : Code[0] extends "present" | "each" | "collect" ? `${Code[0]}(${NameOf<Code[1]>})`
  : Code[0];

type OneName<Path> = Sealed<IsOneLiteral<Path> extends true ? Path : "list">;

/** A name for the loop over a list, from where the list comes from. Loops with one name only lose precision. */
export type NameOf<Code> = OneName<PathOf<Sealed<Code>>>;
