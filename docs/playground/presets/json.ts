// JSON, as in RFC 8259. The shipped grammar is at "twintype/parsec/json".
import * as p from "twintype/parsec";

const space = p.token("[ \\t\\n\\r]*");
const mark = <const Text extends string>(text: Text) =>
  p.lexeme(p.string(text), space);

const CONTROLS = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" } as const;
const hex = p.label(p.token("[\\dA-Fa-f]{4}"), "four hex digits");
const escaped = p.or(
  p.token('["\\\\/]'),
  p.action(p.token("[bfnrt]"), (letter) => p.at(CONTROLS, letter)),
  p.action(p.string("u"), hex, (_, code) => p.toCharacter(code)),
);
const characters = p.or(
  p.token('[^"\\\\\\0-\\x1f]+'),
  p.after(p.string("\\"), p.label(escaped, "an escape")),
);
const quoted = p.surround(
  p.string('"'),
  p.map(p.multiple(p.label(characters, "a printable character")), p.join),
  p.string('"'),
);

const number = p.map(
  p.token("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?"),
  p.toNumber,
);

const item = p.lexeme(() => value, space);
const array = p.surround(mark("["), p.sepBy(item, mark(",")), p.string("]"));

const key = p.lexeme(p.label(quoted, "a quoted key"), space);
const member = p.action(key, mark(":"), item, (name, _, of) => [name, of]);
const members = p.map(p.sepBy(member, mark(",")), p.toObject);
const object = p.surround(mark("{"), members, p.string("}"));

const value = p.label(
  p.or(
    quoted,
    number,
    object,
    array,
    p.action(p.string("true"), () => true),
    p.action(p.string("false"), () => false),
    p.action(p.string("null"), () => null),
  ),
  "a value",
);

const json = p.after(space, item);

export default json;
