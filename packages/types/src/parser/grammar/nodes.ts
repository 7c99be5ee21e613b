// One interface for each kind of node in packages/parsec/src/grammar/node.ts, in the same order. A member whose
// name starts with "~" exists only in the type.
//
// Every parameter is `in out`: the compiler would otherwise work out its variance by computing outputs, which
// makes a recursive grammar circular while it is still being inferred.
import type { Resolve } from "./lazy.ts";
import type { Expanded } from "./operators.ts";
import type { Mirrored } from "./parser.ts";

/** The type of `string(text)`. */
export interface StringParser<in out Text> extends Mirrored {
  readonly kind: "string";
  readonly text: Text;
}

/** The type of `token(pattern, flags)`. */
export interface TokenParser<in out Pattern, in out Flags = ""> extends Mirrored {
  readonly kind: "token";
  readonly pattern: Pattern;
  readonly flags: Flags;
}

/** The type of `regex(pattern, flags)`. */
export interface RegexParser<in out Pattern, in out Flags = ""> extends Mirrored {
  readonly kind: "regex";
  readonly pattern: Pattern;
  readonly flags: Flags;
}

/** The type of `end`. */
export interface EndParser extends Mirrored {
  readonly kind: "end";
}

/** The type of `concat(...parsers)`. */
export interface ConcatParser<in out Parsers> extends Mirrored {
  readonly kind: "concat";
  readonly parsers: Parsers;
}

/** The type of `or(...parsers)`. */
export interface OrParser<in out Parsers> extends Mirrored {
  readonly kind: "or";
  readonly parsers: Parsers;
}

/** The type of `multiple(parser)` and of `sepBy(parser, separator)`. */
export interface MultipleParser<
  in out P,
  in out Separator = undefined,
  in out Min = 0,
  in out Max = undefined,
> extends Mirrored {
  readonly kind: "multiple";
  readonly parser: P;
  readonly separator: Separator;
  readonly min: Min;
  readonly max: Max;
}

/** The type of `optional(parser)`. */
export interface OptionalParser<in out P> extends Mirrored {
  readonly kind: "optional";
  readonly parser: P;
}

/** The type of `text(parser)`. */
export interface TextParser<in out P> extends Mirrored {
  readonly kind: "text";
  readonly parser: P;
}

/** The type of `span(parser)`. */
export interface SpanParser<in out P> extends Mirrored {
  readonly kind: "span";
  readonly parser: P;
}

/** The type of `atomic(parser)`. */
export interface AtomicParser<in out P> extends Mirrored {
  readonly kind: "atomic";
  readonly parser: P;
}

/** The type of `lookahead(parser)`. */
export interface LookaheadParser<in out P> extends Mirrored {
  readonly kind: "lookahead";
  readonly parser: P;
}

/** The type of `not(parser)`. */
export interface NotParser<in out P> extends Mirrored {
  readonly kind: "not";
  readonly parser: P;
}

/** The type of `map(parser, f)`, where `F` is the type-level side of `f`. */
export interface MapParser<in out P, in out F> extends Mirrored {
  readonly kind: "map";
  readonly parser: P;
  readonly "~fn": F;
}

/** The type of `filter(parser, f, reason)`, where `F` is the type-level side of `f`. */
export interface FilterParser<in out P, in out F, in out Reason> extends Mirrored {
  readonly kind: "filter";
  readonly parser: P;
  readonly "~fn": F;
  readonly reason: Reason;
}

/** The type of `label(parser, name)`. */
export interface LabelParser<in out P, in out Name> extends Mirrored {
  readonly kind: "label";
  readonly parser: P;
  readonly name: Name;
}

/** The type of `rule(name, parser)`. */
export interface RuleParser<in out P> extends Mirrored {
  readonly kind: "rule";
  readonly parser: P;
  readonly name: string;
}

/** The type of `recover(parser, skipTo)`. */
export interface RecoverParser<in out P> extends Mirrored {
  readonly kind: "recover";
  readonly parser: P;
}

/** The type of `operators(operand, table)`. */
export interface OperatorsParser<in out Operand, in out Levels> extends Mirrored {
  readonly kind: "operators";
  readonly parser: Expanded<Operand, Levels>;
  readonly "~operand": Operand;
  readonly "~levels": Levels;
}

/** The type of `lazy(() => parser)`. */
export interface LazyParser<in out Target> extends Mirrored {
  readonly kind: "lazy";
  readonly "~parser": Resolve<Target>;
  readonly "~target": Target;
}

/** The type of `context`, and of `contextOf<Shape>()`. */
export interface ContextParser<in out Shape = unknown> extends Mirrored {
  readonly kind: "context";
  readonly "~shape": Shape;
}

/** The type of `within(head, body)`. `Parsers` is that pair. */
export interface WithinParser<in out Parsers> extends Mirrored {
  readonly kind: "within";
  readonly parsers: Parsers;
}

/** The type of `accumulate(start, step, options)`. `Parsers` is the start, and a `MultipleParser` of the step. */
export interface AccumulateParser<in out Parsers> extends Mirrored {
  readonly kind: "accumulate";
  readonly parsers: Parsers;
}

/** The type of `echo(parser)`. */
export interface EchoParser<in out P> extends Mirrored {
  readonly kind: "echo";
  readonly parser: P;
}

/** The type of `check(parser, complaint)`, where `F` is the type-level side of `complaint`. */
export interface CheckParser<in out P, in out F> extends Mirrored {
  readonly kind: "check";
  readonly parser: P;
  readonly "~fn": F;
}

/** The type of `lookup(table, name, complaint)`. `Parsers` is the first two, and `F` is `undefined` with no third. */
export interface LookupParser<in out Parsers, in out F = undefined> extends Mirrored {
  readonly kind: "lookup";
  readonly parsers: Parsers;
  readonly "~fn": F;
}

/** The type of `hole(parser)`. */
export interface HoleParser<in out P> extends Mirrored {
  readonly kind: "hole";
  readonly parser: P;
}

/** The type of `strict(parser)`. */
export interface StrictParser<in out P> extends Mirrored {
  readonly kind: "strict";
  readonly parser: P;
}
