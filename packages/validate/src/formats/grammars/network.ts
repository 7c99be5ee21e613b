import { concat, label, not, sepBy, string, token } from "@twintype/parsec";

const dot = string(".");

const octet = label(
  token("(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])(?![0-9])"),
  "a number from 0 to 255 with no leading zero",
);

export const ipv4 = sepBy(octet, dot, { min: 4, max: 4 });

const atom = label(token("[0-9A-Za-z!#$%&'*+/=?^_`{|}~-]+"), "a letter, a digit or a symbol");
const domainLabel = label(
  token("[0-9A-Za-z](?:[0-9A-Za-z-]{0,61}[0-9A-Za-z])?(?![0-9A-Za-z-])"),
  "a name of up to 63 letters, digits and inner hyphens",
);
const lengths = concat(
  label(not(token("[^@]{65}")), "at most 64 characters before the '@'"),
  label(not(token(".{255}")), "at most 254 characters"),
);

export const email = concat(
  lengths,
  sepBy(atom, dot, { min: 1 }),
  string("@"),
  sepBy(domainLabel, dot, { min: 2 }),
);
