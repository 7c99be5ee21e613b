// Queries with fields and arguments. For all of GraphQL, replace this text with:
// export { graphql as default } from "twintype/parsec/graphql";
import * as p from "twintype/parsec";

const space = p.token("[\\s,]*");
const mark = <const Text extends string>(text: Text) =>
  p.lexeme(p.string(text), space);
const name = p.label(p.lexeme(p.token("[A-Za-z_]\\w*"), space), "a name");

const integer = p.map(p.token("-?\\d+"), p.toNumber);
const quoted = p.surround(p.string('"'), p.token('[^"\\n]*'), p.string('"'));
const variable = p.map(p.after(p.string("$"), name), p.node({}, "variable"));
const value = p.label(
  p.lexeme(p.or(integer, quoted, variable, name), space),
  "a value",
);

const argument = p.concat(p.lexeme(name, mark(":")), value);
const args = p.map(
  p.surround(mark("("), p.multiple(argument, { min: 1 }), mark(")")),
  p.toObject,
);

const field = p.map(
  p.concat(
    name,
    p.optional(args),
    p.optional(() => selection),
  ),
  p.node({}, ["name", "args", "fields"]),
);
const selection = p.surround(
  mark("{"),
  p.multiple(field, { min: 1 }),
  mark("}"),
);

const query = p.after(
  p.concat(space, p.optional(p.concat(mark("query"), p.optional(name)))),
  selection,
);

export default query;
