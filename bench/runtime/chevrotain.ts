// Tuned as Chevrotain's performance guide says: embedded actions, one parser instance, cached arrays of
// alternatives, offsets only, and a lexer that dispatches on the first character.
import {
  createToken,
  EmbeddedActionsParser,
  EMPTY_ALT,
  Lexer,
  type IOrAlt,
  type TokenType,
} from "chevrotain";
import {
  apply,
  DECIMAL,
  JSON_NUMBER,
  JSON_STRING,
  QUOTED_FIELD,
  unquote,
  unquoteField,
  type Parsers,
} from "./actions.ts";

const exact = (name: string, pattern: string): TokenType => createToken({ name, pattern });
/** The lexer can't work out the first characters of a negated class. */
const startingWith = (name: string, pattern: RegExp, start_chars_hint: string[]): TokenType =>
  createToken({ name, pattern, start_chars_hint });

const Space = createToken({ name: "Space", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });
const Comma = exact("Comma", ",");

function runner<P extends EmbeddedActionsParser>(
  tokens: TokenType[],
  parser: P,
  start: (parser: P) => unknown,
) {
  const lexer = new Lexer(tokens, { positionTracking: "onlyOffset", ensureOptimizations: true });
  return (text: string): unknown => {
    const lexed = lexer.tokenize(text);
    parser.input = lexed.tokens;
    const value = start(parser);
    if (lexed.errors.length + parser.errors.length > 0) throw new Error("Chevrotain refused the text");
    // Its tokens would otherwise stay alive, and slow the collector for the next library.
    parser.input = [];
    return value;
  };
}

const J = {
  Space,
  Text: startingWith("Text", JSON_STRING, ['"']),
  Numeral: createToken({ name: "Numeral", pattern: JSON_NUMBER }),
  Comma,
  Colon: exact("Colon", ":"),
  OpenBrace: exact("OpenBrace", "{"),
  CloseBrace: exact("CloseBrace", "}"),
  OpenBracket: exact("OpenBracket", "["),
  CloseBracket: exact("CloseBracket", "]"),
  True: exact("True", "true"),
  False: exact("False", "false"),
  Null: exact("Null", "null"),
};

class JsonParser extends EmbeddedActionsParser {
  alternatives: IOrAlt<unknown>[] | undefined;

  value = this.RULE("value", (): unknown =>
    this.OR(
      (this.alternatives ??= [
        { ALT: () => unquote(this.CONSUME(J.Text).image) },
        { ALT: () => Number(this.CONSUME(J.Numeral).image) },
        { ALT: () => this.SUBRULE(this.object) },
        { ALT: () => this.SUBRULE(this.array) },
        { ALT: () => (this.CONSUME(J.True), true) },
        { ALT: () => (this.CONSUME(J.False), false) },
        { ALT: () => (this.CONSUME(J.Null), null) },
      ]),
    ),
  );

  object = this.RULE("object", () => {
    const record: Record<string, unknown> = {};
    this.CONSUME(J.OpenBrace);
    this.MANY_SEP({
      SEP: Comma,
      DEF: () => {
        const key = unquote(this.CONSUME(J.Text).image);
        this.CONSUME(J.Colon);
        record[key] = this.SUBRULE(this.value);
      },
    });
    this.CONSUME(J.CloseBrace);
    return record;
  });

  array = this.RULE("array", () => {
    const items: unknown[] = [];
    this.CONSUME(J.OpenBracket);
    this.MANY_SEP({ SEP: Comma, DEF: () => items.push(this.SUBRULE(this.value)) });
    this.CONSUME(J.CloseBracket);
    return items;
  });

  constructor() {
    super(Object.values(J), { maxLookahead: 1 });
    this.performSelfAnalysis();
  }
}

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
  json: runner(Object.values(J), new JsonParser(), (parser) => parser.value()),
  arithmetic: runner(Object.values(A), new ArithmeticParser(), (parser) => parser.sum()),
  csv: runner(Object.values(C), new CsvParser(), (parser) => parser.file()),
};
