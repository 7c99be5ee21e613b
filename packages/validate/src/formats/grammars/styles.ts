import { concat, label, optional, or, string, token } from "@twintype/parsec";
import { decimal, digits, fraction, sign } from "./numbers.ts";

export const extent = concat(decimal, or(string("px"), string("pt")));

const exponent = optional(label(token("[eE][+-]?[0-9]+"), "an exponent"));
const magnitude = or(concat(digits, optional(fraction)), fraction);
const zero = label(token("0*\\.0+|0+"), "a digit");

const unit = label(
  or(
    token("px|pt|pc|cm|mm|in|q", "i"),
    token("r?(?:em|ex|cap|ch|ic|lh)", "i"),
    token("(?:(?:s|l|d)?v|cq)(?:min|max|w|h|i|b)", "i"),
  ),
  "a unit",
);

export const cssLength = concat(sign, or(concat(magnitude, exponent, unit), concat(zero, exponent)));

const hexDigits = token("(?:[0-9a-fA-F]{8}|[0-9a-fA-F]{6}|[0-9a-fA-F]{3,4})(?![0-9a-fA-F])");

export const hexColor = concat(string("#"), label(hexDigits, "3, 4, 6 or 8 hex digits"));
