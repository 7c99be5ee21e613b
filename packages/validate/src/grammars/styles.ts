/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of a grammar is the grammar again */
import { concat, label, or, string, token } from "@twintype/parsec";
import { decimal, exponent, magnitude, sign } from "./numbers.ts";

export const extent = () => concat(decimal(), or(string("px"), string("pt")));

export function cssLength() {
  const zero = label(token("0*\\.0+|0+"), "a digit");
  const unit = label(
    or(
      token("px|pt|pc|cm|mm|in|q", "i"),
      token("r?(?:em|ex|cap|ch|ic|lh)", "i"),
      token("(?:(?:s|l|d)?v|cq)(?:min|max|w|h|i|b)", "i"),
    ),
    "a unit",
  );
  return concat(sign(), or(concat(magnitude(), exponent(), unit), concat(zero, exponent())));
}

export function hexColor() {
  const hexDigits = token("(?:[0-9a-fA-F]{8}|[0-9a-fA-F]{6}|[0-9a-fA-F]{3,4})(?![0-9a-fA-F])");
  return concat(string("#"), label(hexDigits, "3, 4, 6 or 8 hex digits"));
}
