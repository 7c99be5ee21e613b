import P from "parsimmon";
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

const space = P.regexp(/[ \t\n\r]*/);
const symbol = (text: string): P.Parser<string> => P.string(text).skip(space);

const quoted = P.regexp(JSON_STRING).skip(space).map(unquote);
const value: P.Parser<unknown> = P.lazy(() =>
  P.alt<unknown>(
    P.seq(quoted.skip(symbol(":")), value)
      .sepBy(symbol(","))
      .wrap(symbol("{"), symbol("}"))
      .map(toRecord),
    value.sepBy(symbol(",")).wrap(symbol("["), symbol("]")),
    quoted,
    P.regexp(JSON_NUMBER).skip(space).map(Number),
    symbol("true").result(true),
    symbol("false").result(false),
    symbol("null").result(null),
  ),
);
const json = space.then(value);

const chain = (operand: P.Parser<number>, operator: P.Parser<string>): P.Parser<number> =>
  P.seqMap(operand, P.seq(operator, operand).many(), fold);
const factor: P.Parser<number> = P.lazy(() =>
  P.alt(
    P.regexp(DECIMAL).skip(space).map(Number),
    sum.wrap(symbol("("), symbol(")")),
    symbol("-")
      .then(factor)
      .map((operand) => -operand),
  ),
);
const sum = chain(chain(factor, symbol("*").or(symbol("/"))), symbol("+").or(symbol("-")));

const field = P.regexp(QUOTED_FIELD)
  .map(unquoteField)
  .or(P.regexp(/[^",\n]*/));
const csv = field.sepBy1(P.string(",")).sepBy1(P.string("\n"));

export const parsimmon: Parsers = {
  json: (text) => json.tryParse(text),
  arithmetic: (text) => sum.tryParse(text),
  csv: (text) => csv.tryParse(text),
};
