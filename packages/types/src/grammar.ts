// The types that parsec's combinators are written in. Emitted declarations name them, so they are public, but a
// grammar has no need to.
export type { Quote } from "./parser/text/names.ts";
export type { GivenOutput, RecoveredOutput, VisibleOutput } from "./parser/grammar/output.ts";
export type { Complaint } from "./parser/parse/checked.ts";
export type { Unless } from "./parser/parse/unless.ts";
export type { Usable } from "./parser/shapes/usable.ts";
export type { CheckedFlags, CheckedPattern, EscapePattern } from "./parser/parse/checked-pattern.ts";
export type { RuleReference } from "./parser/grammar/lazy.ts";
export type { Tie } from "./parser/grammar/tie.ts";
export type * from "./parser/grammar/nodes.ts";
export type { OperatorLevel } from "./parser/grammar/operators.ts";
export type { ParserLike, Piece, ToParser, ToParsers } from "./parser/grammar/parser.ts";

// What parsec's operations are written in: the twin protocol, shapes, exact values, loops and texts.
export type { Applied, BuiltFn, Callee, ShapeBy, StepAfter } from "./parser/twins/apply.ts";
export type * from "./parser/shapes/exact.ts";
export type * from "./parser/shapes/questions.ts";
export type * from "./parser/shapes/shapes.ts";
export type { TypeOf } from "./parser/shapes/type-of.ts";
export type { Count, Zero } from "./parser/loops/count.ts";
export type { Weighing } from "./parser/shapes/weight.ts";
export type { Budget } from "./parser/machine/budget.ts";
export type { Appended, NoItems, OneItem } from "./parser/machine/lists.ts";
export type { Drive, Finished, Running } from "./parser/loops/drive.ts";
export type { FromHex, IsAllLatin1 } from "./parser/text/latin1.ts";
export type { Sort } from "./parser/text/names.ts";
export type { IsOneLiteral, IsOneText } from "./parser/text/text.ts";
export type { Indexable } from "./internal/indexable.ts";
export type { Unmeasured } from "./internal/unmeasured.ts";
export type { Unchecked } from "./internal/views.ts";
export type { IsWideKey, Literals } from "./internal/wide-key.ts";

// What compiled grammars are written in.
export type {
  HandedOver,
  LastState,
  LongRun,
  Matched,
  Mismatched,
  Pause,
  ShortRun,
  Start,
} from "./parser/parse/compiled.ts";
export type { Mirrored } from "./parser/grammar/parser.ts";
export type { Find } from "./parser/machine/tables.ts";
export type { WithGroups } from "./parser/regex/named.ts";
export type { Verdict } from "./parser/twins/verdict.ts";
export type { HoldsHole, Hole, WithHoles } from "./parser/text/holes.ts";
export type { SpanOf } from "./parser/text/position.ts";
export type { Between, First } from "./parser/text/text.ts";
