// The words of a query.
import * as p from "twintype/parsec";

export const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text));
export const word = <const Text extends string>(text: Text) => p.lexeme(p.keyword(text, { caseless: true }));

export const name = p.label(
  p.lexeme(p.token("(?!(?:from|where|order|limit|as|and|or)\\b)[a-z_]\\w*", "i")),
  "a name",
);

/** A table's alias needs no AS, so a word that may follow a table is none. Else a RIGHT JOIN would run as an inner one. */
export const tableAlias = p.label(
  p.lexeme(
    p.token(
      "(?!(?:as|on|join|inner|left|right|full|outer|cross|natural|where|order|limit)\\b)[a-z_]\\w*",
      "i",
    ),
  ),
  "an alias",
);

const number = p.map(p.token("-?\\d+(?:\\.\\d+)?"), p.toNumber);
const characters = p.multiple(p.or(p.token("[^']+"), p.map(p.string("''"), p.constant("'"))));
const quoted = p.surround(p.string("'"), p.map(characters, p.join), p.string("'"));

export const literal = p.label(p.lexeme(p.or(number, quoted)), "a value");
export const count = p.label(p.lexeme(p.map(p.token("\\d+"), p.toNumber)), "a count");
export const parameterName = p.label(p.after(p.string(":"), p.lexeme(p.token("\\w+"))), "a parameter");
