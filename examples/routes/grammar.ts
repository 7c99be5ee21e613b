// Route patterns, such as /users/:id<number>/files/*path.
import * as p from "twintype/parsec";

const slash = p.string("/");
const nothing = p.string("");
const name = p.label(p.token("[A-Za-z_]\\w*"), "a name");

// A parameter reads as [name, sample], where the sample is any value of the parameter's type.
const sample = p.or(
  p.map(p.string("<number>"), p.constant<number>(0)),
  p.map(p.string("?"), p.constant<string | undefined>(undefined)),
  p.map(nothing, p.constant<string>("")),
);
const single = p.after(p.string(":"), p.concat(name, sample));
const rest = p.after(p.string("*"), p.concat(name, p.map(nothing, p.constant<string[]>([]))));

const parameter = p.after(slash, p.or(single, rest));
const word = p.after(slash, p.label(p.token("[\\w.~-]+"), "a word"));
const words = p.multiple(word);

const path = <P extends p.ParserLike>(inside: P) => p.surround(p.lookahead(slash), inside, p.optional(slash));

/** Every segment of a pattern, in order. */
export const segments = path(p.multiple(p.or(word, parameter)));

/** The same segments with the words skipped. An object of their samples has the type of the route's params. */
export const params = path(p.after(words, p.map(p.multiple(p.lexeme(parameter, words)), p.toObject)));
