// An action reaches the checker as *code*: a tree of tuples that records what its function does (code.ts says how it
// is found). This file runs code in two ways: `Exact` on one parsed value, and `Ordinary` on the shape of any value.
//
// Most code is `[name, ...operands]`, for an operation in table.ts. The rest is what JavaScript does by itself:
//
//   "0", "1", …             An element of the input, which is certain to be a tuple that long
//   ["whole"]               The input
//   ["pick", Index]         `input?.[index]`
//   ["argument", Index]     An element of the input if that is a list; else the input is argument "0"
//   ["turn", Name, Part]    The "item", "index" or "total" that the loop of that name is at
//   ["constant", T]
//   ["list", Codes]
//   ["object", Entries]     Entries as `EntriesOf` gives them, with code for values
//   ["field", Name, Type]
//
// A union of codes gives the union of their results.
import type { Sealed } from "@twintype/types";
import type {
  Ask,
  BuiltFn,
  Callee,
  Copy,
  Elements,
  Indexable,
  Indexed,
  IsOneLiteral,
  IsSingle,
  Known,
  List,
  Part,
  Question,
  Spread,
  Struct,
  TypeOf,
} from "@twintype/types/grammar";
import type { FromEntries } from "./entries.ts";
import type { Field } from "./fields.ts";
import type { ElementAt } from "./members.ts";
import type { EntryOf, Use } from "./table.ts";

/** The type-level side of an action, and of each shipped twin. `Code` records what its function does. */
export interface ActionFn<in out Code> extends BuiltFn {
  "~action": Code;
  "~callee": CalleeFor<Sealed<Code>>;
  "~shape": Ordinary<Sealed<Code>, this["~input"], never>;
  "~fusion": FusionOf<Sealed<Code>>;
  "~operand": FusedOperand<Sealed<Code>>;
  "~cost": CostOf<Sealed<Code>>;
  // The compiler reads this with no argument whenever it checks that a twin is an `Fn`.
  return: unknown extends this["arg"] ? unknown
  : Returning<Sealed<Code>, Sealed<this["arg"]>>[keyof this["arg"] extends unknown ? "value" : string];
}

/** While the input is generic, only the signature is read. On such an input, a `match` would run without end. */
interface Returning<in out Code extends Indexable, in out Input extends Indexable> {
  [key: string]: unknown;
  value: Returned<Code, Input>;
}

/** What a program gets that calls the twin itself. Where a fold gives up, the ordinary type says more. */
type Returned<Code extends Indexable, Input extends Indexable> =
  unknown extends Exact<Code, Input, never> ? TypeOf<Ordinary<Code, Known<Input>, never>>
  : Exact<Code, Input, never>;

/** Most actions only put their values in an object, and a shipped twin is one operation. Both can skip `Exact`. */
type CalleeFor<Code extends Indexable> =
  Code[0] extends "object" ?
    // A wide key takes in the other entries, so that `IsSingle` cannot tell two such objects apart.
    string extends Code[1][0] ? CodeCallee<Code>
    : [IsSingle<Code>, Computed<Code>] extends [true, never] ? ObjectCallee<FromEntries<Code[1]>>
    : CodeCallee<Code>
  : [Code] extends [[Exclude<Code[0], "constant">, ["whole"]]] ? OperationCallee<Code>
  : CodeCallee<Code>;

interface CodeCallee<in out Code extends Indexable> extends Callee {
  result: Exact<Code, this["given"], never>;
}

interface OperationCallee<in out Code extends Indexable> extends Callee {
  result: EntryOf<Code, SoleOperand<this["given"]>>["exact"];
}

/** The use of an operation that has one operand, and so reads no more than that. */
interface SoleOperand<in out First> extends Use {
  first: First;
}

interface ObjectCallee<in out Layout extends Indexable> extends Callee {
  result: ExactObject<Layout, this["given"], never>["object"];
}

/** A union of codes gives a union, which the machine takes for "none" unless they agree. */
type FusionOf<Code extends Indexable, Whole extends Indexable = Code> =
  Code extends string ? PickIfOne<Whole>
  : Code[0] extends "constant" ? "constant"
  : Code[0] extends "pick" ? PickIfOne<Whole>
  : Code[0] extends "foldLeft" ?
    Code[1][0] extends "whole" ?
      "foldLeft"
    : "none"
  : "none";

type PickIfOne<Code extends Indexable> = IsOneLiteral<FusedOperand<Code>> extends true ? "pick" : "none";

type FusedOperand<Code extends Indexable> =
  Code extends string ? Code
  : Code[0] extends "foldLeft" ? Code[2]
  : Code[1];

/** Where one loop is. The loops around some code are a union of these. */
export interface Turn<in out Name, in out Item, in out Index, in out Total = never> {
  name: Name;
  item: Item;
  index: Index;
  total: Total;
}

/** Two nested loops over one list have one name, and each then stands for the turns of both. */
type TurnNamed<Loops extends Indexable, Name> =
  Loops extends unknown ?
    Loops["name"] extends Name ?
      Loops
    : never
  : never;

type Form = "field" | "pick" | "argument" | OtherForm;
type OtherForm = "turn" | "list" | "object";

// Exact results

/** The result of `Code` for the action's `Input`, inside the `Loops`. The commonest come first. */
export type Exact<Code extends Indexable, Input extends Indexable, Loops extends Indexable> =
  Code extends string ? Input[Code]
  : Code[0] extends "whole" ? Input
  : Code[0] extends "constant" ? Code[1]
  : Code[0] extends "field" ? FieldOf<Exact<Code[1], Input, Loops>, Exact<Code[2], Input, Loops>>
  : Code[0] extends "pick" ? ElementAt<Input, `${Code[1]}`>
  : Code[0] extends "argument" ? ElementAt<Elements<Input>, Code[1]>
  : Code[0] extends OtherForm ? ExactForms<Code, Input, Loops>[Code[0]]
  : // The code of an optional key comes with this.
  Code extends undefined ? never
  : Operated<Code, Exact<Code[1], Input, Loops>, Input, Loops>;

