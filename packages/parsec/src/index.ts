export type {
  Checked,
  Fallback,
  Grammar,
  IsExact,
  Output,
  Parse,
  ParseAll,
  Parsed,
  Parser,
} from "@twintype/types";
// A user's emitted declarations name these, and can reach them only through this package.
export type {
  AccumulateParser,
  AtomicParser,
  CheckParser,
  ConcatParser,
  ContextParser,
  EchoParser,
  EndParser,
  EscapePattern,
  FilterParser,
  HoleParser,
  LabelParser,
  LazyParser,
  LookaheadParser,
  LookupParser,
  MapParser,
  MultipleParser,
  NotParser,
  OperatorLevel,
  OperatorsParser,
  OptionalParser,
  OrDefault,
  OrParser,
  ParserLike,
  Piece,
  Quote,
  RecoveredOutput,
  RecoverParser,
  RegexParser,
  RuleParser,
  RuleReference,
  Setting,
  SpanParser,
  StrictParser,
  StringParser,
  TextParser,
  Tie,
  TokenParser,
  ToParser,
  ToParsers,
  Usable,
  WithinParser,
} from "@twintype/types/grammar";
export * from "./actions/index.ts";
export * from "./combinators/index.ts";
export type { ParseOptions } from "./engine/index.ts";
export * from "./errors/index.ts";
export type { CustomMatch } from "./grammar/node.ts";
export { decodeText } from "./input/decode.ts";
export type { Position } from "./errors/position.ts";
export * from "./inspect/index.ts";
export * from "./operations/index.ts";
export * from "./parse.ts";
