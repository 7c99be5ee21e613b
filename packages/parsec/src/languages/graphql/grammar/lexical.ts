// Names, punctuation and lists. Every token takes the ignored text after it.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of each helper is its grammar */
import {
  action,
  type Grammar,
  keyword,
  label,
  lexeme,
  multiple,
  type Piece,
  rule,
  string,
  surround,
  token,
} from "../../../index.ts";
import type { NameNode } from "../ast.ts";

const blanksAndComments = token("[\\t\\n\\r ,\\ufeff]*(?:#[^\\n\\r]*[\\t\\n\\r ,\\ufeff]*)*");
export interface Ignored extends Grammar<typeof blanksAndComments, string> {}
export const ignored: Ignored = rule("Ignored", blanksAndComments);

export const spaced = <P extends Piece>(parser: P) => lexeme(parser, ignored);
export const symbol = <const Text extends string>(text: Text) => spaced(string(text));
export const word = <const Text extends string>(text: Text) => spaced(keyword(text));

export const some = <P extends Piece>(item: P) => multiple(item, { min: 1 });
export const inParentheses = <P extends Piece>(parser: P) => surround(symbol("("), parser, symbol(")"));
export const inBrackets = <P extends Piece>(parser: P) => surround(symbol("["), parser, symbol("]"));
export const inBraces = <P extends Piece>(parser: P) => surround(symbol("{"), parser, symbol("}"));

export const asName = <P extends Piece>(text: P) =>
  action(spaced(text), (value) => ({ kind: "Name", value }));

const anyIdentifier = label(token("[A-Za-z_]\\w*"), "a name");

/** The text of a name. An action that makes the `Name` node itself spares the checker a step. */
export const identifier = spaced(anyIdentifier);

const anyName = asName(anyIdentifier);
export interface Name extends Grammar<typeof anyName, NameNode> {}
export const name: Name = rule("Name", anyName);
