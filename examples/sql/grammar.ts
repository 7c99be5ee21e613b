// SELECT columns FROM table [WHERE condition] [ORDER BY column [ASC | DESC]] [LIMIT count]
//
// The context of a parse is the schema: for each table, the type of each column. Names are checked against it here,
// and nowhere else.
import * as p from "twintype/parsec";

const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text));
const word = <const Text extends string>(text: Text) => p.lexeme(p.keyword(text, { caseless: true }));

const name = p.label(
  p.lexeme(p.token("(?!(?:from|where|order|limit|as|and|or)\\b)[a-z_]\\w*", "i")),
  "a name",
);

/** Gives `[name, columns]`, which becomes the context of the rest of the query. */
const knownTable = p.lookup(
  p.context,
  name,
  p.action((table) => p.join(["no table '", table, "'"])),
);

const columnsOfTable = p.action(p.context, (table) => p.at(table, 1));

/** Gives `[name, type]`. */
const knownColumn = p.lookup(
  columnsOfTable,
  name,
  p.action((column, table) => p.join(["no column '", column, "' on '", p.at(table, 0), "'"])),
);

const columnName = p.map(knownColumn, p.pick(0));

const selected = p.action(knownColumn, p.optional(p.after(word("AS"), name)), (found, alias) => ({
  column: p.at(found, 0),
  type: p.at(found, 1),
  alias: p.when(
    alias,
    (alias) => alias,
    () => p.at(found, 0),
  ),
}));

/** `shape` describes the result as the schema describes a table. */
const projection = p.or(
  p.action(p.after(symbol("*"), columnsOfTable), (shape) => ({ columns: "*", shape })),
  p.action(p.sepBy(selected, symbol(","), { min: 1 }), (columns) => ({
    columns,
    shape: p.toObject(p.each(columns, (column) => [p.at(column, "alias"), p.at(column, "type")])),
  })),
);

const number = p.map(p.token("-?\\d+(?:\\.\\d+)?"), p.toNumber);
const characters = p.multiple(p.or(p.token("[^']+"), p.map(p.string("''"), p.constant("'"))));
const quoted = p.surround(p.string("'"), p.map(characters, p.join), p.string("'"));
const value = p.label(p.lexeme(p.or(number, quoted)), "a number or a string");

const operator = p.lexeme(p.oneOf("=", "<>", "<=", ">=", "<", ">"));
const comparison = p.action(columnName, operator, value, (column, operator, value) => ({
  column,
  operator,
  value,
}));
/** AND binds tighter than OR: a row must pass every comparison of some list. */
const condition = p.sepBy(p.sepBy(comparison, word("AND"), { min: 1 }), word("OR"), { min: 1 });

const order = p.action(columnName, p.optional(p.or(word("ASC"), word("DESC"))), (column, direction) => ({
  column,
  direction,
}));
const count = p.label(p.lexeme(p.map(p.token("\\d+"), p.toNumber)), "a count");

const clauses = p.action(
  projection,
  p.after(word("FROM"), name),
  p.optional(p.after(word("WHERE"), condition)),
  p.optional(p.after(word("ORDER"), p.after(word("BY"), order))),
  p.optional(p.after(word("LIMIT"), count)),
  (projection, table, where, order, limit) => ({ projection, table, where, order, limit }),
);

/**
 * The columns come before their table, so this looks ahead for it. It passes over them with the empty text as the
 * context, in which every name passes.
 */
const tableAhead = p.lookahead(
  p.after(p.concat(p.within(p.string(""), projection), word("FROM")), knownTable),
);

export const select = p.rule(
  "select",
  p.after(p.concat(p.token("\\s*"), word("SELECT")), p.within(tableAhead, clauses)),
);
