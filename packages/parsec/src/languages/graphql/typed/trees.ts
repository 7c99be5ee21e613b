// Reads exact trees. A tree is only ever read by index: on either side of `extends` it may be walked whole, and
// a deep one would overflow. Lists are read as unions, so nothing here loops over their length.
//
// In an alias, `Interface<Alias<X>>` and `[Alias<X>]` are deferred: a new type for each X, which holds X. So a tuple
// that is compared, or an interface whose members are to be shared, is given plain parameters where X is a tree.
import type { IsExact, IsNever, Parse, Throw } from "@twintype/types";
import type { At, Sealed } from "@twintype/types/grammar";

/** A member of each node in a union, for those that have it. */
export type Member<Nodes, Key extends string> =
  Nodes extends unknown ?
    Key extends keyof Nodes ?
      At<Nodes, Key>
    : never
  : never;

/** The items of the list at `Key` in each node. An absent list has none. */
export type Items<Nodes, Key extends string> = ItemsOf<Member<Nodes, Key>>;

type ItemsOf<Lists> =
  Lists extends unknown ?
    number extends keyof Lists ?
      At<Lists, number>
    : never
  : never;

/** The text of each node's name. The conditional keeps this alias, and the nodes, off the union. */
export type NameOf<Nodes> = Nodes extends unknown ? Member<Member<Nodes, "name">, "value"> & string : never;

export type KindOf<Nodes> = Member<Nodes, "kind">;

/** Whether there is a node, rather than `undefined` or `never`. */
export type Exists<Nodes> = IsNever<KindOf<Nodes>> extends true ? false : true;

export type OfKind<Nodes, Kinds> =
  Nodes extends unknown ?
    At<Nodes, "kind"> extends Kinds ?
      Nodes
    : never
  : never;

export type Named<Nodes, Name> =
  Nodes extends unknown ?
    At<At<Nodes, "name">, "value"> extends Name ?
      Nodes
    : never
  : never;

/** The type reference of a field, an argument or a variable, as it is written: `[ID!]!`. */
export type TypeOf<Nodes> = Nodes extends unknown ? Sealed<Written<At<Nodes, "type">>> : never;

// The compiler tries `any` when it looks for a constraint, and that would take every branch for ever.
type Written<Type, Before extends string = "", After extends string = ""> =
  unknown extends At<Type, "kind"> ? never
  : At<Type, "kind"> extends "NonNullType" ? Written<At<Type, "type">, Before, `!${After}`>
  : At<Type, "kind"> extends "ListType" ? Written<At<Type, "type">, `${Before}[`, `]${After}`>
  : `${Before}${NameOf<Type>}${After}`;

/** The name inside a written type. */
export type Innermost<Type> = Sealed<Unwrapped<Type>>;

type Unwrapped<Type> =
  Type extends `${infer Inner}!` ? Unwrapped<Inner>
  : Type extends `[${infer Inner}]` ? Unwrapped<Inner>
  : Type;

/** `Value`, with the lists and the nullability of a written type. */
export type Wrapped<Type, Value> =
  Type extends `${infer Inner}!` ? Listed<Inner, Value> : Listed<Type, Value> | null;

type Listed<Type, Value> = Type extends `[${infer Inner}]` ? Wrapped<Inner, Value>[] : Value;

/** The names of the arguments, input fields or variables that must be given. */
export type RequiredNames<Inputs> =
  Inputs extends unknown ?
    [TypeOf<Inputs>, Exists<At<Inputs, "defaultValue">>] extends [`${string}!`, false] ?
      NameOf<Inputs> | NameOf<Member<Inputs, "variable">>
    : never
  : never;

/** The keys of an object, for a mapped type to copy with their modifiers. */
export type Keys<All, Required> = { [_ in Required & string]: 0 } & {
  [_ in Exclude<All, Required> & string]?: 0;
};

/** A parsed text. The compiler keeps the members of each, so a text is parsed once however often it is used. */
export interface Source<Grammar, Text extends string> {
  tree: Parse<Grammar, Text>;
  isSeen: IsExact<Grammar, Text>;
  syntaxError: Member<this["tree"], keyof Throw & "~message">;
  definitions: Items<this["tree"], "definitions">;
}
