// How one function can be its own twin. At run time an action's function is called with parsed values. The checker
// is told that its parameters are *markers*: types that say only where a value comes from. So the function's return
// type is a template with markers in it, such as `{ type: "pair"; left: Marker<"0"> }`, and `CodeOf` turns that
// into the code that ../twins/action.ts describes. A helper such as `each` returns a marker that records its call.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Sneaky } from "../../utilities/constraints/sneaky.ts";
import type { Call, Fn } from "../../utilities/fn/fn.ts";
import type { Copy } from "../shapes/exact.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { Field } from "../twins/action.ts";
import type { EntriesOf } from "../twins/objects.ts";
import type { Trace, TraceOf } from "./traces.ts";

/** Spreading an object leaves out the accessors of a class. So a copy of a marker has "~parsed", and no code. */
declare class Mark<in out Code> {
  "~parsed": true;
  get "~code"(): Code;
}

type NotNull = string | number | bigint | boolean | void | object | (() => unknown);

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
  // `null` cannot carry a mark. `NoInfer` keeps it in one member with the mark, which `x === null` then leaves whole.
  (NotNull & Mark<Code>) | NoInfer<Mark<Code> | null> | TraceOf<Sealed<Code>>;

/** Only these are filled in. A function, or an instance of a class or an interface, is a constant. */
type Plain = readonly unknown[] | { readonly [key: string]: unknown };

type AnyField = Field<unknown, unknown>;

/** A trace counts as a marker, since it is all that is left of `x` in `x && 1`. */
type Inside<T> =
  T extends null ? never
  : T extends Marked ? T
  : T extends Trace ? Mark<"trace">
  : T extends Plain | AnyField ? Members<T>
  : never;

/** A member of type `any` or `unknown` is left out, since it would swallow the others. */
type Members<T extends Indexable> = { [Key in keyof T]: Definite<T[Key]> }[T extends readonly unknown[] ?
  number
: keyof T];
type Definite<T> = unknown extends T ? never : T;

/** A marker without its traces. `null` fits this too, so it is ruled out first. */
type Marked = { "~code": unknown } | null;

/** What is left of `T` twelve levels down: its markers, and more only if it is recursive. */
type Bottom<T> = Inside4<Inside4<Inside4<T>>>;
type Inside4<T> = Inside<Inside<Inside<Inside<T>>>>;

/** Whether a marker stands anywhere in `T`. */
type HasMarker<T> = true extends IsMarked<Bottom<T>> ? true : false;

type IsMarked<T> =
  T extends Marked ?
    unknown extends (T & {})["~code"] ?
      false
    : true
  : false;

type MarkedCode<T> = T extends Marked ? (T & {})["~code"] : never;

/** With `in out` and an index signature, the compiler does not unroll `TemplateCode` to compare two generic uses. */
interface Template<in out T> extends Indexable {
  code: TemplateCode<T>;
}

/** The code of an action whose function returns a `T`. While any part of `T` is generic, it keeps this name. */
export type CodeOf<T> = Template<T>[Bottom<T> extends unknown ? "code" : string];

/** `NaN` has no type but `number`. */
type Falsy = undefined | null | false | number | 0n | "";

type TemplateCode<T> =
  unknown extends T ? ["constant", unknown]
  : | MemberCode<T>
    | ([Extract<T, Trace>] extends [TraceOf<Sealed<MarkedCode<T>>>] ? never : ["constant", Falsy]);

type MemberCode<T> =
  T extends null ? ["constant", null]
  : T extends Marked ? (T & {})["~code"]
  : T extends Trace ? never
  : T extends AnyField ? ["field", ...[TemplateCode<T["fieldName"]>, TemplateCode<T["fieldType"]>]]
  : T extends Plain ?
    IsCopy<keyof T> extends true ? ["constant", unknown]
    : [Bottom<T>] extends [Marked] ? PlainCode<T>
    : HasMarker<T> extends true ? PlainCode<T>
    : ["constant", T]
  : HasMarker<Mentioned<Mentioned<Mentioned<T>>>> extends true ? ["constant", unknown]
  : ["constant", T];

/** Whether these are the keys of a marker that was narrowed to an object, and then spread. */
type IsCopy<Keys> =
  string extends Keys ? false
  : "~parsed" extends Keys ? true
  : false;

/** One level into a function or an instance. One such as `Set<Marker<"0">>` cannot be filled in, and must not get out. */
type Mentioned<T> =
  T extends Marked | Trace | Plain ? T
  : T extends (...values: infer Values) => infer Result ? Members<Values> | Definite<Result>
  : T extends object ? Members<T>
  : never;

type PlainCode<T> =
  T extends readonly unknown[] ? Tagged<"list", Copy<{ readonly [Index in keyof T]: TemplateCode<T[Index]> }>>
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
