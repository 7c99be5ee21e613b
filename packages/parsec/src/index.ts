export type { Checked, Grammar, IsExact, Output, Parse, ParseAll, Parsed, Parser } from "@twintype/types";
// A user's emitted declarations name these, and can reach them only through this package.
export type {
  ActionFn,
  AtomicParser,
  CheckParser,
  CodeOf,
  CompactFn,
  ConcatParser,
  ConstantFn,
  ContextParser,
  EchoParser,
  EndParser,
  EscapePattern,
  Field,
  Fields,
  FilterParser,
  FlatFn,
  FoldLeftFn,
  FoldRightFn,
  HoleParser,
  JoinFn,
  LabelParser,
  LazyParser,
  LookaheadParser,
  LookupParser,
  MapParser,
  Marker,
  MergeFn,
  MultipleParser,
  NodeFn,
  NotParser,
  OfType,
  OperatorLevel,
  OperatorsParser,
  OptionalParser,
  OrDefault,
  OrParser,
  ParserLike,
  PickFn,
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
  ToCharacterFn,
  TokenParser,
  ToNumberFn,
  ToObjectFn,
  ToParser,
  ToParsers,
  TwinResult,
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
export * from "./parse.ts";
export * from "./twins/index.ts";
