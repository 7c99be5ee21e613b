// The usual reasons why a file that looks like JSON isn't. They only word the error: the grammar has already placed it.
import type { ParseError } from "../../index.ts";

/** How much of the text after the error is enough to recognise a cause. */
const GLANCE = 16;

/** Causes that show in the text at the error, outside strings. */
const SIGNS: readonly [sign: RegExp, cause: string][] = [
  [/^(?:\/[/*]|#)/, "JSON has no comments"],
  [/^```/, "a Markdown code fence is not part of the JSON"],
  [/^['`]/, "JSON strings take double quotes"],
  [/^[‘’“”„]/, "JSON strings take straight double quotes, not curly ones"],
  [/^\ufeff/, "a byte-order mark belongs only at the very start"],
  [/^[\p{Z}\p{Cf}]/u, "JSON allows only spaces, tabs and line breaks between values"],
  [/^-?(?:NaN|Infinity)\b/, "JSON has no NaN or Infinity"],
  [
    /^(?:True|False|None|TRUE|FALSE|NULL|Null|undefined)\b/,
    "the only words in JSON are true, false and null",
  ],
];

function inString({ expected, text, offset }: ParseError): string | undefined {
  if (expected.includes("an escape")) return "a backslash in a string is written \\\\";
  if (offset === text.length) return "a string is not closed";
  if (/[\n\r]/.test(text[offset]!))
    return "a string is not closed, or has a line break that must be written \\n";
  return expected.includes("four hex digits") ? undefined : "a control character in a string must be escaped";
}

function misdecoded(text: string): string | undefined {
  if (text.startsWith("ï»¿"))
    return "the encoding is UTF-8, but the file was read as Latin-1: pass its bytes instead";
  const isUtf16 = /^(?:\ufffd\ufffd|ÿþ|þÿ)/.test(text) || text.slice(0, 2).includes("\0");
  return isUtf16 ?
      "the encoding looks like UTF-16, but the file was read as another: pass its bytes instead"
    : undefined;
}

/** The likely cause of a syntax error. `takesComments` is the option `comments`. */
export function causeOf(error: ParseError, takesComments = false): string | undefined {
  const { text, offset, expected } = error;
  const before = text.slice(0, offset).trimEnd();
  const after = text.slice(offset, offset + GLANCE);
  if (!before && !after) return "the file is empty";
  const misread = offset < 2 && misdecoded(text);
  if (misread) return misread;
  if (["a printable character", "an escape", "four hex digits"].some((name) => expected.includes(name)))
    return inString(error);
  if (!after) return "the text ends too soon: it may be cut off";
  if (before.endsWith(",") && /^[\]}]/.test(after)) return "JSON allows no trailing comma";
  if (takesComments && after.startsWith("/*")) return "a comment is not closed";
  if (takesComments && /^[#/]/.test(after)) return "a comment starts with // or /*";
  const sign = SIGNS.find(([pattern]) => pattern.test(after));
  if (sign) return sign[1];
  if (text[offset - 1] === "0" && /^\d/.test(after)) return "a JSON number has no leading zero";
  if (expected.includes("a quoted key") && /^[\p{L}_$]/u.test(after)) return "keys take double quotes";
  if (!/^["[{]/.test(after)) return undefined;
  if (expected.includes("end of input"))
    return "a JSON text is one value: for JSON Lines, parse each line alone";
  return expected.includes("','") ? "a comma may be missing" : undefined;
}
