// CSS selectors.
import * as p from "twintype/parsec";
const space = p.token("\\s*");
const name = p.label(p.token("-?[A-Za-z_][\\w-]*"), "a name");
const quoted = p.or(p.token('"[^"]*"'), p.token("'[^']*'"));
const attribute = p.concat(
  p.string("["),
  space,
  name,
  space,
  p.optional(p.concat(p.token("[~|^$*]?="), space, p.or(name, quoted), space, p.optional(p.token("[is]")))),
  p.string("]"),
);
const is = p.map(
  p.concat(
    p.oneOf(":is(", ":where("),
    p.lazy(() => grammar),
    p.string(")"),
  ),
  p.node("is", [null, "list", null]),
);
const pseudo = p.concat(
  p.token("::?"),
  name,
  p.optional(p.surround(p.string("("), p.token("[^)]*"), p.string(")"))),
);
const other = p.map(p.or(p.after(p.token("[.#]"), name), attribute, pseudo), p.constant(undefined));
const part = p.or(is, other);
const compound = p.map(
  p.or(
    p.concat(p.or(name, p.string("*")), p.multiple(part)),
    p.concat(p.map(p.string(""), p.constant("*")), p.multiple(part, { min: 1 })),
  ),
  p.node("compound", ["tag", "parts"]),
);
const combinator = p.or(p.token("\\s*[>+~]\\s*"), p.token("\\s+"));
const complex = p.sepBy(compound, combinator, { min: 1 });
export const grammar = p.surround(space, p.sepBy(complex, p.token("\\s*,\\s*"), { min: 1 }), space);
