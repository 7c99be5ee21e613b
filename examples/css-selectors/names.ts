// Names and strings, as CSS Syntax Level 3 has them. Both give their text with its escapes decoded.
import * as p from "twintype/parsec";

/** An escape for U+0000, or for half of a surrogate pair, stands for U+FFFD. */
const noCharacter = p.map(
  p.token("0{6}|00d[89a-f][\\da-f]{2}|(?:0{1,5}|0?d[89a-f][\\da-f]{2})(?![\\da-f])", "i"),
  p.constant("\ufffd"),
);
const codePoint = p.lexeme(
  p.atomic(p.or(noCharacter, p.map(p.token("[\\da-fA-F]{1,6}"), p.toCharacter))),
  p.token("(?:\\r\\n|[ \\t\\n\\r\\f])?"),
);
const escape = p.after(p.string("\\"), p.or(codePoint, p.token("[^\\da-fA-F\\n\\r\\f]", "u")));

/** A hole, the `${…}` of a template literal, is taken to be some more characters of its name or string. */
const unusual = p.hole(p.or(escape, p.token("[^\\0-\\x7f]+")));
const rest = p.multiple(p.or(p.token("[\\w-]+"), unusual));

/** Nearly every name. The checker reads a token of this form in one step. */
const plainName = p.token("[a-zA-Z_][\\w-]*");

/** Any other name. It never matches what `plainName` does, so a wrong selector is not tried once with each. */
const unusualParts = p.map(
  p.or(p.concat(p.token("-[a-zA-Z_-]"), rest), p.concat(p.or(plainName, p.token("-?")), unusual, rest)),
  p.join,
);

// An interface gives a rule a short name. Without a few, the grammar's declaration is too long to be written.
export interface UnusualName extends p.Grammar<typeof unusualParts, string> {}
const unusualName: UnusualName = p.rule("unusualName", unusualParts);

export const name = p.label(p.or(plainName, unusualName), "a name");

/** `after(sign, name)`. With the choice in front, the checker makes it in the step that reads the sign. */
export const nameAfter = <Sign extends p.ParserLike>(sign: Sign) =>
  p.or(p.after(sign, p.label(plainName, "a name")), p.after(sign, p.label(unusualName, "a name")));

const continuation = p.map(p.token("\\\\(?:\\r\\n|[\\n\\r\\f])"), p.constant(""));
const special = p.hole(p.or(escape, continuation));

/** The first alternative is the usual string, which has nothing to decode and costs the checker less. */
const closedBy = <Quote extends p.ParserLike, Plain extends p.ParserLike>(quote: Quote, plain: Plain) =>
  p.or(
    p.lexeme(plain, quote),
    p.lexeme(p.map(p.concat(plain, p.multiple(p.concat(special, plain), { min: 1 })), p.join), quote),
  );

const quotedParts = p.or(
  p.after(p.string('"'), closedBy(p.string('"'), p.token('[^"\\\\\\n\\r\\f]*'))),
  p.after(p.string("'"), closedBy(p.string("'"), p.token("[^'\\\\\\n\\r\\f]*"))),
);

export interface Quoted extends p.Grammar<typeof quotedParts, string> {}
export const quoted: Quoted = p.rule("quoted", quotedParts);
