// A precedence table, read as the textbook grammar: one rule for each row, whose operands are the row above.
import { atomic, concat, lazy, type Like, map, multiple, type Node, or } from "./nodes.ts";
import type { Mapper } from "./twins.ts";

type Row = Partial<Record<"prefix" | "postfix" | "left" | "right", Like>> & { build?: Mapper };

function buildOf(row: Row): Mapper {
  if (row.build) return row.build;
  if (row.prefix) return ([operator, operand]) => ({ type: "prefix", operator, operand });
  if (row.postfix) return ([operand, operator]) => ({ type: "postfix", operand, operator });
  return ([left, operator, right]) => ({ type: "binary", left, operator, right });
}

export function operators(operand: Like, table: Row[]): Node {
  /** An expression whose operators are those of the first `count` rows. */
  const level = (count: number): Node => (count === 0 ? lazy(operand) : lazy(() => rules[count - 1]!));

  /** What follows an operator of a row: the usual operand, or the whole of a looser prefix expression. */
  function operandAfter(index: number, usual: Node): Node {
    const looser = table.flatMap((row, at) =>
      at > index && row.prefix ? [atomic(map(concat(row.prefix, level(at + 1)), buildOf(row)))] : [],
    );
    return or(usual, ...looser);
  }

  const rules = table.map((row, index): Node => {
    const build = buildOf(row);
    const tighter = level(index);
    const same = level(index + 1);
    const applyAll: Mapper = ([first, steps]) =>
      steps.reduce((left: unknown, step: unknown[]) => build([left, ...step]), first);

    if (row.prefix) return or(map(concat(row.prefix, operandAfter(index, same)), build), tighter);
    if (row.postfix) return map(concat(tighter, multiple(concat(row.postfix))), applyAll);
    if (row.left)
      return map(concat(tighter, multiple(concat(row.left, operandAfter(index, tighter)))), applyAll);
    return map(
      concat(tighter, multiple(concat(row.right!, operandAfter(index, same)), { max: 1 })),
      applyAll,
    );
  });
  // The table has no name of its own in errors, even if it is empty and its operand has one.
  return or(level(table.length));
}
