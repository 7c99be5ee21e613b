// The syntax of a select string, and the checks of its names.
//
// The context is a pair, `[name, table]`: the table that the text selects from at this point (catalog.ts has its
// shape), and the name that led to it. That is also what `lookup` gives, so an embedded relation needs only
// `within(lookup(…), …)` to become the context of its own columns. With no context, every name passes.
import * as p from "twintype/parsec";

const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text));

const quoted = p.surround(p.string('"'), p.token('[^"]+'), p.string('"'));
const bareName = p.label(p.or(p.token("\\w+"), quoted), "a name");
const name = p.lexeme(bareName);

// Names that the table must have.

const columns = p.action(p.context, (from) => p.at(from, 1, "columns"));
const noColumn = p.action((name, from) =>
  p.join(["no column '", name, "' on '", p.at(from, 1, "name"), "'"]),
);

const relations = p.action(p.context, (from) => p.at(from, 1, "relations"));
const noRelation = p.action((name, from) =>
  p.join(["no relation '", name, "' on '", p.at(from, 1, "name"), "'"]),
);

/** The token rules out a relation before the name is looked up, which spares the checker a complaint. */
const knownColumn = p.lookup(columns, p.lexeme(name, p.token("(?![(!])")), noColumn);
const knownRelation = p.lookup(relations, bareName, noRelation);

const knownHint = p.lookup(
  p.action(p.context, (to) => p.at(to, 1, "hints")),
  p.label(p.or(p.token("(?!(?:inner|left)\\b)\\w\\w*"), quoted), "a hint"),
  p.action((hint, to) => p.join(["no relationship '", hint, "' leads to '", p.at(to, 0), "'"])),
);

// column->key->>key::cast.aggregate()::cast

/** A number is an index, which counts from the end if it is negative. */
const step = p.or(p.lexeme(p.label(p.map(p.token("-?\\d+(?!\\w)"), p.toNumber), "an index")), name);

const jsonPath = p.or(
  p.action(symbol("->>"), step, (_, key) => ({ keys: [key], as: "text" })),
  p.action(
    p.multiple(p.after(symbol("->"), step), { min: 1 }),
    p.optional(p.after(symbol("->>"), step)),
    (keys, last) =>
      p.when(
        last,
        (last) => ({ keys: p.flat([keys, last]), as: "text" }),
        () => ({ keys, as: "json" }),
      ),
  ),
);

const castName = p.after(symbol("::"), name);
const cast = p.optional(castName);
const noArguments = p.concat(symbol("("), symbol(")"));

const aggregate = p.action(
  p.surround(
    symbol("."),
    p.or(symbol("count"), symbol("sum"), symbol("avg"), symbol("min"), symbol("max")),
    noArguments,
  ),
  cast,
  (name, cast) => ({ name, cast }),
);

/** At least one of the three. Most columns have none, which the checker then sees in one step. */
const modifiers = p.or(
  p.action(jsonPath, cast, p.optional(aggregate), (path, cast, aggregate) => ({ path, cast, aggregate })),
  p.action(castName, p.optional(aggregate), (cast, aggregate) => ({ cast, aggregate })),
  p.action(aggregate, (aggregate) => ({ aggregate })),
);

const column = p.action(knownColumn, p.optional(modifiers), ([name, column], modifiers) => ({
  kind: "column",
  name,
  column,
  path: p.at(modifiers, "path"),
  cast: p.at(modifiers, "cast"),
  aggregate: p.at(modifiers, "aggregate"),
}));

const count = p.action(p.after(p.concat(symbol("count"), noArguments), cast), (cast) => ({
  kind: "count",
  cast,
}));

// relation!hint!inner(items)

/** Stands where the hint would, so that the error points there. */
const unambiguous = p.check(
  p.context,
  p.action((name, table) =>
    p.match(p.at(table, "isAmbiguous"), {
      true: () => p.join(["more than one relationship fits '", name, "': name one with !hint"]),
    }),
  ),
);

const join = p.optional(p.after(symbol("!"), p.or(symbol("inner"), symbol("left"))));
const children = p.surround(symbol("("), () => items, symbol(")"));

/** A hint chooses among the relationships of one name, so it replaces the context once more. */
const hinted = p.action(p.context, p.after(symbol("!"), p.lexeme(knownHint)), (named, [hint, table]) => [
  p.at(named, 0),
  table,
  hint,
]);

// This is an action of its own because the checker then caches its result, whatever the items are.
const relation = p.action(unambiguous, join, (to, join) => ({
  name: p.at(to, 0),
  table: p.at(to, 1),
  hint: p.at(to, 2),
  join,
}));

const embed = p.within(
  p.lexeme(knownRelation),
  p.within(
    p.or(p.context, hinted),
    p.action(relation, children, (relation, items) => ({ kind: "embed", relation, items })),
  ),
);

const spread = p.check(
  p.action(p.after(symbol("..."), embed), (of) => ({ kind: "spread", of })),
  p.action(({ of }) =>
    p.match(p.at(of, "relation", "table", "canSpread"), {
      false: () =>
        p.join(["spreading the many rows of '", p.at(of, "relation", "name"), "' needs PostgREST 13"]),
    }),
  ),
);

const star = p.action(p.after(symbol("*"), p.context), (from) => ({ kind: "star", table: p.at(from, 1) }));

// A name does not show whether it is an alias, a column or a relation. Each is tried, the cheapest to rule out first,
// and the problem that a wrong guess records is forgotten with it.
const aliased = p.action(p.lexeme(name, symbol(":")), p.or(column, count, embed), (alias, of) => ({
  kind: "alias",
  alias,
  of,
}));
const item = p.or(aliased, column, count, embed, star, spread);
const items = p.sepBy(item, symbol(","));

/** A whole select string. It gives a list of items. */
export const selection = p.rule(
  "selection",
  p.after(p.token("\\s*"), p.sepBy(item, symbol(","), { min: 1 })),
);
