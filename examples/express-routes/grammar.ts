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
// from the end of one for a *collision* with the next: out of groups, into groups, and past groups, which may be absent.
const anyCapture = p.after(p.oneOf(":", "*"), name);
const anyParts = p.multiple(
  p.or(
    text,
    escaped,
    anyCapture,
    p.concat(open, () => anyParts, close),
  ),
);
const collision = p.check(
  anyCapture,
  p.action((next) => p.join(["missing text before '", next, "'"])),
);
const nextGroup = p.concat(
  open,
  p.multiple(() => nextGroup),
  p.optional(p.concat(p.or(collision, text, escaped), anyParts)),
  close,
);
const pastGroups = p.concat(p.multiple(p.or(close, nextGroup), { min: 1 }), p.optional(collision));
const captureName = p.lexeme(name, p.optional(p.lookahead(p.or(collision, pastGroups))));

const param = p.action(p.after(p.string(":"), captureName), (name) => p.field(name, p.ofType<string>()));
const wildcard = p.action(p.after(p.string("*"), captureName), (name) => ({
  wildcard: p.field(name, p.ofType<string[]>()),
}));
const group = p.action(
  p.surround(open, () => parts, close),
  (inside) => p.optionalFields(inside),
);

const parts = p.multiple(p.or(p.hole(text), param, wildcard, group, escaped));

/** The parts of a pattern, in order. The checker takes a `${…}` for text. */
export const pattern = p.rule("pattern", parts);
