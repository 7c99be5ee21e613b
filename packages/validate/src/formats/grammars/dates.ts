import { concat, label, not, optional, or, string, token } from "@twintype/parsec";
import { fraction } from "./numbers.ts";

const dash = string("-");
const colon = string(":");

/** Every fourth year, but of the centuries only every fourth. */
const leap = token("[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00");
const leapYear = label(leap, "a year of 4 digits");
const commonYear = label(concat(not(leap), token("[0-9]{4}")), "a year of 4 digits");

const longMonth = concat(
  token("0[13578]|1[02]"),
  dash,
  label(token("0[1-9]|[12][0-9]|3[01]"), "a day from 01 to 31"),
);
const shortMonth = concat(
  token("0[469]|11"),
  dash,
  label(token("0[1-9]|[12][0-9]|30"), "a day from 01 to 30"),
);
const longFebruary = concat(string("02"), dash, label(token("0[1-9]|[12][0-9]"), "a day from 01 to 29"));
const shortFebruary = concat(string("02"), dash, label(token("0[1-9]|1[0-9]|2[0-8]"), "a day from 01 to 28"));

const A_MONTH = "a month from 01 to 12";
export const isoDate = or(
  concat(commonYear, dash, label(or(longMonth, shortMonth, shortFebruary), A_MONTH)),
  concat(leapYear, dash, label(or(longMonth, shortMonth, longFebruary), A_MONTH)),
);

const hour = label(token("[01][0-9]|2[0-3]"), "an hour from 00 to 23");
const minute = label(token("[0-5][0-9]"), "a minute from 00 to 59");
const second = label(token("[0-5][0-9]"), "a second from 00 to 59");
const offset = or(string("Z"), concat(or(string("+"), dash), hour, colon, minute));

export const isoDateTime = concat(
  isoDate,
  string("T"),
  hour,
  colon,
  minute,
  colon,
  second,
  optional(fraction),
  offset,
);
