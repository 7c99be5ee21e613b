import {
  label,
  lexeme,
  map,
  node,
  operators,
  or,
  string,
  surround,
  token,
  toNumber,
} from "twintype/parsec";

const symbol = <const Text extends string>(text: Text) => lexeme(string(text));

const number = label(
  lexeme(map(token("\\d+(?:\\.\\d+)?"), toNumber)),
  "a number",
);
const name = label(lexeme(token("[a-z]\\w*")), "a name");
const operand = or(
  number,
  name,
  surround(symbol("("), () => sum, symbol(")")),
);

const binary = node({}, ["left", "operator", "right"]);

// The tightest row comes first.
const sum = operators(operand, [
  { right: symbol("^"), build: binary },
  { prefix: symbol("-"), build: node({}, [null, "negated"]) },
  { left: or(symbol("*"), symbol("/")), build: binary },
  { left: or(symbol("+"), symbol("-")), build: binary },
]);

export default sum;
