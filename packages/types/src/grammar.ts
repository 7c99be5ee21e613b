// The types that parsec's combinators are written in. Emitted declarations name them, so they are public, but a
// grammar has no need to.
export type { Quote } from "./parser/text/names.ts";
export type { RecoveredOutput } from "./parser/grammar/output.ts";
export type { Complaint } from "./parser/parse/checked.ts";
export type { Unless } from "./parser/parse/unless.ts";
export type { Usable } from "./parser/shapes/usable.ts";
export type { CheckedFlags, CheckedPattern, EscapePattern } from "./parser/parse/checked-pattern.ts";
export type { FoldLeftFn, FoldRightFn } from "./parser/twins/folds.ts";
export type { JoinFn } from "./parser/twins/join.ts";
export type { NodeFn, ToObjectFn } from "./parser/twins/objects.ts";
export type { At, ConstantFn, PickFn, ToCharacterFn, ToNumberFn } from "./parser/twins/values.ts";
export type { RuleReference } from "./parser/grammar/lazy.ts";
export type { Tie } from "./parser/grammar/tie.ts";
export type * from "./parser/grammar/nodes.ts";
export type { OperatorLevel } from "./parser/grammar/operators.ts";
export type { ParserLike, Piece, ToParser, ToParsers } from "./parser/grammar/parser.ts";
export type { Fields, OfType } from "./parser/actions/fields.ts";
export type { CodeOf, CodeOfCases, Marker, NameOf, TwinResult } from "./parser/actions/markers.ts";
export type { OrDefault, Setting } from "./parser/shapes/exact.ts";
export type { ActionFn, Field } from "./parser/twins/action.ts";
export type { FlatFn } from "./parser/twins/flat.ts";
export type { CompactFn, MergeFn } from "./parser/twins/merge.ts";
