// Quoted strings, block strings and descriptions.
import {
  after,
  atomic,
  concat,
  constant,
  foldLeft,
  type Grammar,
  join,
  label,
  map,
  multiple,
  node,
  optional,
  or,
  rule,
  string,
  surround,
  toCharacter,
  token,
} from "../../../index.ts";
import type { StringValueNode } from "../ast.ts";
import { toBlockString } from "./block-string.ts";
import { spaced } from "./lexical.ts";

// An escape must stand for a Unicode scalar value: nothing above 10FFFF, and a surrogate only in a pair.
const anyWidth = token("(?=\\w{1,8}\\})(?!0*d[89a-f]\\w\\w\\})0*(?:10[\\da-f]{4}|[\\da-f]{1,5})(?=\\})", "i");
const highHalf = map(token("d[89ab][\\da-f]{2}", "i"), toCharacter);
const lowHalf = map(label(token("d[c-f][\\da-f]{2}", "i"), "a low surrogate"), toCharacter);
const codePoint = or(
  map(token("(?!d[89a-f])[\\da-f]{4}", "i"), toCharacter),
  map(concat(highHalf, after(string("\\u"), lowHalf)), join),
  surround(string("{"), map(label(anyWidth, "a code point"), toCharacter), string("}")),
);

const escaped = or(
  token('["\\\\/]'),
  map(string("b"), constant("\b")),
  map(string("f"), constant("\f")),
  map(string("n"), constant("\n")),
  map(string("r"), constant("\r")),
  map(string("t"), constant("\t")),
  after(string("u"), label(codePoint, "a code point")),
);
const plain = token('[^"\\\\\\n\\r]*');
const escapes = multiple(concat(after(string("\\"), label(escaped, "an escape")), plain));
const quoted = map(
  surround(token('"(?!"")'), map(concat(plain, escapes), foldLeft(join)), string('"')),
  node({ kind: "StringValue", block: false }, "value"),
);

const rawLines = token('[^"\\\\]*(?:(?:\\\\(?:""")?|"(?!""))[^"\\\\]*)*');
const block = map(surround(string('"""'), rawLines, string('"""')), toBlockString);

const anyString = spaced(atomic(or(block, quoted)));
export interface StringValue extends Grammar<typeof anyString, StringValueNode> {}
export const stringValue: StringValue = rule("StringValue", anyString);

export const description = optional(label(stringValue, "a description"));
