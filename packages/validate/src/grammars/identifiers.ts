/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of a grammar is the grammar again */
import { concat, label, optional, sepBy, string, token } from "@twintype/parsec";

export function uuid() {
  const dash = string("-");
  const hex4 = label(token("[0-9a-fA-F]{4}"), "4 hex digits");
  const hex8 = label(token("[0-9a-fA-F]{8}"), "8 hex digits");
  const hex12 = label(token("[0-9a-fA-F]{12}"), "12 hex digits");
  return concat(hex8, dash, hex4, dash, hex4, dash, hex4, dash, hex12);
}

export function semver() {
  const dot = string(".");
  const number = label(token("0(?![0-9])|[1-9][0-9]*"), "a number with no leading zero");
  const prereleasePart = label(
    token("[0-9]*[A-Za-z-][0-9A-Za-z-]*|0(?![0-9])|[1-9][0-9]*"),
    "a word, or a number with no leading zero",
  );
  const buildPart = label(token("[0-9A-Za-z-]+"), "a word or a number");
  const prerelease = concat(string("-"), sepBy(prereleasePart, dot, { min: 1 }));
  const build = concat(string("+"), sepBy(buildPart, dot, { min: 1 }));
  return concat(number, dot, number, dot, number, optional(prerelease), optional(build));
}

export function base64() {
  // A class that is written out four times, unlike one with `{4}`, lets a regex engine loop over megabytes with no stack.
  const groups = token("(?:[0-9A-Za-z+/][0-9A-Za-z+/][0-9A-Za-z+/][0-9A-Za-z+/])*");
  const padded = token("[0-9A-Za-z+/]{2}(?:==|[0-9A-Za-z+/]=)");
  return concat(
    groups,
    optional(label(padded, "4 base64 characters (the last group may end in '=' or '==')")),
  );
}
