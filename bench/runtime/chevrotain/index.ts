import { createToken, EmbeddedActionsParser, EMPTY_ALT, Lexer, type IOrAlt } from "chevrotain";
import { apply, DECIMAL, QUOTED_FIELD, unquoteField, type Parsers } from "../actions.ts";
import { json } from "./json.ts";
import { Comma, exact, runner, Space, startingWith } from "./setup.ts";

const Additive = createToken({ name: "Additive", pattern: Lexer.NA });
const A = {
  Space,
  Numeral: createToken({ name: "Decimal", pattern: DECIMAL }),
  Additive,
  Plus: createToken({ name: "Plus", pattern: "+", categories: Additive }),
  Minus: createToken({ name: "Minus", pattern: "-", categories: Additive }),
  Multiplicative: createToken({ name: "Multiplicative", pattern: /[*/]/ }),
  Open: exact("Open", "("),
  Close: exact("Close", ")"),
};

class ArithmeticParser extends EmbeddedActionsParser {
  alternatives: IOrAlt<number>[] | undefined;

  sum = this.RULE("sum", (): number => {
    let result = this.SUBRULE(this.product);
    this.MANY(() => (result = apply(result, this.CONSUME(Additive).image, this.SUBRULE2(this.product))));
    return result;
  });

  product = this.RULE("product", (): number => {
    let result = this.SUBRULE(this.factor);
    this.MANY(
      () => (result = apply(result, this.CONSUME(A.Multiplicative).image, this.SUBRULE2(this.factor))),
    );
    return result;
  });

  factor = this.RULE("factor", (): number =>
    this.OR(
      (this.alternatives ??= [
        { ALT: () => Number(this.CONSUME(A.Numeral).image) },
        {
          ALT: () => {
            this.CONSUME(A.Open);
            const inner = this.SUBRULE(this.sum);
            this.CONSUME(A.Close);
            return inner;
          },
        },
        { ALT: () => (this.CONSUME(A.Minus), -this.SUBRULE(this.factor)) },
      ]),
    ),
  );

  constructor() {
    super(Object.values(A), { maxLookahead: 1 });
    this.performSelfAnalysis();
  }
}

const everyOtherUnit = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
  (unit) => !'",\n'.includes(unit),
);
const C = {
  Comma,
  Newline: exact("Newline", "\n"),
  Quoted: startingWith("Quoted", QUOTED_FIELD, ['"']),
  Bare: startingWith("Bare", /[^",\n]+/, everyOtherUnit),
};

class CsvParser extends EmbeddedActionsParser {
  alternatives: IOrAlt<string>[] | undefined;

  file = this.RULE("file", () => {
    const rows = [this.SUBRULE(this.row)];
    this.MANY(() => (this.CONSUME(C.Newline), rows.push(this.SUBRULE2(this.row))));
    return rows;
  });

  row = this.RULE("row", () => {
    const fields = [this.SUBRULE(this.field)];
    this.MANY(() => (this.CONSUME(Comma), fields.push(this.SUBRULE2(this.field))));
    return fields;
  });

  field = this.RULE("field", () =>
    this.OR(
      (this.alternatives ??= [
        { ALT: () => unquoteField(this.CONSUME(C.Quoted).image) },
        { ALT: () => this.CONSUME(C.Bare).image },
        { ALT: EMPTY_ALT("") },
      ]),
    ),
  );

  constructor() {
    super(Object.values(C), { maxLookahead: 1 });
    this.performSelfAnalysis();
  }
}

export const chevrotain: Parsers = {
  json,
  arithmetic: runner(Object.values(A), new ArithmeticParser(), (parser) => parser.sum()),
  csv: runner(Object.values(C), new CsvParser(), (parser) => parser.file()),
};
