// Values as people type them into a form or an environment variable. Space around them is allowed.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of a grammar is the grammar again */
import {
  concat,
  constant,
  label,
  map,
  not,
  optional,
  or,
  string,
  surround,
  text,
  token,
  toNumber,
} from "@twintype/parsec";
import { isoDate, isoLocalTime, offset } from "./dates.ts";
import { digits, exponent, fraction, magnitude, sign } from "./numbers.ts";

const NO_COMMA = "no comma, which could mark thousands or decimals: write 1234 or 1.234";
const NO_GROUPS = "no separator, which could mark thousands or decimals";
const YEAR_FIRST = "the year first, as in 2026-04-03, since day and month could be either way round";
const A_ZONE = "'Z' or an offset such as +01:00, as the time could be in any zone";

/** What a grammar expects where it has refused a text that could be read in two ways, and what to tell an end user. */
export const AMBIGUITIES: readonly (readonly [expected: string, message: string])[] = [
  [NO_COMMA, "Must have no comma, as in 1234 or 1.234"],
  [NO_GROUPS, "Must have no comma or point, as in 1234"],
  [YEAR_FIRST, "Must have the year first, as in 2026-04-03"],
  [A_ZONE, "Must have a time zone, as in 10:30Z or 10:30+01:00"],
];

const space = () => token("[ \\t\\r\\n]*");

export function number() {
  const withComma = token("[+-]?[0-9.]*,[0-9]");
  const spelt = label(concat(sign(), label(magnitude(), "a digit"), exponent()), "a digit");
  return surround(space(), map(text(concat(label(not(withComma), NO_COMMA), spelt)), toNumber), space());
}

export function wholeNumber() {
  const inGroups = token("[+-]?[0-9]+[.,][0-9]{3}(?![0-9])");
  const spelt = label(concat(sign(), digits()), "a digit");
  return surround(space(), text(concat(label(not(inGroups), NO_GROUPS), spelt)), space());
}

export function boolean() {
  const yes = map(token("(?:true|yes|on|1)(?![0-9a-z])", "i"), constant(true));
  const no = map(token("(?:false|no|off|0)(?![0-9a-z])", "i"), constant(false));
  return surround(space(), label(or(yes, no), "true, false, yes, no, on, off, 1 or 0"), space());
}

/** A day, or a time on that day in a known zone. */
export function moment() {
  const yearLast = token("[0-9]{1,2}[./ -][0-9]{1,2}[./ -][0-9]");
  const time = concat(
    or(string("T"), label(token(" (?=[0-9])"), "'T'")),
    isoLocalTime(),
    label(offset(), A_ZONE),
  );
  return surround(
    space(),
    text(concat(label(not(yearLast), YEAR_FIRST), isoDate(), optional(time))),
    space(),
  );
}

// The commonest spellings. Each is a part of one of the grammars above, and can be written as a regex.
export const plainNumber = () => concat(sign(), digits(), optional(fraction()));
export const plainWholeNumber = () => concat(sign(), digits());
export const plainBoolean = () => or(string("true"), string("false"), string("on"));
export const plainMoment = () => concat(isoDate(), optional(concat(string("T"), isoLocalTime(), offset())));
