// SELECT columns FROM table [WHERE condition] [ORDER BY column [ASC | DESC]] [LIMIT count]
import * as p from "twintype/parsec";

const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text));
const word = <const Text extends string>(text: Text) => p.lexeme(p.keyword(text, { caseless: true }));

const name = p.label(
  p.lexeme(p.token("(?!(?:from|where|order|limit|as|and|or)\\b)[a-z_]\\w*", "i")),
  "a name",
);

// The name is read twice, so that a column with no AS is its own alias.
const alias = p.or(p.after(p.concat(name, word("AS")), name), name);
const column = p.map(p.concat(p.lookahead(name), alias), p.node({}, ["column", "alias"]));

const number = p.map(p.token("-?\\d+(?:\\.\\d+)?"), p.toNumber);
const characters = p.multiple(p.or(p.token("[^']+"), p.map(p.string("''"), p.constant("'"))));
const quoted = p.surround(p.string("'"), p.map(characters, p.join), p.string("'"));
const value = p.label(p.lexeme(p.or(number, quoted)), "a number or a string");

const operator = p.lexeme(p.oneOf("=", "<>", "<=", ">=", "<", ">"));
const comparison = p.map(p.concat(name, operator, value), p.node({}, ["column", "operator", "value"]));
/** AND binds tighter than OR: a row must pass every comparison of some list. */
const condition = p.sepBy(p.sepBy(comparison, word("AND"), { min: 1 }), word("OR"), { min: 1 });

const order = p.map(
  p.concat(name, p.optional(p.or(word("ASC"), word("DESC")))),
  p.node({}, ["column", "direction"]),
);
const count = p.label(p.lexeme(p.map(p.token("\\d+"), p.toNumber)), "a count");

export const select = p.map(
  p.concat(
    p.token("\\s*"),
    p.after(word("SELECT"), p.or(symbol("*"), p.sepBy(column, symbol(","), { min: 1 }))),
    p.after(word("FROM"), name),
    p.optional(p.after(word("WHERE"), condition)),
    p.optional(p.after(word("ORDER"), p.after(word("BY"), order))),
    p.optional(p.after(word("LIMIT"), count)),
  ),
  p.node({}, [null, "columns", "table", "where", "order", "limit"]),
);
