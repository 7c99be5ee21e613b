import { demand } from "../errors/demand.ts";
import { ParseError } from "../errors/parse-error.ts";

type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE";

const READABLE = "UTF-8 or UTF-16 text";
const REPLACEMENT = "\ufffd";
/** V8, the strictest of the 64-bit engines, limits a string to this many units. */
const LONGEST_STRING = 2 ** 29 - 24;

/** How files begin, in hex, and what that says about them. `..` is any byte, so the first rule that fits wins. */
const SIGNATURES: readonly [start: RegExp, kind: string][] = [
  [/^(?:fffe0000|0000feff|(?!00)..000000|000000(?!00))/, "UTF-32"],
  [/^1f8b/, "gzip"],
  [/^504b0304/, "zip"],
  [/^feff/, "UTF-16BE"],
  [/^fffe/, "UTF-16LE"],
  // With no byte-order mark, the zero half of a first Latin character gives UTF-16 away.
  [/^00(?!00)../, "UTF-16BE"],
  [/^(?!00)..00/, "UTF-16LE"],
];

function hex(bytes: Uint8Array, separator: string): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(separator);
}

function detect(bytes: Uint8Array): Encoding {
  const start = hex(bytes.subarray(0, 4), "");
  const kind = SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? "UTF-8";
  if (kind.startsWith("UTF-") && kind !== "UTF-32") return kind as Encoding;
  const hint = kind === "UTF-32" ? "save the file as UTF-8" : "unpack the file first";
  throw new ParseError("", 0, [READABLE], { found: `${kind} data`, hint });
}

function withoutMark(text: string): string {
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}

/** The error at the first bytes that are not text. It is the first replacement character that the file doesn't spell. */
function locateDamage(bytes: Uint8Array, encoding: Encoding): ParseError {
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const spelling = { "UTF-8": "efbfbd", "UTF-16LE": "fdff", "UTF-16BE": "fffd" }[encoding];
  const sizeOf = (part: string): number =>
    encoding === "UTF-8" ? new TextEncoder().encode(part).length : 2 * part.length;
  let offset = text.indexOf(REPLACEMENT);
  let byte = sizeOf(text.slice(0, offset));
  while (hex(bytes.subarray(byte, byte + spelling.length / 2), "") === spelling) {
    const next = text.indexOf(REPLACEMENT, offset + 1);
    byte += sizeOf(text.slice(offset, next));
    offset = next;
  }
  const culprit = bytes.subarray(byte, byte + (encoding === "UTF-8" ? 1 : 2));
  const found = `the ${culprit.length > 1 ? "bytes" : "byte"} 0x${hex(culprit, " ").toUpperCase().replace(" ", " 0x")}`;
  let hint = "the file is damaged";
  if (offset === text.length - 1) hint = "the file may be cut off, or in another encoding";
  else if (encoding === "UTF-8")
    hint = "the file is in another encoding, such as Windows-1252: save it as UTF-8";
  const shown = withoutMark(text);
  return new ParseError(shown, offset - (text.length - shown.length), [`${encoding} text`], { found, hint });
}

/**
 * Gives the text of a file: it reads UTF-8 and UTF-16, and drops a byte-order mark. Bytes that are not text are never
 * replaced: they throw a `ParseError` with their place and the likely cause. A string only loses its mark.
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
  if (typeof input === "string") return withoutMark(input);
  // Unlike `instanceof`, this also accepts bytes from another realm.
  demand(
    ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1,
    "the input",
    "a string or a Uint8Array",
    input,
  );
  const encoding = detect(input);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(input);
  } catch (thrown) {
    if (input.length < LONGEST_STRING) throw locateDamage(input, encoding);
    const hint = `it is damaged, or too long for one string: ${(thrown as Error).message}`;
    throw new ParseError("", 0, [READABLE], { found: `${input.length} bytes`, hint });
  }
}
