// The syntax of a formula, from the public combinators alone. It is written once, and each grammar gives it a meaning.
// The next character decides every choice, so a compiled parser needs no engine.
import type { Fn } from "@twintype/types";
import {
  after,
  concat,
  constant,
  context,
  foldLeft,
  join,
  label,
  lazy,
  lexeme,
  map,
  multiple,
  operators,
  optional,
  or,
  type Piece,
  sepBy,
  span,
  string,
  surround,
  toCharacter,
  token,
  type Twin,
} from "../../index.ts";

/* eslint-disable @typescript-eslint/explicit-function-return-type -- the types are the grammar */

const symbol = <const Text extends string>(text: Text) => lexeme(string(text));
const word = <P extends Piece>(text: P) => lexeme(span(text));
const infix = <P extends Piece>(text: P) => label(word(text), "an operator");

const digits = lexeme(token("(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?"));
const name = word(token("[_\\p{ID_Start}]\\p{ID_Continue}*", "u"));

const escaped = or(
  token("['\"\\\\]"),
  map(string("n"), constant("\n")),
  map(string("r"), constant("\r")),
  map(string("t"), constant("\t")),
  after(string("u"), map(label(token("[\\dA-Fa-f]{4}"), "four hex digits"), toCharacter)),
);
const escape = after(string("\\"), label(escaped, "an escape"));

const between = <Quote extends Piece, Plain extends Piece>(quote: Quote, plain: Plain) =>
  surround(quote, multiple(label(or(plain, escape), "more text")), label(quote, "a closing quote"));

const quoted = lexeme(
  map(or(between(string('"'), token('[^"\\\\]+')), between(string("'"), token("[^'\\\\]+"))), join),
);

/**
 * The grammar of a formula whose value is what `build` makes of its parts. Each twin's comment lists what it gets.
 * A *word* is the `span` of an operator or a name.
 */
export function syntax<
  Numeral extends Fn,
  Quoted extends Fn,
  Name extends Fn,
  Member extends Fn,
  Plus extends Fn,
  Unary extends Fn,
  Binary extends Fn,
  Conditional extends Fn,
>(build: {
  /** The digits. */
  number: Twin<Numeral>;
  /** The text, with its escapes read. */
  string: Twin<Quoted>;
  /** `[context, word, arguments]`. A name that is not called has no arguments. */
  name: Twin<Name>;
  /** `[object, word]` */
  member: Twin<Member>;
  /** `[word, operand]`, for a plus sign and for the other prefixes. */
  plus: Twin<Plus>;
  unary: Twin<Unary>;
  /** `[left, word, right]` */
  binary: Twin<Binary>;
  /** `[test, word, [consequent, alternate]]` */
  conditional: Twin<Conditional>;
}) {
  const inner = lazy(() => conditional);
  const operand = lazy(() => unary);

  const list = surround(label(symbol("("), "an operator"), sepBy(inner, symbol(",")), symbol(")"));
  const named = map(concat(context, name, optional(list)), build.name);
  const fields = multiple(after(label(symbol("."), "an operator"), label(name, "a name")));
  const simple = or(
    map(digits, build.number),
    map(concat(or(named, surround(symbol("("), inner, symbol(")"))), fields), foldLeft(build.member)),
    map(quoted, build.string),
  );

  const exponent = multiple(concat(infix(string("^")), operand), { max: 1 });
  const unary = label(
    or(
      map(concat(simple, exponent), foldLeft(build.binary)),
      map(concat(word(token("[-!]")), operand), build.unary),
      map(concat(word(string("+")), operand), build.plus),
    ),
    "a value",
  );

  const binary = operators(operand, [
    { left: infix(token("[*/%]")), build: build.binary },
    { left: infix(token("[+-]")), build: build.binary },
    { left: infix(token("[<>]=?")), build: build.binary },
    { left: infix(or(string("=="), string("!="))), build: build.binary },
    { left: infix(string("&&")), build: build.binary },
    { left: infix(string("||")), build: build.binary },
  ]);

  const branches = multiple(concat(infix(string("?")), concat(inner, after(symbol(":"), inner))), { max: 1 });
  const conditional = map(concat(binary, branches), foldLeft(build.conditional));
  return after(token("\\s*"), inner);
}
