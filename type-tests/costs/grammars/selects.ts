// PostgREST's select strings. It reads a name up to four times, to try it as an alias and as a relation.
import * as p from "twintype/parsec";
const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text));
const name = p.lexeme(
  p.label(p.or(p.token("\\w+"), p.surround(p.string('"'), p.token('[^"]+'), p.string('"'))), "a name"),
);
const alias = p.optional(p.lexeme(name, p.concat(symbol(":"), p.not(p.string(":")))));
const hints = p.multiple(p.after(symbol("!"), name));
const relation = p.map(
  p.concat(
    alias,
    name,
    hints,
    p.surround(
      symbol("("),
      p.lazy(() => list),
      symbol(")"),
    ),
  ),
  p.node("relation", ["alias", "name", "hints", "children"]),
);
const path = p.multiple(p.concat(p.or(symbol("->>"), symbol("->")), name));
const field = p.map(
  p.concat(alias, name, path, p.optional(p.after(symbol("::"), name))),
  p.node("field", ["alias", "name", "path", "cast"]),
);
const star = p.map(symbol("*"), p.node("star"));
const spread = p.map(p.after(symbol("..."), relation), p.node("spread", "target"));
const list = p.sepBy(p.or(star, spread, relation, field), symbol(","), { min: 1 });
export const grammar = p.after(p.token("\\s*"), list);
