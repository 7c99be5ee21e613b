/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of a grammar is the grammar again */
import {
  concat,
  label,
  multiple,
  not,
  optional,
  or,
  type Piece,
  sepBy,
  string,
  token,
  type TokenParser,
} from "@twintype/parsec";

export function ipv4() {
  const octet = label(
    token("(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])(?![0-9])"),
    "a number from 0 to 255 with no leading zero",
  );
  return sepBy(octet, string("."), { min: 4, max: 4 });
}

export function ipv6() {
  const colon = string(":");
  const group = label(token("[0-9a-fA-F]{1,4}(?![0-9a-fA-F])"), "1 to 4 hex digits");
  // An IPv4 address may stand for the last two groups.
  const full = concat(
    multiple(concat(group, colon), { min: 6, max: 6 }),
    or(concat(group, colon, group), ipv4()),
  );
  // `::` stands for at least one group, so at most seven are written.
  const eightGroups = token("(?::{0,2}[0-9a-fA-F]{1,4}(?![0-9a-fA-F])){7}(?:\\.|::?[0-9a-fA-F])");
  const shortened = concat(
    label(not(eightGroups), "at most 7 groups beside '::'"),
    optional(sepBy(group, colon, { min: 1, max: 7 })),
    string("::"),
    optional(concat(multiple(concat(group, colon), { max: 6 }), or(group, ipv4()))),
  );
  return or(full, shortened);
}

const domainLabel = () =>
  label(
    token("[0-9A-Za-z](?:[0-9A-Za-z-]{0,61}[0-9A-Za-z])?(?![0-9A-Za-z-])"),
    "a name of up to 63 letters, digits and inner hyphens",
  );

export const hostname = () =>
  concat(
    label(not(token(".{254}")), "at most 253 characters"),
    sepBy(domainLabel(), string("."), { min: 1 }),
  );

export function email() {
  const dot = string(".");
  const atom = label(token("[0-9A-Za-z!#$%&'*+/=?^_`{|}~-]+"), "a letter, a digit or a symbol");
  const lengths = concat(
    label(not(token("[^@]{65}")), "at most 64 characters before the '@'"),
    label(not(token(".{255}")), "at most 254 characters"),
  );
  return concat(lengths, sepBy(atom, dot, { min: 1 }), string("@"), sepBy(domainLabel(), dot, { min: 2 }));
}

/** Runs of `plain`, which may be empty, with escapes such as `%20` between them. */
function escaped<Run extends string>(plain: TokenParser<Run>) {
  const escape = concat(
    label(string("%"), "an escape such as %20"),
    label(token("[0-9a-fA-F]{2}"), "2 hex digits"),
  );
  return concat(plain, multiple(concat(escape, plain)));
}

export function uri() {
  const hasUser = token("[^/?#@]*@");
  const user = concat(escaped(token("[0-9A-Za-z._~!$&'()*+,;=:-]*")), string("@"));
  const host = or(concat(string("["), ipv6(), string("]")), escaped(token("[0-9A-Za-z._~!$&'()*+,;=-]*")));
  const port = concat(string(":"), optional(label(token("[0-9]+"), "a port number")));
  const userIfAny = or(concat(label(not(not(hasUser)), "a host"), user), label(not(hasUser), "a host"));
  const path = escaped(token("[0-9A-Za-z._~!$&'()*+,;=:@/-]*"));
  const afterHost = concat(optional(port), optional(concat(string("/"), path)));
  const words = escaped(token("[0-9A-Za-z._~!$&'()*+,;=:@/?-]*"));

  // The web's own schemes must have a host, so that `https:example.com` and `http://` are caught.
  const webScheme = token("(?:https?|wss?|ftp):", "i");
  const web = concat(
    webScheme,
    string("//"),
    userIfAny,
    label(not(token("[:/?#]|$")), "a host"),
    host,
    afterHost,
  );
  const other = concat(
    not(webScheme),
    token("[A-Za-z][0-9A-Za-z+.-]*:"),
    or(concat(string("//"), userIfAny, host, afterHost), concat(not(string("//")), path)),
  );
  return concat(
    label(or(web, other), "a scheme such as 'https:'"),
    optional(concat(string("?"), words)),
    optional(concat(string("#"), words)),
  );
}

/** What follows the scheme and `//`, up to the path. A backslash is refused: programs disagree on what it ends. */
function authority<Host extends Piece>(host: Host) {
  const user = label(token("[^\\x00-\\x20\\x7f/?#@\\\\]*@"), "a host");
  const number = "0*(?:[1-5]?[0-9]{1,4}|6[0-4][0-9]{3}|65[0-4][0-9]{2}|655[0-2][0-9]|6553[0-5])(?![0-9])";
  const port = concat(string(":"), optional(label(token(number), "a port up to 65535")));
  return concat(optional(user), or(concat(string("["), ipv6(), string("]")), host), optional(port));
}

/** An absolute URL that a browser reads as it is written, and that cannot run script. */
export function url() {
  // The content of a `data:` or a `blob:` URL may be a page, with script of its own.
  const runsScript = token("(?:javascript|vbscript|livescript|data|blob|filesystem):", "i");
  const webScheme = token("(?:https?|wss?|ftp):", "i");
  const name = label(token("[^\\x00-\\x20\\x7f-\\xa0#%/:<>?@\\[\\\\\\]^|]+"), "a host");
  // A browser takes a host that ends in a number for an IPv4 address.
  const endsInNumber = token("(?:[^/?#:.]*\\.)*[0-9]+\\.?(?![^/?#:])");
  const webHost = or(label(ipv4(), "a host"), concat(label(not(endsInNumber), "a host"), name));
  // Spaces are allowed, except at the end.
  const rest = label(token("[/?#](?:[^\\x00-\\x1f\\x7f]*[^\\x00-\\x20\\x7f])?"), "a path");

  const web = concat(webScheme, string("//"), authority(webHost), optional(rest));
  const withHost = concat(string("//"), optional(authority(name)), optional(rest));
  const withoutHost = concat(not(string("//")), token("[^\\x00-\\x20\\x7f/?#]*"), optional(rest));
  const other = concat(not(webScheme), token("[A-Za-z][0-9A-Za-z+.-]*:"), or(withHost, withoutHost));
  return concat(
    label(not(runsScript), "a scheme that cannot run script"),
    label(or(web, other), "a scheme such as 'https:'"),
  );
}
