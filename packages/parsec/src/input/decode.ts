import { demand } from "../errors/demand.ts";
import { ParseError } from "../errors/parse-error.ts";

const CURE = "the file is damaged, binary or in another encoding: save it as UTF-8";
/** Past this many bytes, `TextDecoder` may fail on well-formed text, with the error that it has for damage. */
const HUGE = 250_000_000;

/** The encoding that a byte-order mark names. With no mark, it is UTF-8. */
function markedEncoding([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "UTF-16LE";
  if (first === 0xfe && second === 0xff) return "UTF-16BE";
  return "UTF-8";
}

/** The text before the first malformed bytes. `TextDecoder` doesn't say where they are, so this bisects. */
function textBeforeDamage(bytes: Uint8Array, encoding: string): string {
  let text = "";
  let readable = 0;
  let unreadable = bytes.length + 1;
  while (unreadable - readable > 1) {
    const middle = Math.floor((readable + unreadable) / 2);
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, middle), { stream: true });
      readable = middle;
    } catch {
      unreadable = middle;
    }
  }
  return text;
}

/**
 * Gives the text of a file, without its byte-order mark. The file is UTF-8, unless its mark says UTF-16. Malformed
 * bytes, or a NUL, throw a `ParseError` with their place. A string only loses its mark.
 *
 * @example
 * ```ts
 * import { decodeText, parse, sepBy, string, token } from "twintype/parsec";
 *
 * const file = Uint8Array.of(0xff, 0xfe, 0x61, 0, 0x2c, 0, 0x62, 0);
 * console.log(parse(sepBy(token("\\w+"), string(",")), decodeText(file))); // ["a", "b"]
 * ```
 */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input === "string") return input.replace(/^\ufeff/, "");
  // Unlike `instanceof`, this also accepts bytes from another realm.
  const isBytes = ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1;
  demand(isBytes, "the input", "a string or a Uint8Array", input);

  const encoding = markedEncoding(input);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(input);
  } catch (error) {
    if (input.length > HUGE) {
      const hint = `the file is damaged, or too long for one string: ${(error as Error).message}`;
      throw new ParseError("", 0, [`${encoding} text`], { found: `${input.length} bytes`, hint });
    }
    const before = textBeforeDamage(input, encoding);
    throw new ParseError(before, before.length, [`${encoding} text`], { found: "other bytes", hint: CURE });
  }
  // A NUL is well formed, but no text file has one. Binary data and unmarked UTF-16 would otherwise pass as garbage.
  const nul = text.indexOf("\0");
  if (nul >= 0) throw new ParseError(text, nul, [`${encoding} text`], { hint: CURE });
  return text;
}
