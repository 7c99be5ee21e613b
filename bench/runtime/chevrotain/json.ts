import { createToken, EmbeddedActionsParser, type IOrAlt } from "chevrotain";
import { JSON_NUMBER, JSON_STRING, unquote } from "../actions.ts";
import { Comma, exact, runner, Space, startingWith } from "./setup.ts";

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

export const json = runner(Object.values(J), new JsonParser(), (parser) => parser.value());
