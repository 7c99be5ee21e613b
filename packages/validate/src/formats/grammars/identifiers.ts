import { concat, label, optional, sepBy, string, token } from "@twintype/parsec";

const dash = string("-");
const dot = string(".");

const hex4 = label(token("[0-9a-fA-F]{4}"), "4 hex digits");
const hex8 = label(token("[0-9a-fA-F]{8}"), "8 hex digits");
const hex12 = label(token("[0-9a-fA-F]{12}"), "12 hex digits");

export const uuid = concat(hex8, dash, hex4, dash, hex4, dash, hex4, dash, hex12);

const number = label(token("0(?![0-9])|[1-9][0-9]*"), "a number with no leading zero");
const prereleasePart = label(
  token("[0-9]*[A-Za-z-][0-9A-Za-z-]*|0(?![0-9])|[1-9][0-9]*"),
  "a word, or a number with no leading zero",
);
const buildPart = label(token("[0-9A-Za-z-]+"), "a word or a number");
const prerelease = concat(dash, sepBy(prereleasePart, dot, { min: 1 }));
const build = concat(string("+"), sepBy(buildPart, dot, { min: 1 }));

export const semver = concat(number, dot, number, dot, number, optional(prerelease), optional(build));
