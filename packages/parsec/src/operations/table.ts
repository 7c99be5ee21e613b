// The table of operations. An *operation* is one thing that an action can do with values, such as `at` or a text's
// `trim`. Its entry is an interface, which stands beside its function and is listed in the family of its file.
import type { Indexable, Unchecked } from "@twintype/types/grammar";
import type { CallOperations } from "./calls.ts";
import type { CaseOperations } from "./cases.ts";
import type { ChoiceOperations } from "./choices.ts";
import type { CollectOperations } from "./collect.ts";
import type { DeclaredOperations } from "./declared.ts";
import type { FlatOperations } from "./flat.ts";
import type { JoinOperations } from "./join.ts";
import type { KeyOperations } from "./keys.ts";
import type { ListOperations } from "./lists.ts";
import type { LogicOperations } from "./logic.ts";
import type { LoopOperations } from "./loops.ts";
import type { MemberOperations } from "./members.ts";
import type { MergeOperations } from "./merge.ts";
import type { NumberOperations } from "./numbers.ts";
import type { ObjectOperations } from "./objects.ts";
import type { SpreadOperations } from "./spread.ts";
import type { TextOperations } from "./texts.ts";

/** One use of an operation. Where an entry's `exact` reads these they are values, and for `ordinary` they are shapes. */
export interface Use {
  /** The operation's name, and then its operands. One that reads this, `input` or `loops` is among the `CODE_READERS`. */
  code: Unchecked;
  first: Unchecked;
  second: Unchecked;
  third: Unchecked;
  /** What it takes to run more code: the action's input, and where the loops around this use are. */
  input: Unchecked;
  loops: Unchecked;
}

interface Entry {
  /** The result for one parse. An operand may have been widened, and this must then hold every result. */
  exact: unknown;
  /** The shape of the result for any text. */
  ordinary: unknown;
  /** What it takes from the checker's budget. "heavy" is for one that loops over a list or an object. */
  cost: "free" | "light" | "heavy";
  /** The code that it may run, if that is not simply all its operands. */
  operands?: unknown;
}

// The compiler pays for each member of an interface at each use, so the table has two small levels.
interface Families<in out U extends Use> {
  calls: CallOperations<U>;
  cases: CaseOperations<U>;
  choices: ChoiceOperations<U>;
  collect: CollectOperations<U>;
  declared: DeclaredOperations<U>;
  flat: FlatOperations<U>;
  join: JoinOperations<U>;
  keys: KeyOperations<U>;
  lists: ListOperations<U>;
  logic: LogicOperations<U>;
  loops: LoopOperations<U>;
  members: MemberOperations<U>;
  merge: MergeOperations<U>;
  numbers: NumberOperations<U>;
  objects: ObjectOperations<U>;
  spread: SpreadOperations<U>;
  texts: TextOperations<U>;
}

/** The names in a family, if each has a whole entry. Otherwise no name of that family compiles. */
type WholeEntries<Family> =
  keyof Entry extends keyof Family[keyof Family] | "operands" ? keyof Family : never;

type AllFamilies = Families<Use>;

type FamilyOf = { [Family in keyof AllFamilies as keyof AllFamilies[Family]]: Family };

export type OperationName = {
  [Family in keyof Families<Use>]: WholeEntries<Families<Use>[Family]>;
}[keyof Families<Use>];

/** The operations that need more than the values of their operands. */
export const CODE_READERS: readonly OperationName[] = [
  "call",
  "collect",
  "each",
  "filter",
  "foldLeft",
  "foldRight",
  "mapValues",
  "match",
  "reduce",
  "spread",
  "when",
];

// With the signatures, a name that is not known yet needs no check.
interface FamilyIndex extends FamilyOf, Indexable {}

/** The entry of an operation, for one use of it. */
export type EntryOf<Code extends Indexable, U extends Use> = Families<U>[FamilyIndex[Code[0]]][Code[0]];

interface Operands<in out First, in out Second, in out Third> extends Use {
  first: First;
  second: Second;
  third: Third;
}

/** The exact result of an operation that is not among the `CODE_READERS`. It waits until `Name` is known. */
export type Operate<Name extends Indexable, First, Second = never, Third = never> =
  Name extends unknown ?
    Families<Operands<First, Second, Third>>[FamilyIndex[Name & string]][Name & string]["exact"]
  : never;
