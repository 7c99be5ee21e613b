// How one function can be its own twin. At run time an action's function is called with parsed values. The checker is
// told that its parameters are stand-ins (stand-ins.ts), which say where a value comes from. So the function's return
// type is a *template*, such as `{ type: "pair"; left: TextStandIn<"0"> }`. This file turns a template into code.
import type { Sealed } from "@twintype/types";
import type { Copy, Indexable, IsOneLiteral, ListKey, Unchecked } from "@twintype/types/grammar";
import type { AllKeys, EntriesOf } from "./entries.ts";
import type { Field } from "./fields.ts";
import type { SpreadCode } from "./spread.ts";
import type { Copied, StandIn, Untouched } from "./stand-ins.ts";

/**
 * How a template is read. "value" gives its code, and so does "type" for the argument of `ofType`, in which a function
 * type is filled in too. "ordinary" has each stand-in's ordinary type as a constant, which types a helper's result.
 */
export type Reading = "value" | "type" | "ordinary";

/** A tuple written out in an alias is deferred, and keeps the template that it was made from. This one is not. */
export type Tagged<Kind, Operand> = [Kind, ...[Operand]];

export type Constant<T> = Tagged<"constant", T>;

export interface Marked {
  "~code": unknown;
}

/** Only these are filled in. An instance of a class or an interface is a constant. */
export type Plain = readonly unknown[] | { readonly [key: string]: unknown };

export type AnyField = Field<unknown, unknown>;

export type Signature = (...values: never) => unknown;

/** One level further into a template. A stand-in stays where it is. */
export type Inside<T extends Indexable> =
  T extends Marked ? T
  : T extends Plain | AnyField ? Members<T>
  : T extends (...values: infer Values) => infer Result ? Members<Values> | Definite<Result>
  : "~takes" extends keyof T ? Definite<(T["~type"] & {})[0]>
  : never;

/** A member of type `any` or `unknown` is left out, since it would swallow the others. */
export type Members<T extends Indexable> = { [Key in keyof T]: Definite<T[Key]> }[T extends (
  readonly unknown[]
) ?
  number
: keyof T];

type Definite<T> = unknown extends T ? never : T & {};

type Inside4<T extends Indexable> = Inside<Inside<Inside<Inside<T>>>>;

/** What is left of `T` twelve levels down: its stand-ins, and more only if it is recursive. The probe allows no deeper. */
export type Bottom<T> = Inside4<Inside4<Inside4<Definite<T>>>>;

type IsMarked<T> = T extends Marked ? true : false;

/** Whether a stand-in is anywhere in `T`. */
export type HasStandIn<T> = true extends IsMarked<Bottom<T>> ? true : false;

/** With `in out` and an index signature, the compiler does not unroll `TemplateCode` to compare two generic uses. */
interface Template<in out T> extends Indexable {
  code: TemplateCode<T, "value">;
}

/** The code of an action whose function returns a `T`. While any part of `T` is generic, it keeps this name. */
export type CodeOf<T> = Template<T>[Bottom<T> extends unknown ? "code" : string];

/** The compiler gives `never` to a stand-in in a branch that it takes for dead, wrongly. */
export type TemplateCode<T, As extends Reading> =
  unknown extends T ? Constant<unknown>
  : [T] extends [never] ? Constant<As extends "type" ? never : unknown>
  : [Extract<T, Untouched>] extends [never] ? MemberCode<Sealed<T>, As>
  : MemberCode<Sealed<Exclude<T, Untouched | undefined>>, As>;

type MemberCode<T extends Indexable, As extends Reading> =
  T extends Marked ? StandInCode<T, As>
  : T extends AnyField ? ["field", ...[TemplateCode<T["fieldName"], As>, TemplateCode<T["fieldType"], As>]]
  : T extends Plain ? PlainCode<T, As>
  : T extends object ? InstanceCode<T, As>
  : Constant<T>;

