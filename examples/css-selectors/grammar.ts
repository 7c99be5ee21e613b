// The syntax of Selectors Level 4. A *compound* is a run of simple selectors, such as `a.external[href]`. A *complex*
// selector is compounds with combinators between them.
import * as p from "twintype/parsec";
import { name, nameAfter, quoted } from "./names.ts";

const space = p.token("[ \\t\\n\\r\\f]*");
const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text), space);

const nameOrStar = p.or(name, p.string("*"));
const namespace = p.lexeme(p.or(nameOrStar, p.string("")), p.string("|"));

const comparison = p.action(
  p.lexeme(p.oneOf("=", "~=", "|=", "^=", "$=", "*="), space),
  p.lexeme(p.or(name, quoted), space),
  p.optional(p.lexeme(p.token("[isIS]"), space)),
  (operator, value, flag) => ({ operator, value, flag }),
);

const attributeParts = p.surround(
  symbol("["),
  p.action(
    p.lexeme(p.or(name, p.text(p.concat(namespace, name))), space),
    p.optional(comparison),
    (name, test) => ({
      kind: "attribute",
      name,
      test,
    }),
  ),
  p.string("]"),
);

export interface Attribute extends p.Grammar<typeof attributeParts> {}
const attribute: Attribute = p.rule("attribute", attributeParts);

const logical = p.or(
  p.action(
    p.lexeme(p.oneOf("is", "where", "not"), symbol("(")),
    p.lexeme(() => list, p.string(")")),
    (name, selectors) => ({ kind: "logical", name, selectors }),
  ),
  p.action(
    p.surround(
      symbol("has("),
      p.sepBy(() => relative, symbol(","), { min: 1 }),
      p.string(")"),
    ),
    (selectors) => ({ kind: "has", selectors }),
  ),
);

/** What any other pseudo-class takes is kept as text, since each has a syntax of its own. */
const argumentText = p.token("[^()\"'\\\\]*");
const nested = p.or(quoted, p.hole(p.token("\\\\[^]", "u")), () => parentheses);
const parentheses = p.after(
  p.string("("),
  p.or(
    p.lexeme(argumentText, p.string(")")),
    p.lexeme(
      p.text(p.concat(argumentText, p.multiple(p.concat(nested, argumentText), { min: 1 }))),
      p.string(")"),
    ),
  ),
);

const pseudoClassParts = p.action(
  p.after(p.token("(?!(?:is|where|not|has)\\()"), name),
  p.optional(parentheses),
  (name, argument) => ({ kind: "pseudo-class", name, argument }),
);

export interface PseudoClass extends p.Grammar<typeof pseudoClassParts> {}
const pseudoClass: PseudoClass = p.rule("pseudoClass", pseudoClassParts);

const pseudoElement = p.action(p.after(p.string(":"), name), p.optional(parentheses), (name, argument) => ({
  kind: "pseudo-element",
  name,
  argument,
}));

const qualifier = p.or(
  p.action(nameAfter(p.string(".")), (name) => ({ kind: "class", name })),
  p.action(nameAfter(p.string("#")), (name) => ({ kind: "id", name })),
  attribute,
  p.after(p.string(":"), p.or(pseudoClass, logical, pseudoElement)),
  p.action(p.string("&"), () => ({ kind: "nesting" })),
);

const qualifiers = p.multiple(qualifier);

const compound = p.or(
  p.action(nameOrStar, qualifiers, (tag, qualifiers) => ({ tag, qualifiers })),
  p.action(p.multiple(qualifier, { min: 1 }), (qualifiers) => ({ tag: "*", qualifiers })),
  p.action(namespace, nameOrStar, qualifiers, (namespace, tag, qualifiers) => ({
    namespace,
    tag,
    qualifiers,
  })),
);

const sign = p.lexeme(p.oneOf(">", "+", "~"), space);
const descendant = p.map(p.string(""), p.constant(" "));
const combinator = p.or(sign, p.after(p.token("[ \\t\\n\\r\\f]+"), p.or(sign, descendant)));

const complex = p.map(
  p.concat(compound, p.multiple(p.concat(combinator, compound))),
  p.foldLeft(p.action((left, combinator, right) => ({ left, combinator, right }))),
);

const relative = p.action(p.optional(sign), p.lexeme(complex, space), (combinator, selector) => ({
  combinator,
  selector,
}));

const list = p.sepBy(p.lexeme(complex, space), symbol(","), { min: 1 });

/** A whole selector. It gives a list of complex selectors. */
export const selector = p.rule("selector", p.after(space, list));
