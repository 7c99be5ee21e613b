// A whole query, and its select list. The context of a parse is the schema.
import * as p from "twintype/parsec";
import { clauses } from "./clauses.ts";
import { name, symbol, word } from "./lexical.ts";
import { TYPES } from "./schema.ts";
import { allColumns, column, type Columns, ifAmbiguous, qualifier, type Scope } from "./scope.ts";

const ahead = p.contextOf<p.Output<typeof clauses>>();

/** The context of the select list: the scope, and the columns so far, by their keys in a row of the result. */
const list = p.contextOf<Scope & { selected: Columns }>();

const ifSelected = p.action((list, key) =>
  p.match(p.has(p.at(list, "selected"), key), {
    true: () => p.join(["there is already a column called '", key, "'"]),
  }),
);

const newKey = p.map(p.check(p.concat(list, name), ifSelected), p.pick(1));

/** `u.id` or `u.id AS key`. */
const oneColumn = p.action(
  p.check(
    p.concat(list, column, p.optional(p.after(word("AS"), newKey))),
    p.action((list, column, key) =>
      p.when(
        key,
        () => undefined,
        () => ifSelected([list, p.at(column, "name")]),
      ),
    ),
  ),
  ([, column, key]) =>
    p.toObject([
      [
        p.when(
          key,
          (key) => key,
          () => p.at(column, "name"),
        ),
        column,
      ],
    ]),
);

const star = p.check(
  p.after(symbol("*"), allColumns),
  p.action((columns) => p.at(p.flat(p.entries(columns).map((entry) => ifAmbiguous(entry))), 0)),
);
const tableStar = p.action(qualifier, symbol("*"), ([, columns]) => columns);

/** `*` or `u.*`. */
const manyColumns = p.map(
  p.check(
    p.concat(list, p.or(star, tableStar)),
    p.action((list, columns) => p.at(p.flat(p.keys(columns).map((key) => ifSelected([list, key]))), 0)),
  ),
  p.pick(1),
);

const items = p.accumulate(
  p.action(ahead, ({ scope }) => ({ tables: scope.tables, columns: scope.columns, selected: {} })),
  p.action(list, p.or(manyColumns, oneColumn), ({ tables, columns, selected }, added) => ({
    tables,
    columns,
    selected: p.merge([selected, added]),
  })),
  { separator: symbol(","), min: 1 },
);

/** Only the columns go on. The compiler walks all that a row was made from, and each state holds the one before it. */
const selectList = p.action(items, ({ selected }) => selected);

// The select list comes before the tables that give it a meaning. So a lookahead skips it, and reads the clauses. Then
// the list is read in their scope, and they are skipped.
const skipList = p.concat(
  p.token("\\W*"),
  p.multiple(p.label(p.token("(?!from\\b)\\w+\\W*", "i"), "a name")),
);
const skipClauses = p.concat(word("FROM"), p.token("[^]*"));

const query = p.within(
  p.lookahead(p.surround(skipList, clauses, p.end)),
  p.action(ahead, p.lexeme(selectList, skipClauses), ({ plan }, selected) => ({
    plan,
    selected,
    row: p.mapValues(selected, (column) => p.at(TYPES, p.at(column, "type"), "cell")),
  })),
);

export const select = p.rule("select", p.after(p.concat(p.token("\\s*"), word("SELECT")), query));
