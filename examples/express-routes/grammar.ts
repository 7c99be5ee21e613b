// The route patterns of Express 5, such as /users/:id{/files/*path}. A *capture* is a param or a wildcard.
import * as p from "twintype/parsec";

const open = p.string("{");
const close = p.string("}");
const text = p.label(p.token("[^:*{}()[\\]+?!\\\\]+"), "text");
const escaped = p.after(p.string("\\"), p.label(p.token("[^]"), "a character"));

const identifier = p.token("[$_\\p{ID_Start}][$\\u200c\\u200d\\p{ID_Continue}]*", "u");
const quote = p.string('"');
const inQuotes = p.multiple(p.or(p.label(p.token('[^"\\\\]+'), "text"), escaped), { min: 1 });
const name = p.label(p.or(identifier, p.surround(quote, p.map(inQuotes, p.join), quote)), "a name");

// Two captures with no text between them could divide a path anywhere, so they are refused. These rules look ahead
// from the end of one for the next: out of groups, past groups, which may be left out, and into groups.
const anyCapture = p.after(p.oneOf(":", "*"), name);
const anyGroup = p.concat(open, p.multiple(p.or(text, escaped, anyCapture, () => anyGroup)), close);
const leadingCapture = p.or(
  anyCapture,
  p.after(p.concat(open, p.multiple(anyGroup)), () => leadingCapture),
);
const nextCapture = p.after(p.multiple(p.or(close, anyGroup)), leadingCapture);
const collision = p.check(
  p.lookahead(nextCapture),
  p.action((next) => p.join(["missing text before '", next, "'"])),
);
const captureName = p.lexeme(name, p.optional(collision));

const param = p.action(p.after(p.string(":"), captureName), (name) => p.field(name, p.ofType<string>()));
const wildcard = p.action(p.after(p.string("*"), captureName), (name) => ({
  wildcard: p.field(name, p.ofType<string[]>()),
}));
const group = p.action(
  p.surround(open, () => pattern, close),
  (parts) => p.optionalFields(parts),
);

/** The parts of a pattern, in order. The checker takes a `${…}` for text. */
export const pattern = p.multiple(p.or(p.hole(text), param, wildcard, group, escaped));
