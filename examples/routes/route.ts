import * as p from "twintype/parsec";
import { type params, segments } from "./grammar.ts";

export interface Route<Params> {
  /** The params of a URL's path, or `undefined` if it is not this route's. */
  match(path: string): Params | undefined;
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

const segment = (source: string): p.Parser<string> =>
  p.map(p.token(`/${source}(?![^/])`), (text) => text.slice(1));
// A mapping function may run for a match that is later abandoned, so it is kept from throwing.
const text = p.map(p.filter(segment("[^/]+"), isDecodable, "valid % escapes"), decodeURIComponent);
// A double holds every whole number of up to 15 digits.
const number = p.map(segment("\\d{1,15}"), Number);

function valueLike(sample: unknown): p.Parser {
  if (Array.isArray(sample)) return p.multiple(text);
  if (sample === undefined) return p.optional(text);
  return typeof sample === "number" ? number : text;
}

/** The entries that one segment of a pattern takes from a path. */
function entriesOf(part: p.Output<typeof segments>[number]): p.Parser<[string, unknown][]> {
  if (typeof part === "string") return p.map(p.keyword(`/${part}`, { notBefore: "[^/]" }), () => []);
  const [name, sample] = part;
  return p.map(valueLike(sample), (value): [string, unknown][] => [[name, value]]);
}

/** Makes a matcher from a pattern. The matcher is a parser too, so `?` and `*` give back what later segments need. */
export function route<const Pattern extends string>(
  pattern: p.Checked<typeof params, Pattern>,
): Route<p.Parsed<typeof params, Pattern>> {
  const parts = p.parse(segments, pattern);
  const matcher = p.lexeme(p.concat(...parts.map(entriesOf)), p.optional(p.string("/")));
  return {
    match(path) {
      const result = p.safeParse(matcher, path);
      return result.ok ? (Object.fromEntries(result.value.flat()) as never) : undefined;
    },
  };
}
