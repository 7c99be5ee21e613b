// Route patterns, such as /users/:id<number>/files/*path.
import * as p from "twintype/parsec";

// A parameter reads as [name, sample], where the sample is any value of the parameter's type.
const sample = <Value>(value: Value) => p.map(p.string(""), p.constant<Value>(value));
const after = <const Mark extends string, P extends p.ParserLike>(mark: Mark, parser: P) =>
  p.map(p.concat(p.string(mark), parser), p.pick(1));

const name = p.label(p.token("[A-Za-z_]\\w*"), "a name");
const kind = p.or(
  after("<number>", sample(0)),
  after("?", sample<string | undefined>(undefined)),
  sample(""),
);
const parameter = after(
  "/",
  p.or(after(":", p.concat(name, kind)), after("*", p.concat(name, sample<string[]>([])))),
);
const word = after("/", p.label(p.token("[\\w.~-]+"), "a word"));
const trailingSlash = p.optional(p.string("/"));

/** Every segment of a pattern, in order. */
export const segments = p.surround(
  p.lookahead(p.string("/")),
  p.multiple(p.or(word, parameter)),
  trailingSlash,
);

/** The same segments with the words skipped. An object of their samples has the type of the route's params. */
const words = p.multiple(word);
export const params = p.surround(
  p.concat(p.lookahead(p.string("/")), words),
  p.map(p.multiple(p.lexeme(parameter, words)), p.toObject),
  trailingSlash,
);
