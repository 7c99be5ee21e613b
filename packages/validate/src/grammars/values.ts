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
import { digits, exponent, magnitude, sign } from "./numbers.ts";

const NO_COMMA = "no comma, which could mark thousands or decimals: write 1234 or 1.234";
const NO_GROUPS = "no separator, which could mark thousands or decimals";
const YEAR_FIRST = "the year first, as in 2026-04-03, since day and month could be either way round";
const A_ZONE = "'Z' or an offset such as +01:00, as the time could be in any zone";

export const space = () => token("[ \\t\\r\\n]*");

// Each value has a spelling, with no space and no `map`, which can be written as a regex. Before it come the ways to
// start a text that could be read in two ways.

export const withComma = () => token("[+-]?[0-9.]*,[0-9]");

export function numberSpelling() {
  const spelt = label(concat(sign(), label(magnitude(), "a digit"), exponent()), "a digit");
  return concat(label(not(withComma()), NO_COMMA), spelt);
}

export const number = () => surround(space(), map(text(numberSpelling()), toNumber), space());

export const inGroups = () => token("[+-]?[0-9]+[.,][0-9]{3}(?![0-9])");

export const wholeNumberSpelling = () =>
  concat(label(not(inGroups()), NO_GROUPS), label(concat(sign(), digits()), "a digit"));

export const wholeNumber = () => surround(space(), text(wholeNumberSpelling()), space());

export const yes = () => token("(?:true|yes|on|1)(?![0-9a-z])", "i");
export const no = () => token("(?:false|no|off|0)(?![0-9a-z])", "i");

export function boolean() {
  const either = or(map(yes(), constant(true)), map(no(), constant(false)));
  return surround(space(), label(either, "true, false, yes, no, on, off, 1 or 0"), space());
}

export const yearLast = () => token("[0-9]{1,2}[./ -][0-9]{1,2}[./ -][0-9]");

const localTime = () => concat(or(string("T"), label(token(" (?=[0-9])"), "'T'")), isoLocalTime());

export const withoutZone = () => concat(isoDate(), localTime(), not(token("[0-9Z.:+-]")));

/** A day, or a time on that day in a known zone. */
export const momentSpelling = () =>
  concat(
    label(not(yearLast()), YEAR_FIRST),
    isoDate(),
    optional(concat(localTime(), label(offset(), A_ZONE))),
  );

export const moment = () => surround(space(), text(momentSpelling()), space());
