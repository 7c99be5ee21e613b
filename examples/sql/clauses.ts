// FROM and all that follows it.
import * as p from "twintype/parsec";
import { count, literal, parameterName, word } from "./lexical.ts";
import { TYPES } from "./schema.ts";
import { column, emptyScope, type Scope, source, withSource } from "./scope.ts";

// Conditions

const operator = p.lexeme(p.oneOf("=", "<>", "<=", ">=", "<", ">"));

const operand = p.or(
  p.action(literal, (value) => ({ value })),
  p.action(parameterName, (parameter) => ({ parameter })),
  p.action(column, (column) => ({ column })),
);

/** A parameter has the type of the column that it meets, less NULL, which would equal nothing. */
const comparison = p.action(column, operator, operand, (left, operator, right) => ({
  left,
  operator,
  right,
  declares: p.when(right.parameter, (name) =>
    p.field(name, p.at(TYPES, p.at(TYPES, p.at(left, "type"), "present"), "cell")),
  ),
}));

/** AND binds tighter than OR: a row must pass every comparison of some list. */
const condition = p.sepBy(p.sepBy(comparison, word("AND"), { min: 1 }), word("OR"), { min: 1 });
export type Condition = p.Output<typeof condition>;

// Tables

export interface Join {
  table: string;
  alias: string;
  isLeft: boolean;
  on: Condition;
}

/** What has been read of FROM. The first table is a join with no condition. */
const soFar = p.contextOf<{ scope: Scope; joins: Join[] }>();
const scopeSoFar = p.action(soFar, ({ scope }) => scope);

const firstTable = p.within(
  emptyScope,
  p.action(p.context, source, (scope, source) => ({
    scope: withSource([scope, source, false]),
    joins: [{ table: source.table, alias: source.alias, isLeft: false, on: [[]] }],
  })),
);

const joinWords = p.or(
  p.action(p.optional(word("INNER")), word("JOIN"), () => false),
  p.action(word("LEFT"), p.optional(word("OUTER")), word("JOIN"), () => true),
);

/** The condition of a join sees its own table and the earlier ones. */
const joined = p.within(
  p.action(p.context, joinWords, source, (scope, isLeft, source) => ({
    scope: withSource([scope, source, isLeft]),
    join: { table: source.table, alias: source.alias, isLeft },
  })),
  p.action(
    p.contextOf<{ scope: Scope; join: Omit<Join, "on"> }>(),
    p.after(word("ON"), p.within(scopeSoFar, condition)),
    ({ scope, join }, on) => ({ scope, join: { ...join, on } }),
  ),
);

const tables = p.accumulate(
  firstTable,
  p.action(soFar, p.within(scopeSoFar, joined), ({ joins }, { scope, join }) => ({
    scope,
    joins: p.flat([joins, [join]]),
  })),
);

// The rest

const order = p.action(column, p.optional(p.or(word("ASC"), word("DESC"))), (column, direction) => ({
  column,
  direction,
}));

const limit = p.or(
  p.action(count, (value) => ({ value })),
  p.action(parameterName, (parameter) => ({ parameter, declares: p.field(parameter, p.ofType<number>()) })),
);

const filters = p.concat(
  p.optional(p.after(word("WHERE"), condition)),
  p.optional(p.after(p.concat(word("ORDER"), word("BY")), order)),
  p.optional(p.after(word("LIMIT"), limit)),
);

export const clauses = p.within(
  p.after(word("FROM"), tables),
  p.action(soFar, p.within(scopeSoFar, filters), ({ scope, joins }, [where, order, limit]) => ({
    scope,
    plan: { joins, where, order, limit },
  })),
);
