// ICU messages, as FormatJS reads them: "<b>{name}</b> has {count, plural, one {# file} other {# files}}".
import * as p from "twintype/parsec";
import { comma, integer, name, pluralText, space, tagName, text } from "./lexical.ts";
import { dateStyle, numberStyle } from "./styles.ts";

/** Gets the formatted text between a pair of tags, as a list with at most one item, and gives what replaces it all. */
export type Tag = (chunks: string[]) => string;

/** What each type of argument takes. */
const TAKES = {
  plain: p.ofType<string | number | bigint>(),
  number: p.ofType<number | bigint>(),
  date: p.ofType<Date | number>(),
  time: p.ofType<Date | number>(),
  plural: p.ofType<number | bigint>(),
  selectordinal: p.ofType<number | bigint>(),
  select: p.ofType<string>(),
};

const spaced = <P extends p.ParserLike>(parser: P) => p.lexeme(parser, space);
const open = p.string("{");
const close = p.string("}");

// Cases. The context of each has those before it, so a repeated key is refused where it stands.
export interface Case {
  key: string;
  body: Part[];
}

/** `keys` has a space on each side of each key. The checker searches a text in one step, and a list item by item. */
const earlier = p.contextOf<{ keys: string; cases: Case[] }>();
const noCases = p.action(p.string(""), () => ({ keys: " ", cases: [] }));

const ifRepeated = p.action((earlier, key) =>
  p.match(p.join(p.at(earlier, "keys")).includes(p.join([" ", key, " "])), {
    true: () => p.join(["the case '", key, "' is repeated"]),
  }),
);
const caseNode = p.action((key, body) => ({ key, body }));
const addCase = p.action((earlier, added) => ({
  keys: p.join([p.at(earlier, "keys"), p.at(added, "key"), " "]),
  cases: p.flat([p.at(earlier, "cases"), [added]]),
}));

function casesOf<Key extends p.ParserLike, Body extends p.ParserLike>(key: Key, body: Body) {
  const newKey = p.map(p.check(p.concat(earlier, spaced(key)), ifRepeated), p.pick(1));
  const oneCase = p.map(p.concat(newKey, spaced(p.surround(open, body, close))), caseNode);
  return p.accumulate(noCases, p.map(p.concat(earlier, oneCase), addCase), { min: 1 });
}

const selectCases = casesOf(name, () => parts);
const pluralCases = casesOf(p.or(name, p.text(p.concat(p.string("="), integer))), () => pluralParts);

// Arguments. A comma or a brace must follow the name of a type, so it needs no `keyword`, which costs the checker more.
const select = p.action(
  p.after(p.concat(spaced(p.string("select")), comma), selectCases),
  ({ keys, cases }) => ({ type: "select", keys, cases }),
);
const offset = p.or(
  p.after(spaced(p.string("offset:")), p.map(spaced(integer), p.toNumber)),
  p.map(p.not(p.concat(spaced(p.string("offset")), open)), p.constant(0)),
);
const plural = p.action(
  p.lexeme(p.or(p.string("plural"), p.string("selectordinal")), p.concat(space, comma)),
  offset,
  pluralCases,
  (type, offset, { keys, cases }) => ({ type, offset, keys, cases }),
);
const number = p.action(
  p.after(spaced(p.string("number")), p.optional(p.after(comma, numberStyle))),
  (style) => ({
    type: "number",
    style,
  }),
);
const date = p.action(
  spaced(p.or(p.string("date"), p.string("time"))),
  p.optional(p.after(comma, dateStyle)),
  (type, style) => ({ type, style }),
);
const choice = p.check(
  p.or(plural, select),
  p.action(({ keys }) => p.match(keys.includes(" other "), { false: () => "the case 'other' is missing" })),
);
const form = p.or(
  p.after(comma, p.or(number, date, choice)),
  p.action(p.string(""), () => ({ type: "plain" })),
);
const argument = p.action(p.after(spaced(open), spaced(name)), p.lexeme(form, close), (name, form) => ({
  name,
  form,
  declares: [p.field(name, p.at(TAKES, form.type)), form.cases],
}));

// Tags. Inside one, the context is its name, which the closing tag must echo. One that closes itself is only text.
const tagStart = p.after(p.string("<"), spaced(tagName));
const closingTag = p.surround(p.string("</"), spaced(p.echo(p.context)), p.string(">"));
const emptyTag = p.action(p.lexeme(p.context, p.string("/>")), (name) => p.join(["<", name, "/>"]));
const tagNode = p.action((children, tag) => ({
  tag,
  children,
  declares: [p.field(tag, p.ofType<Tag>()), children],
}));
const tagAround = <Children extends p.ParserLike>(children: Children) =>
  p.within(tagStart, p.or(emptyTag, p.map(p.concat(p.after(p.string(">"), children), closingTag), tagNode)));

const tag = tagAround(() => parts);
const parts = p.multiple(p.or(text, argument, tag));

const count = p.action(p.string("#"), () => ({ isCount: true }));
const pluralParts = p.multiple(
  p.or(
    pluralText,
    count,
    argument,
    tagAround(() => pluralParts),
  ),
);

/** The parts of a message. Outside all cases and tags, `}` is text. */
export const message = p.rule("message", p.multiple(p.or(text, argument, tag, p.label(close, "text"))));

export type Part = p.Output<typeof pluralParts>[number];
