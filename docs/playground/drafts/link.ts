// A link carries a draft in its fragment, which a browser never sends to the server: `#draft1=`, then the draft as
// JSON, in zlib's format, in base64url. The checksum of zlib is what shows that a link was changed or cut short.
import { type Draft, isDraft } from "../draft.ts";

const VERSION = "1";
const LINK = /^#draft(?<version>\d+)=(?<data>.*)/;
/** Of the JSON. Every browser takes an address that holds this much. */
const MOST_BYTES = 500_000;
/** Text that does not compress grows by a third in base64. */
const LONGEST_DATA = MOST_BYTES * 1.4;
const LIMIT = `A link holds at most ${MOST_BYTES / 1000} KB of grammar and text.`;

/** Its message is written for the reader. */
export class LinkError extends Error {}

export function isLink(fragment: string): boolean {
  return fragment.startsWith("#draft");
}

export async function writeLink({ grammar, text }: Draft): Promise<string> {
  const json = new Blob([JSON.stringify({ grammar, text })]);
  if (json.size > MOST_BYTES) throw new LinkError(`This draft is too large to share. ${LIMIT}`);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return `#draft${VERSION}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

function tooLarge(): LinkError {
  return new LinkError(`This link is too large to open. ${LIMIT}`);
}

/** Stops at the limit, since a short link can unpack to a very long text. */
async function unpack(data: string): Promise<unknown> {
  if (data.length > LONGEST_DATA) throw tooLarge();
  const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) throw tooLarge();
    chunks.push(next.value);
  }
  return JSON.parse(await new Blob(chunks).text());
}

export async function readLink(fragment: string): Promise<Draft> {
  const { version = VERSION, data = "" } = LINK.exec(fragment)?.groups ?? {};
  if (version !== VERSION)
    throw new LinkError(
      "This link was made by a newer playground. Reload the page, or open it where it was made.",
    );
  const found = await unpack(data).catch((error: unknown) => {
    if (error instanceof LinkError) throw error;
  });
  if (!isDraft(found))
    throw new LinkError(
      "This link is damaged, and may have been cut short. Ask its sender for the whole address.",
    );
  // As the editors will hold it.
  const withLineFeeds = (part: string): string => part.replace(/\r\n?/g, "\n");
  return { grammar: withLineFeeds(found.grammar), text: withLineFeeds(found.text) };
}
