// RFC 8259, from the public combinators alone.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of a parser is its whole grammar */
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
  type Piece,
  rule,
  sepBy,
  string,
  surround,
  toCharacter,
  token,
  toNumber,
  toObject,
} from "../../index.ts";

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

export const numeral = token("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?");

/** What stands before a member's value. */
export const keyBefore = <Space extends Piece>(space: Space) =>
  lexeme(label(quoted, "a quoted key"), concat(space, string(":"), space));

export const commaBefore = <Space extends Piece>(space: Space) => lexeme(string(","), space);

/** All the values, from the parts in which dialects differ. `members` is what stands between an object's braces. */
export function valueOf<
  Space extends Piece,
  Numeral extends Piece,
  Item extends Piece,
  Members extends Piece,
>(space: Space, number: Numeral, item: Item, members: Members) {
  const items = sepBy(item, commaBefore(space));
  return label(
    or(
      quoted,
      rule("number", number),
      rule("object", surround(lexeme(string("{"), space), members, string("}"))),
      rule("array", surround(lexeme(string("["), space), items, string("]"))),
      map(string("true"), constant(true)),
      map(string("false"), constant(false)),
      map(string("null"), constant(null)),
    ),
    "a value",
  );
}

export const BLANKS = "[ \\t\\n\\r]*";

const space = token(BLANKS);
const item = lexeme(
  lazy(() => value),
  space,
);
const members = map(sepBy(concat(keyBefore(space), item), commaBefore(space)), toObject);
const value = valueOf(space, map(numeral, toNumber), item, members);
const document = after(space, item);

export interface DocumentGrammar extends Grammar<typeof document, JsonValue> {}

export const json: DocumentGrammar = rule("json", document);
