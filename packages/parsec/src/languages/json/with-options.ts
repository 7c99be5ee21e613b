// JSON with options, which are the context. One grammar serves for all of them, so that a bundle holds only one more:
// it always reads comments and trailing commas, and a `check` refuses those that are off.
//
// Both are read by tokens that may be empty. So errors do not list them among what could come next, and the next character
// still decides every choice, which lets the grammar compile to a parser that needs no engine.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of a parser is its whole grammar */
import type { Grammar } from "@twintype/types";
import {
  accumulate,
  check,
  concat,
  context,
  lazy,
  lexeme,
  map,
  rule,
  surround,
  token,
  toObject,
} from "../../index.ts";
import { BLANKS, commaBefore, keyBefore, numeral, valueOf } from "./grammar.ts";
import { add, close, ifRepeated, open } from "./members.ts";
import { readNumber, unlessOn } from "./settings.ts";

export { json } from "./grammar.ts";

/** In a function, all of it is left out of a bundle that has only `json`. */
function createDocument() {
  // Each comment matches in one way only, so a regex that backtracks cannot end one early or late.
  const LINE_COMMENT = "//[^\\n\\r]*(?![^\\n\\r])";
  const BLOCK_COMMENT = "/\\*[^*]*\\*+(?:[^/*][^*]*\\*+)*/";
  const COMMENTS = `(?:(?:${LINE_COMMENT}|${BLOCK_COMMENT})${BLANKS})*` as const;
  const LAST_COMMA = `(?:,(?=${BLANKS}${COMMENTS}[\\]}]))?` as const;

  const comments = check(concat(context, token(COMMENTS)), unlessOn("comments", "JSON has no comments"));
  const lastComma = check(
    concat(context, token(LAST_COMMA)),
    unlessOn("trailingCommas", "JSON allows no trailing comma"),
  );
  const space = concat(token(BLANKS), comments);

  const nested = lazy(() => value);
  const item = lexeme(nested, concat(space, lastComma, space));
  const member = concat(check(concat(context, keyBefore(space)), ifRepeated), item);
  const stages = accumulate(map(context, open), map(member, add), { separator: commaBefore(space) });
  const members = map(map(stages, close), toObject);
  const value = valueOf(space, map(concat(context, numeral), readNumber), item, members);
  return rule("json", surround(space, nested, space));
}

/** `Value` is the output for a text that the checker cannot see. */
export interface JsonWithOptions<in out Value> extends Grammar<
  ReturnType<typeof createDocument>["parser"],
  Value
> {}

export const withOptions: JsonWithOptions<unknown> = /* @__PURE__ */ createDocument();
