// Picks fields out of the context. Try a misspelt one.
import * as p from "twintype/parsec";

export const context = {
  name: "Ada",
  born: 1815,
  address: { street: "St James's Square", city: "London" },
};

const symbol = <const Text extends string>(text: Text) =>
  p.lexeme(p.string(text));
const name = p.lexeme(p.label(p.token("\\w+"), "a name"));
const alias = p.optional(p.after(p.lexeme(p.keyword("as")), name));

// Gives [name, value], or an error in these words.
const missing = p.action((word) => p.join(["no field '", word, "'"]));
const field = p.lookup(p.context, name, missing);

const entry = p.action(field, alias, (pair, to) => [
  p.when(
    to,
    (given) => given,
    () => p.at(pair, 0),
  ),
  p.at(pair, 1),
]);

// Inside the braces, the context is the field's value.
const inner = p.within(
  p.action(field, (pair) => p.at(pair, 1)),
  p.surround(symbol("{"), () => selection, symbol("}")),
);
const nested = p.concat(p.lookahead(name), inner);
const selection = p.map(p.sepBy(p.or(nested, entry), symbol(",")), p.toObject);

export default selection;
