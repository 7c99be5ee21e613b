// RFC 8259, from the public combinators alone.
import type { Grammar, JsonValue } from "@twintype/types";
import {
  after,
  concat,
  constant,
  foldLeft,
  join,
  label,
  lazy,
  lexeme,
  map,
  multiple,
  or,
  rule,
  sepBy,
  string,
  surround,
  toCharacter,
  token,
  toNumber,
  toObject,
} from "../../index.ts";

const space = token("[ \\t\\n\\r]*");
const comma = lexeme(string(","), space);

const escaped = or(
  token('["\\\\/]'),
  map(string("b"), constant("\b")),
  map(string("f"), constant("\f")),
  map(string("n"), constant("\n")),
  map(string("r"), constant("\r")),
  map(string("t"), constant("\t")),
  after(string("u"), map(label(token("[\\dA-Fa-f]{4}"), "four hex digits"), toCharacter)),
);
const escape = after(string("\\"), label(escaped, "an escape"));
const plain = token('[^"\\\\\\0-\\x1f]*');
const more = label(or(escape, token('[^"\\\\\\0-\\x1f]+')), "a printable character");
// Most strings end with the first run. The items of the rest are strings, so millions of escapes take little room.
const characters = map(concat(plain, multiple(more)), foldLeft(join));
const quoted = rule("string", surround(string('"'), characters, string('"')));

const number = rule("number", map(token("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?"), toNumber));

const item = lexeme(
  lazy(() => value),
  space,
);
const array = rule("array", surround(lexeme(string("["), space), sepBy(item, comma), string("]")));

const key = lexeme(label(quoted, "a quoted key"), concat(space, string(":"), space));
const members = map(sepBy(concat(key, item), comma), toObject);
const object = rule("object", surround(lexeme(string("{"), space), members, string("}")));

const value = label(
  or(
    quoted,
    number,
    object,
    array,
    map(string("true"), constant(true)),
    map(string("false"), constant(false)),
    map(string("null"), constant(null)),
  ),
  "a value",
);

const document = after(space, item);

/** The type of `json`. */
export interface JsonGrammar extends Grammar<typeof document, JsonValue> {}

/**
 * The grammar of a JSON text, with any whitespace around it. Its values equal those of `JSON.parse`.
 *
 * @example
 * ```ts
 * import { concat, parse, string } from "twintype/parsec";
 * import { json } from "twintype/parsec/json";
 *
 * const message = parse(concat(string("data:"), json), "data: [1, true]"); //=> ["data:", [1, true]]
 * ```
 */
export const json: JsonGrammar = rule("json", document);
