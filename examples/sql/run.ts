// Runs a parsed query on arrays. This is ordinary code: the grammar has already resolved every name.
import type { Output } from "twintype/parsec";
import type { Condition, Join } from "./clauses.ts";
import type { select } from "./grammar.ts";
import { type Cell, TYPES } from "./schema.ts";
import type { Column } from "./scope.ts";

export type Row = Record<string, Cell>;
export type Tables = Record<string, readonly Row[]>;
export type Values = Record<string, unknown>;

type Query = Output<typeof select>;
type Comparison = Condition[number][number];

/** One row of each table so far, by its alias. A left join that found none adds none. */
type Match = ReadonlyMap<string, Row>;
type Test = (match: Match) => boolean;

/** Only an unknown name has no column, and a query that has one is never run. */
function cellOf(match: Match, column: Column | undefined): Cell {
  return match.get(column!.table)?.[column!.name] ?? null;
}

/** As in SQLite, NULL sorts before numbers, and numbers before text. */
function compare(a: Cell, b: Cell): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null);
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  return Number(a > b) - Number(a < b);
}

/** For each operator, the results of `compare` that pass. */
const PASSING = { "=": [0], "<>": [-1, 1], "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };

function rightSideOf({ left, right }: Comparison, values: Values): (match: Match) => Cell {
  if ("column" in right) return (match) => cellOf(match, right.column);
  if ("value" in right) return () => right.value;
  const value = values[right.parameter];
  const wanted = TYPES[left!.type].present;
  if (wanted === "text" && typeof value === "string") return () => value;
  if (wanted === "number" && typeof value === "number" && !Number.isNaN(value)) return () => value;
  throw new TypeError(`:${right.parameter} must be ${wanted === "text" ? "a string" : "a number"}`);
}

function testOfComparison(comparison: Comparison, values: Values): Test {
  const rightSide = rightSideOf(comparison, values);
  return (match) => {
    const left = cellOf(match, comparison.left);
    const right = rightSide(match);
    return left !== null && right !== null && PASSING[comparison.operator].includes(compare(left, right));
  };
}

function testOf(condition: Condition, values: Values): Test {
  const lists = condition.map((list) => list.map((comparison) => testOfComparison(comparison, values)));
  return (match) => lists.some((tests) => tests.every((passes) => passes(match)));
}

function countOf(limit: NonNullable<Query["plan"]["limit"]>, values: Values): number {
  if ("value" in limit) return limit.value;
  const value = values[limit.parameter];
  if (typeof value === "number" && Number.isInteger(value) && value >= 0) return value;
  throw new TypeError(`:${limit.parameter} must be a count`);
}

function joinTo(
  matches: Match[],
  { alias, isLeft, on }: Join,
  rows: readonly Row[],
  values: Values,
): Match[] {
  const passes = testOf(on, values);
  return matches.flatMap((match) => {
    const found = rows.map((row) => new Map(match).set(alias, row)).filter(passes);
    return isLeft && found.length === 0 ? [match] : found;
  });
}

export function run({ plan, selected }: Query, tables: Tables, values: Values): Row[] {
  const { joins, where, order, limit } = plan;
  let matches: Match[] = [new Map()];
  for (const join of joins) matches = joinTo(matches, join, tables[join.table]!, values);
  if (where) matches = matches.filter(testOf(where, values));
  if (order) {
    const sign = order.direction === "DESC" ? -1 : 1;
    matches.sort((a, b) => sign * compare(cellOf(a, order.column), cellOf(b, order.column)));
  }
  if (limit) matches = matches.slice(0, countOf(limit, values));
  const columns = Object.entries(selected);
  return matches.map((match) =>
    Object.fromEntries(columns.map(([key, column]) => [key, cellOf(match, column)])),
  );
}