/**
 * A stand-in that is intersected with something, as `Object.assign` does, no longer stands for what its code says.
 * Nor does the origin of a spread, which `Object.values` takes for one of the copy's values.
 */
type StandInCode<T extends Indexable, As extends Reading> =
  unknown extends T["~code"] ? Constant<unknown>
  : "~isOrigin" extends keyof T ? Constant<unknown>
  : StandIn<T["~code"], T["~ordinary"]> extends T ?
    As extends "ordinary" ?
      Constant<T["~ordinary"]>
    : T["~code"]
  : Constant<unknown>;

type PlainCode<T extends Indexable, As extends Reading> =
  IsTakenApart<T, As> extends false ? Constant<T>
  : keyof Copied<never, never> extends NamedKey<keyof T> ? CopyCode<T, As>
  : T extends readonly unknown[] ? ListCode<{ readonly [Index in keyof T]: TemplateCode<T[Index], As> }>
  : Tagged<"object", EntryCodes<Sealed<EntriesOf<T, AllKeys<T>>>, As>>;

// The compiler takes an object that a list was spread into to have the methods of an array, which it has not. Only a
// true array keeps its `length` when it is mapped.
type ListCode<Codes extends Indexable> =
  Codes["length"] extends number ? Tagged<"list", Copy<Codes>> : Constant<unknown>;

type CopyCode<T extends Indexable, As extends Reading> =
  ListKey extends keyof T ? Constant<unknown>
  : SpreadCode<T, EntryCodes<Sealed<EntriesOf<T, Exclude<keyof T, keyof Copied<never, never>>>>, As>, As>;

type NamedKey<Keys> = string extends Keys ? never : Keys;

/** A recursive constant has no end. A constant part of a declared type stays as it was written. */
type IsTakenApart<T, As extends Reading> =
  As extends "type" ? HasStandIn<T>
  : [Bottom<T>] extends [Marked] ? true
  : HasStandIn<T>;

export type EntryCodes<Entries extends Indexable, As extends Reading> =
  Entries extends unknown ? [Entries[0], ...[TemplateCode<Entries[1], As>, Entries[2]]] : never;

type InstanceCode<T extends Indexable, As extends Reading> =
  HasStandIn<Mentioned<Mentioned<Mentioned<T>>>> extends false ? Constant<T>
  : "~takes" extends keyof T ? Tagged<"ofType", TemplateCode<(T["~type"] & {})[0], TypeReading<As>>>
  : [As, T] extends ["type", (...values: infer Values) => infer Result] ?
    ["function", ...[TemplateCode<Values, As>, TemplateCode<Result, As>]]
  : Constant<unknown>;

type TypeReading<As extends Reading> = As extends "ordinary" ? As : "type";

/** One level into an instance. One such as `Set<TextStandIn<"0">>` cannot be filled in, and must not get out. */
type Mentioned<T> =
  T extends Marked | Plain | Signature ? T
  : T extends object ? Members<T>
  : never;

type PathOf<Code extends Indexable> =
  unknown extends Code ? string
  : Code extends string ? Code
  : Code[0] extends "argument" | "turn" | "constant" ? `${Code[0]}(${Code[1] & (string | number)})`
  : Code[0] extends "at" | "optional" ? `${PathName<Code[1]>}.${PathName<Code[2]>}`
  : Code[0] extends "whole" | "list" | "object" ? Code[0]
  : `${Code[0]}(${PathName<Code[1]>})`;

type OneName<Path> = Sealed<IsOneLiteral<Path> extends true ? Path : "list">;

type PathName<Code> = OneName<PathOf<Sealed<Code>>>;

interface Names<in out Code> {
  [key: string]: Unchecked;
  name: PathName<Code>;
}

/** A name for the loop over a list, from where the list comes from. Loops with one name only lose precision. */
export type NameOf<Code> = Names<Code>[keyof Code extends unknown ? "name" : string];
