// Messages in the style of ICU: {name}, {name, number}, {name, date}, {name, plural, …} and {name, select, …}.
import * as p from "twintype/parsec";

const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text));
const name = p.label(p.lexeme(p.token("[A-Za-z_]\\w*")), "a name");
const comma = symbol(",");

const body = p.lexeme(p.surround(p.string("{"), () => message, p.string("}")));

/** A `plural` or a `select`. It must have an `other` case, which comes last. */
const choice = <const Type extends string, Key extends p.ParserLike>(type: Type, key: Key) =>
  p.map(
    p.concat(
      name,
      p.concat(comma, symbol(type), comma),
      p.multiple(p.map(p.concat(p.not(p.keyword("other")), key, body), p.node({}, [null, "key", "body"]))),
      symbol("other"),
      body,
    ),
    p.node({ type }, ["name", null, "cases", null, "other"]),
  );

const argument = p.or(
  p.map(name, p.node("string", "name")),
  p.map(p.concat(name, comma, symbol("number")), p.node("number", ["name"])),
  p.map(p.concat(name, comma, symbol("date")), p.node("date", ["name"])),
  choice("plural", p.label(p.lexeme(p.token("zero|one|two|few|many|=\\d+")), "a plural category")),
  choice("select", name),
);

const text = p.label(p.token("[^{}#]+"), "text");

export const message = p.multiple(
  p.or(text, p.string("#"), p.surround(symbol("{"), argument, p.string("}"))),
);
