// Grammars as a user would first write them: regexes, plain functions, and no thought for the engine.
import { concat, lazy, map, multiple, or, parse, sepBy, string, token, type Parser } from "twintype/parsec";
import {
  DECIMAL,
  fold,
  JSON_NUMBER,
  JSON_STRING,
  QUOTED_FIELD,
  toRecord,
  unquote,
  unquoteField,
  type Parsers,
} from "./actions.ts";

const space = token(/[ \t\n\r]*/);
const spaced = <T>(parser: Parser<T>): Parser<T> =>
  map(concat(parser, space), ([value]) => value) as Parser<T>;
const symbol = (text: string): Parser<string> => spaced(string(text));

const quoted = map(spaced(token(JSON_STRING)), unquote);
const value: Parser<unknown> = or(
  map(
    concat(
      symbol("{"),
      sepBy(
        lazy(() => member),
        symbol(","),
      ),
      symbol("}"),
    ),
    ([, members]) => toRecord(members),
  ),
  map(
    concat(
      symbol("["),
      sepBy(
        lazy(() => value),
        symbol(","),
      ),
      symbol("]"),
    ),
    ([, items]) => items,
  ),
  quoted,
  map(spaced(token(JSON_NUMBER)), Number),
  map(symbol("true"), () => true),
  map(symbol("false"), () => false),
  map(symbol("null"), () => null),
);
const member: Parser<[string, unknown]> = map(
  concat(quoted, symbol(":"), value),
  ([key, , item]): [string, unknown] => [key, item],
);
export const json = map(concat(space, value), ([, result]) => result);

const chain = (operand: Parser<number>, operator: Parser<string>): Parser<number> =>
  map(concat(operand, multiple(concat(operator, operand))), ([first, steps]) => fold(first, steps));
const factor: Parser<number> = or(
  map(spaced(token(DECIMAL)), Number),
  map(
    concat(
      symbol("("),
      lazy(() => sum),
      symbol(")"),
    ),
    ([, inner]) => inner,
  ),
  map(
    concat(
      symbol("-"),
      lazy(() => factor),
    ),
    ([, operand]) => -operand,
  ),
);
export const sum = chain(chain(factor, or(symbol("*"), symbol("/"))), or(symbol("+"), symbol("-")));

const field = or(map(token(QUOTED_FIELD), unquoteField), token(/[^",\n]*/));
export const csv = sepBy(sepBy(field, string(",")), string("\n"));

export const twintype: Parsers = {
  json: (text) => parse(json, text),
  arithmetic: (text) => parse(sum, text),
  csv: (text) => parse(csv, text),
};
