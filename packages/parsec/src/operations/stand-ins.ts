// The types of an action's parameters, and of what its helpers give. A *stand-in* has the code that computes a value,
// the value's ordinary type, and only those members that the checker can run. Using one records more code.
import type { Call, Fn, Sealed, Sneaky, Throw } from "@twintype/types";
import type { FormOf, Indexable, IsTuple, Known, TypeOf } from "@twintype/types/grammar";
import type { Ordinary } from "./action-fn.ts";
import type { Bottom, Constant, HasStandIn, Reading, TemplateCode } from "./code.ts";
import type { IsOptional } from "./entries.ts";
import type { ElementStandIns, ListStandIn, TupleStandIn } from "./lists.ts";
import type { OperationName } from "./table.ts";
import type { TextStandIn } from "./texts.ts";

/** Every value. Spelled out as a constraint, it keeps TypeScript 5.9 from widening a literal that a function returns. */
export type Anything = string | number | bigint | boolean | {} | null | undefined;

/** What a spread leaves of a stand-in. The compiler unites the optional members of several spreads. */
export interface Copied<Code, Type> {
  "~copy": true;
  "~sources"?: Origin<Code, Type>;
}

interface Origin<in out Code, in out Type> {
  "~code": Code;
  "~ordinary": Type;
  "~isOrigin": true;
}

/**
 * A stand-in with no members. The compiler prints `Cure` in its errors about plain JavaScript on one. A spread leaves
 * out the accessors and the methods of a class.
 */
export declare class ValueStandIn<in out Code, in out Type, _Cure> implements Copied<Code, Type> {
  get "~code"(): Code;
  get "~ordinary"(): Type;
  "~copy": true;
  "~sources"?: Origin<Code, Type>;
}

type CureFor<Type> =
  unknown extends Type ? "use at, each, when, match or kindOf"
  : [Type] extends [number] ? "use equals, lessThan, add or match"
  : [Type] extends [boolean] ? "use both, either, negate or match"
  : "absent" extends FormOf<Type> ? "use when"
  : "use at, match or kindOf";

/** A stand-in for a value of the ordinary type `Type`, which `Code` computes. */
export type StandIn<Code, Type> = StandIns<Code, Type>[keyof Type | keyof Code extends unknown ? SortOf<Type>
: string];

interface StandIns<in out Code, in out Type> {
  [sort: string]: object;
  text: TextStandIn<Code, Type>;
  list: ListStandIn<Code, Type>;
  tuple: TupleStandIn<Code, Type> & ElementStandIns<Code, Type> & GroupsStandIn<Code, Type>;
  object: ObjectStandIn<Code, Type>;
  other: ValueStandIn<Code, Type, CureFor<Type>>;
}

/** The named groups of a regex. */
type GroupsStandIn<Code, Type> =
  "groups" extends keyof Type ? { readonly groups: MemberStandIn<Code, Type, "groups"> } : unknown;

type SortOf<Type> =
  [FormOf<Type>] extends [never] ? "other"
  : FormOf<Type> extends "object" ? "object"
  : FormOf<Type> extends "list" ?
    IsTuple<Sealed<Type>> extends true ?
      "tuple"
    : "list"
  : FormOf<Type> extends "primitive" ?
    [Type] extends [string] ?
      "text"
    : "other"
  : "other";

interface Box<T> {
  value: T;
}

type SortOnce<Type, Cue> = keyof Cue extends unknown ? Box<SortOf<Type>> : never;

/**
 * `Type`, or `unknown` if it waits for a type parameter of the user's, as in a helper that takes any parser. The
 * stand-in then has no members, but its code is known at once. The test always passes, and the compiler infers nothing
 * from a type that is still generic. It waits only for `Cue`, which can be any type parameter of ours.
 */
export type UnlessGeneric<Type, Cue> =
  SortOnce<Type, Cue> extends Box<`${infer Sort}`> | object ?
    [Sort] extends [never] ?
      unknown
    : Type
  : never;

// Objects

/** The keys of any member of a union. A dictionary has none: it is read with `at`. */
export type NamedKeys<Type> =
  Type extends unknown ?
    string extends keyof Type ?
      never
    : keyof Type & (string | number)
  : never;