/**
 * A field whose parts are worked out at once. Written out in place, the compiler would defer them.
 * With `| never`, hovers do not name this alias.
 */
type FieldOf<Name, Type> = Field<Name, Type> | never;

/** The first operand is worked out as an argument of a tail call, so that a chain of calls uses little depth. */
type Operated<Code extends Indexable, First, Input extends Indexable, Loops extends Indexable> =
  Code extends unknown ? EntryOf<Code, ExactUse<Code, First, Input, Loops>>["exact"] : never;

interface ExactUse<
  in out Code extends Indexable,
  in out First,
  in out Input extends Indexable,
  in out Loops extends Indexable,
> {
  code: Code;
  first: First;
  second: Exact<Code[2], Input, Loops>;
  third: Exact<Code[3], Input, Loops>;
  input: Input;
  loops: Loops;
}

interface ExactForms<
  in out Code extends Indexable,
  in out Input extends Indexable,
  in out Loops extends Indexable,
> {
  turn: TurnNamed<Loops, Code[1]>[Code[2]];
  list: Copy<ExactEach<Code[1], Input, Loops>>;
  // The compiler works out a member only when it is read. One that is computed from an earlier result would then
  // set off a chain as long as the text, so those are worked out at once, and later found in the cache.
  object: Exact<Computed<Code>, Input, Loops> extends unknown ?
    ExactObject<FromEntries<Code[1]>, Input, Loops>["object"]
  : never;
}

type ExactEach<Codes, Input extends Indexable, Loops extends Indexable> = {
  readonly [Index in keyof Codes]: Exact<Sealed<Codes[Index]>, Input, Loops>;
};

/** The parts of some code that look into a value, rather than just hold it. */
type Computed<Code extends Indexable> =
  Code extends string ? never
  : Code[0] extends "whole" | "constant" | "pick" | "argument" | "turn" ? never
  : Code[0] extends "object" ? Computed<Code[1][1]>
  : Code[0] extends "list" ? Computed<Code[1][number]>
  : Code[0] extends "field" ? Computed<Code[1 | 2]>
  : Code;

// The mapped type stands in an interface so that hovers show its members, and not the name of an alias.
interface ExactObject<Layout extends Indexable, Input extends Indexable, Loops extends Indexable> {
  object: { [Key in keyof Layout]: Exact<Layout[Key], Input, Loops> };
}

// Ordinary results

/** The shape of the result of `Code`. `Input`, and the parts of the `Loops`, are shapes. */
export type Ordinary<Code extends Indexable, Input, Loops extends Indexable> =
  Code extends string ? Part<Input, Code>
  : Code[0] extends "whole" ? Input
  : Code[0] extends "constant" ? Known<Code[1]>
  : Code[0] extends Form ? OrdinaryForms<Code, Input, Loops>[Code[0]]
  : EntryOf<Code, OrdinaryUse<Code, Input, Loops>>["ordinary"];

interface OrdinaryUse<in out Code extends Indexable, in out Input, in out Loops extends Indexable> {
  code: Code;
  first: Ordinary<Code[1], Input, Loops>;
  second: Ordinary<Code[2], Input, Loops>;
  third: Ordinary<Code[3], Input, Loops>;
  input: Input;
  loops: Loops;
}

interface OrdinaryForms<in out Code extends Indexable, in out Input, in out Loops extends Indexable> {
  pick: Indexed<Input, Code[1]>;
  argument: Ask<Input, ArgumentAt<Code[1]>>;
  turn: TurnNamed<Loops, Code[1]>[Code[2]];
  list: List<OrdinaryEach<Code[1], Input, Loops>>;
  object: Struct<OrdinaryEach<FromEntries<Code[1]>, Input, Loops>>;
  field: Struct<Field<Ordinary<Code[1], Input, Loops>, Ordinary<Code[2], Input, Loops>>>;
}

type OrdinaryEach<Codes, Input, Loops extends Indexable> = {
  [Key in keyof Codes]: Ordinary<Sealed<Codes[Key] & {}>, Input, Loops>;
};

interface ArgumentAt<in out Index extends string> extends Question<"argument"> {
  answer: Part<List<Spread<this["head"]>>, Index>;
}

// Costs

/** The entry of an operation, for what depends on its code alone. */
type EntryFor<Code extends Indexable> = EntryOf<Code, OrdinaryUse<Code, never, never>>;

type OperandsOf<Code extends Indexable> =
  Code extends string ? never
  : Code[0] extends "list" ? Code[1][number]
  : Code[0] extends "object" ? Code[1][1]
  : Code[0] extends "field" ? Code[1 | 2]
  : Code[0] extends Form | "whole" | "constant" ? never
  : "operands" extends keyof EntryFor<Code> ? EntryFor<Code>["operands"]
  : Code[1 | 2 | 3 | 4] & {};

type OwnCost<Code extends Indexable> =
  Code extends string ? never
  : Code[0] extends Form | "whole" | "constant" ? never
  : EntryFor<Code>["cost"];

/** Adds up the levels of some code. Each is a union, and counts as much as its dearest operation. */
type CostOf<Level extends Indexable, Cost extends string = ""> =
  [Level[0]] extends [never] ? Cost
  : CostOf<
      Sealed<OperandsOf<Level>>,
      "heavy" extends OwnCost<Level> ? `${Cost}...`
      : "light" extends OwnCost<Level> ? `${Cost}.`
      : Cost
    >;
