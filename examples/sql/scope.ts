// The names that a query may use. The *scope* is the context of every clause, and each table in FROM adds to it.
import * as p from "twintype/parsec";
import { name, symbol, tableAlias, word } from "./lexical.ts";
import { type Schema, type TypeName, TYPES } from "./schema.ts";

export interface Column {
  /** The alias of its table. */
  table: string;
  name: string;
  type: TypeName;
  /** The alias of an earlier table that has a column of this name too. */
  rival: string | undefined;
}

export type Columns = Record<string, Column>;

export interface Scope {
  schema: Schema;
  /** The columns of each table so far, by its alias. */
  tables: Record<string, Columns>;
  /** The columns of them all. */
  columns: Columns;
}

const scope = p.contextOf<Scope>();

export const emptyScope = p.action(p.contextOf<Schema>(), (schema) => ({ schema, tables: {}, columns: {} }));

// Tables

const knownTable = p.lookup(
  p.action(scope, ({ schema }) => schema),
  name,
  p.action((table) => p.join(["no table '", table, "'"])),
);

const ifTaken = p.action((scope, alias) =>
  p.match(p.has(p.at(scope, "tables"), alias), {
    true: () => p.join(["there is already a table called '", alias, "'"]),
  }),
);

const newAlias = p.map(p.check(p.concat(scope, tableAlias), ifTaken), p.pick(1));

/** `users`, `users u` or `users AS u`. A table with no alias goes by its name, which must then be new. */
export const source = p.action(
  p.check(
    p.concat(scope, knownTable, p.optional(p.after(p.optional(word("AS")), newAlias))),
    p.action((scope, [table], alias) =>
      p.when(
        alias,
        () => undefined,
        () => ifTaken([scope, table]),
      ),
    ),
  ),
  ([, [table, shape], alias]) => ({
    table,
    shape,
    alias: p.when(
      alias,
      (alias) => alias,
      () => table,
    ),
  }),
);

/** The scope with one more source. A left join may find no row, so it makes each of the source's columns nullable. */
export const withSource = p.action((scope, source, isLeft) => {
  const table = p.at(source, "alias");
  const added = p.mapValues(p.at(source, "shape"), (type, name) => ({
    table,
    name,
    type: p.match(isLeft, { true: () => p.at(TYPES, type, "nullable") }, () => type),
    rival: p.at(scope, "columns", name, "table"),
  }));
  return {
    schema: p.at(scope, "schema"),
    tables: p.merge([p.at(scope, "tables"), p.toObject([[table, added]])]),
    columns: p.merge([p.at(scope, "columns"), added]),
  };
});

// Columns

/** `u.`, which gives `[alias, columns]`. */
export const qualifier = p.lookup(
  p.action(scope, ({ tables }) => tables),
  p.lexeme(name, symbol(".")),
  p.action((alias) => p.join(["no table '", alias, "' in FROM"])),
);

const qualified = p.within(
  qualifier,
  p.lookup(
    p.action(p.contextOf<[string, Columns]>(), ([, columns]) => columns),
    name,
    p.action((column, table) => p.join(["no column '", column, "' on '", p.at(table, 0), "'"])),
  ),
);

export const ifAmbiguous = p.action((name, column) =>
  p.when(p.at(column, "rival"), (rival) =>
    p.join(["'", name, "' is ambiguous: it is on '", rival, "' and on '", p.at(column, "table"), "'"]),
  ),
);

export const allColumns = p.action(scope, ({ columns }) => columns);

const unqualified = p.check(
  p.lookup(
    allColumns,
    name,
    p.action((column, scope) =>
      p.join(["no column '", column, "' on '", p.keys(p.at(scope, "tables")).join("' or '"), "'"]),
    ),
  ),
  ifAmbiguous,
);

/** `id` or `u.id`, which gives its `Column`. */
export const column = p.action(p.or(qualified, unqualified), ([, column]) => column);