type SureKeys<Type, Key extends PropertyKey = NamedKeys<Type>> =
  Key extends keyof Type ?
    IsOptional<Type, Key> | (string extends AnyKeys<Type> ? true : false) extends false ?
      Key
    : never
  : never;

export type AnyKeys<Type> = Type extends unknown ? keyof Type : never;

type MemberType<Type, Key> =
  Type extends unknown ?
    Key extends keyof Type ?
      Type[Key]
    : undefined
  : never;

/** The stand-in for `value[key]`, where the value certainly has that key. */
export type MemberStandIn<Code, Type, Key> = StandIn<
  ["at", ...[Code, Constant<Key>]],
  UnlessGeneric<MemberType<Type, Key>, Key>
>;

/**
 * Reading an optional member adds `undefined` to its stand-in, which already covers that case. This subtype stands
 * beside the stand-in until `?:` adds anything more, which reduces the union. While it is there, code.ts drops the
 * `undefined`.
 */
export interface Untouched {
  "~untouched": true;
}

type OptionalMember<Member> = Member | (Member & Untouched);

export type ObjectStandIn<Code, Type, Cure = "use at, has, keys, mapValues or merge"> = ValueStandIn<
  Code,
  Type,
  Cure
> & {
  [Key in SureKeys<Type>]: MemberStandIn<Code, Type, Key>;
} & {
  [Key in Exclude<NamedKeys<Type>, SureKeys<Type>>]?: OptionalMember<
    StandIn<["optional", ...[Code, Constant<Key>]], UnlessGeneric<MemberType<Type, Key> | undefined, Key>>
  >;
};

// The results of helpers

/** The ordinary type of what a template gives. A recursive rule is not looked into. */
export type OrdinaryType<Template> = TypeOfCode<Sealed<TemplateCode<Template, "ordinary">>>;

export type TypeOfCode<Code extends Indexable, Input = never> = TypeOf<
  Ordinary<Code, Known<Input>, never>,
  "finite"
>;

type Operation<Name, Operands, Extra extends unknown[], As extends Reading> = [
  Name,
  ...Sealed<{ readonly [Index in keyof Operands]: TemplateCode<Operands[Index], As> }>,
  ...Extra,
];

interface Results<in out Name, in out Operands, in out Extra extends unknown[]> {
  [key: string]: object;
  standIn: StandIn<
    Operation<Name, Operands, Extra, "value">,
    UnlessGeneric<TypeOfCode<Operation<Name, Operands, Extra, "ordinary">>, Name>
  >;
}

/** The stand-in for the result of an operation. `Operands` are templates, and `Extra` goes into the code as it is. */
export type ResultOf<
  Name extends OperationName,
  Operands extends unknown[],
  Extra extends unknown[] = [],
> = Results<Name, Operands, Extra>[Name | Bottom<Operands[number]> | keyof Extra[number] extends unknown ?
  "standIn"
: string];

interface TwinResults<in out F extends Fn, in out Arg> {
  plain: Call<F, Arg>;
  // A twin that is a single operation needs no call.
  recorded: Sealed<F>["~action"] extends [infer Name extends OperationName, ["whole"]] ? ResultOf<Name, [Arg]>
  : ResultOf<"call", [Arg], [F]>;
}

/** What calling a twin gives: its result, or inside an action, a stand-in that records the call. */
export type TwinResult<F extends Fn, Arg> = TwinResults<F, Arg>[Sneaky<
  Arg,
  HasStandIn<Arg> extends true ? "recorded" : "plain",
  "plain"
>];

// The parameters of helpers

/** A constant of this type, or a stand-in for one. */
export type Operand<Type> = Type | { "~ordinary": Type };

type MayBe<Type, Wanted> =
  unknown extends Type ? true
  : Type extends Wanted ? true
  : false;

/** Refuses a stand-in that cannot be `Wanted`, with those words. Intersect it with the type of the argument. */
export type Suiting<Argument, Wanted, Words extends string> = Sneaky<
  Argument,
  Argument extends { "~ordinary": infer Type } ?
    MayBe<Type, Wanted> extends false ?
      Throw<Words>
    : unknown
  : unknown,
  unknown
>;
