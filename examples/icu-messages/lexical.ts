// The words of a message, and its literal text.
import * as p from "twintype/parsec";

export const space = p.token("[ \\t\\n\\v\\f\\r\\x85\\u200e\\u200f\\u2028\\u2029]*");
export const comma = p.lexeme(p.string(","), space);

// The checker cannot read the full rules for names. So each has a simpler one too, for a name that ends at plain ASCII,
// and the full rule is tried only where that one stops at an unusual character.
const unusual = p.token("[^\\t-\\r -~]");
const usualOr = <Usual extends p.ParserLike, Full extends p.ParserLike>(usual: Usual, full: Full) =>
  p.or(
    p.lexeme(usual, p.token("(?![^\\t-\\r -~])")),
    p.after(p.lookahead(p.concat(p.atomic(p.optional(usual)), unusual)), full),
  );

export const name = p.label(
  usualOr(p.token("\\p{ID_Continue}+", "u"), p.token("[^\\p{White_Space}\\p{Pattern_Syntax}]+", "u")),
  "a name",
);

/** The characters are those of a custom element's name in HTML, and capitals. */
const anyTagName = p.token(
  /[A-Za-z][\w.\-\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c-\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]*/u,
);
export const tagName = p.label(usualOr(p.token("[A-Za-z][\\w.-]*"), anyTagName), "a tag name");

const longInteger = p.filter(
  p.token("[+-]?\\d{16,}"),
  (text) => Number.isSafeInteger(Number(text)),
  "a smaller number",
);
export const integer = p.label(p.or(p.token("[+-]?\\d{1,15}(?!\\d)"), longInteger), "a whole number");

// Two apostrophes stand for one. One before a character that has a meaning starts a quotation, and any other is text.
const apostrophe = p.map(p.string("''"), p.constant("'"));
const quotationEnd = p.or(p.token("'(?!')"), p.end);
const afterFirst = p.multiple(p.or(p.token("[^']+"), apostrophe));
const quotation = <First extends p.ParserLike>(first: First) =>
  p.map(p.surround(p.string("'"), p.concat(first, afterFirst), quotationEnd), p.join);

const anywhere = p.or(
  p.token("[^{}<#']+"),
  p.token("<(?![A-Za-z/])"),
  apostrophe,
  quotation(p.token("[{}<>]")),
);

export const text = p.label(p.or(anywhere, p.string("#"), p.token("'(?!['{}<>])")), "text");
/** In a case of a plural, `#` has a meaning too. */
export const pluralText = p.label(p.or(anywhere, quotation(p.string("#")), p.token("'(?!['{}<>#])")), "text");
