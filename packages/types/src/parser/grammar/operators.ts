// Writes a precedence table out in the other kinds of node, as packages/parsec/src/combinators/operators.ts does.
import type { Loose, SealedAs, TupleOf } from "../../internal/views.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsTuple } from "../shapes/exact.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { AtomicParser, ConcatParser, MapParser, MultipleParser, OrParser } from "./nodes.ts";
import type { AnyNode } from "./views.ts";

/** One row of the table given to `operators`. `F` is the type-level side of `foldLeft(build)`. */
export interface OperatorLevel<in out Fixity, in out P, in out F> {
  readonly kind: "level";
  readonly fixity: Fixity;
  readonly parser: P;
  readonly "~fn": F;
}

/** The expressions that use no operator looser than those of row `At`. */
interface Level<
  in out Operand,
  in out Levels extends TupleOf<AnyNode>,
  in out At extends Count,
  in out Tighter,
> {
  kind: "lazy";
  "~parser": Fixities<
    Levels[At["text"]],
    Tighter,
    this,
    PrefixExpressions<Operand, Levels, At["next"], this>
  >[Levels[At["text"]]["fixity"]];
}

type Chain<Row extends Loose<AnyNode>, First, Round, Max = undefined> = MapParser<
  ConcatParser<[First, MultipleParser<ConcatParser<Round>, undefined, 0, Max>]>,
  Row["~fn"]
>;

type BuildOf<Row extends Loose<AnyNode>> = Row["~fn"]["~operand"];

type Prefix<Row extends Loose<AnyNode>, Inner> = MapParser<
  ConcatParser<[Row["parser"], Inner]>,
  BuildOf<Row>
>;

/** What follows an operator may also start with a looser prefix operator, as in `2 ^ -1`. */
type AfterOperator<Usual, Looser extends unknown[]> =
  Looser["length"] extends 0 ? Usual : OrParser<[Usual, ...Looser]>;

interface Fixities<Row extends Loose<AnyNode>, Tighter, Self, Looser extends unknown[]> {
  prefix: OrParser<[Prefix<Row, AfterOperator<Self, Looser>>, Tighter]>;
  postfix: Chain<Row, Tighter, [Row["parser"]]>;
  left: Chain<Row, Tighter, [Row["parser"], AfterOperator<Tighter, Looser>]>;
  right: Chain<Row, Tighter, [Row["parser"], AfterOperator<Self, Looser>], 1>;
}

/** The prefix expressions of the rows from `At` on. Each takes all that it can, so no text has two parses. */
type PrefixExpressions<
  Operand,
  Levels extends TupleOf<AnyNode>,
  At extends Count,
  Tighter,
  Found extends unknown[] = [],
> =
  At["text"] extends keyof Levels ?
    PrefixExpressions<
      Operand,
      Levels,
      At["next"],
      Level<Operand, Levels, At, Tighter>,
      Levels[At["text"]]["fixity"] extends "prefix" ?
        [...Found, AtomicParser<Prefix<Levels[At["text"]], Level<Operand, Levels, At, Tighter>>>]
      : Found
    >
  : Found;

/** The level of the last row, which takes every expression. */
type Loosest<Operand, Levels, At extends Count = Zero, Tighter = Operand> =
  At["text"] extends keyof Levels ?
    Loosest<Operand, Levels, At["next"], Level<Operand, SealedAs<Levels, TupleOf<AnyNode>>, At, Tighter>>
  : Tighter;

interface Operations<Row extends Loose<AnyNode>, Any> {
  prefix: [Row["parser"], Any];
  postfix: [Any, Row["parser"]];
  left: [Any, Row["parser"], Any];
  right: this["left"];
}

type Operation<Row extends Loose<AnyNode>, Any> =
  Row extends unknown ? MapParser<ConcatParser<Operations<Row, Any>[Row["fixity"]]>, BuildOf<Row>> : never;

/** Every tree that the rows can build, in any order. A choice among an array of parsers is one the checker skips. */
type Unordered<Operand, Row extends Loose<AnyNode>> = OrParser<
  (Operand | Operation<Row, AnyLevel<Operand, Row>>)[]
>;

interface AnyLevel<in out Operand, in out Row extends Loose<AnyNode>> {
  kind: "lazy";
  "~parser": Unordered<Operand, Row>;
}

type AreRowsKnown<Levels extends TupleOf<AnyNode>> =
  IsTuple<Levels> extends true ? { [Index in keyof Levels]: IsOneLiteral<Levels[Index]["fixity"]> }[number]
  : false;

/** The table, written out. */
export type Expanded<Operand, Levels> =
  false extends AreRowsKnown<Sealed<Levels>> ? Unordered<Operand, Sealed<Levels>[number]>
  : Loosest<Operand, Levels>;
