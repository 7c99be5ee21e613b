/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of a grammar is the grammar again */
import { concat, label, not, optional, or, string, token } from "@twintype/parsec";
import { digits, fraction } from "./numbers.ts";

export function isoDate() {
  const dash = string("-");
  // Every fourth year, but of the centuries only every fourth.
  const leap = token("[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00");
  const leapYear = label(leap, "a year of 4 digits");
  const commonYear = label(concat(not(leap), token("[0-9]{4}")), "a year of 4 digits");

  const upTo31 = label(token("0[1-9]|[12][0-9]|3[01]"), "a day from 01 to 31");
  const upTo30 = label(token("0[1-9]|[12][0-9]|30"), "a day from 01 to 30");
  const upTo29 = label(token("0[1-9]|[12][0-9]"), "a day from 01 to 29");
  const upTo28 = label(token("0[1-9]|1[0-9]|2[0-8]"), "a day from 01 to 28");
  const longMonth = concat(token("0[13578]|1[02]"), dash, upTo31);
  const shortMonth = concat(token("0[469]|11"), dash, upTo30);
  const longFebruary = concat(string("02"), dash, upTo29);
  const shortFebruary = concat(string("02"), dash, upTo28);

  const A_MONTH = "a month from 01 to 12";
  return or(
    concat(commonYear, dash, label(or(longMonth, shortMonth, shortFebruary), A_MONTH)),
    concat(leapYear, dash, label(or(longMonth, shortMonth, longFebruary), A_MONTH)),
  );
}

function hourAndMinute() {
  const hour = label(token("[01][0-9]|2[0-3]"), "an hour from 00 to 23");
  return concat(hour, string(":"), label(token("[0-5][0-9]"), "a minute from 00 to 59"));
}

const seconds = () =>
  concat(string(":"), label(token("[0-5][0-9]"), "a second from 00 to 59"), optional(fraction()));

export const offset = () => or(string("Z"), concat(or(string("+"), string("-")), hourAndMinute()));

export const isoTime = () => concat(hourAndMinute(), seconds(), offset());

export const isoDateTime = () => concat(isoDate(), string("T"), isoTime());

export const isoLocalTime = () => concat(hourAndMinute(), optional(seconds()));

export const isoLocalDateTime = () => concat(isoDate(), string("T"), isoLocalTime());

export function isoDuration() {
  const amount = <const Unit extends string>(unit: Unit) => concat(digits(), string(unit));
  const [years, months, weeks, days, hours] = [
    amount("Y"),
    amount("M"),
    amount("W"),
    amount("D"),
    amount("H"),
  ];
  const minutes = amount("M");
  const secondsPart = concat(digits(), optional(fraction()), string("S"));
  // Each branch starts with the largest unit that is present, so there is at least one.
  const date = or(concat(years, optional(months), optional(days)), concat(months, optional(days)), days);
  const clock = or(
    concat(hours, optional(minutes), optional(secondsPart)),
    concat(minutes, optional(secondsPart)),
    secondsPart,
  );
  const time = concat(string("T"), clock);
  return concat(string("P"), or(concat(date, optional(time)), time, weeks));
}
