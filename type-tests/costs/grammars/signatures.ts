// The signatures of Solidity functions, events and errors.
import * as p from "twintype/parsec";
const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text));
const word = <const Text extends string>(text: Text) => p.lexeme(p.keyword(text));
const name = p.lexeme(p.token("[A-Za-z_$][\\w$]*"));
const suffix = p.token("(?:\\[\\d*\\])*");
const base = p.token("address|bool|string|bytes\\d*|u?int\\d*");
const modifier = p.optional(p.or(word("indexed"), word("memory"), word("calldata"), word("storage")));
const simple = p.map(
  p.concat(p.lexeme(p.text(p.concat(base, suffix))), modifier, p.optional(name)),
  p.node({}, ["type", "modifier", "name"]),
);
const tuple = p.map(
  p.concat(
    p.lazy(() => params),
    p.lexeme(suffix),
    modifier,
    p.optional(name),
  ),
  p.node({}, ["components", "suffix", "modifier", "name"]),
);
const params = p.surround(symbol("("), p.sepBy(p.or(simple, tuple), symbol(",")), symbol(")"));
const method = p.map(
  p.concat(
    word("function"),
    name,
    params,
    p.optional(p.or(word("external"), word("public"))),
    p.optional(p.or(word("view"), word("pure"), word("payable"))),
    p.optional(p.after(word("returns"), params)),
  ),
  p.node("function", [null, "name", "inputs", null, "mutability", "outputs"]),
);
const event = p.map(p.concat(word("event"), name, params), p.node("event", [null, "name", "inputs"]));
const error = p.map(p.concat(word("error"), name, params), p.node("error", [null, "name", "inputs"]));
export const grammar = p.or(method, event, error);
