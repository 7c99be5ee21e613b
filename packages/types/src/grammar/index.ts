// The types that parsec's combinators are written in. Emitted declarations name them, so they are public, but a
// grammar has no need to.
export type { Quote } from "../machine/names.ts";
export type { Sealed } from "../machine/sealed.ts";
export type { RecoveredOutput } from "../parse/output.ts";
export type { Complaint, Unless } from "../parse/parse.ts";
export type { Usable } from "../parse/usable.ts";
export type { CheckedFlags, CheckedPattern, EscapePattern } from "../regex/check.ts";
export type { FoldLeftFn, FoldRightFn } from "../twins/folds.ts";
export type { JoinFn } from "../twins/join.ts";
export type { NodeFn, ToObjectFn } from "../twins/objects.ts";
export type { At, ConstantFn, PickFn, ToCharacterFn, ToNumberFn } from "../twins/values.ts";
export type { RuleReference } from "./lazy.ts";
export type * from "./nodes.ts";
export type { OperatorLevel } from "./operators.ts";
export type { ParserLike, Piece, ToParser, ToParsers } from "./parser.ts";
