// ICU messages, as FormatJS reads them: "<b>{name}</b> has {count, plural, one {# file} other {# files}}".
import * as p from "twintype/parsec";
import { addCase, finish, ifRepeated, noCases } from "./cases.ts";
import { comma, integer, name, pluralText, space, tagName, text } from "./lexical.ts";
import { dateStyle, numberStyle } from "./styles.ts";

// Compiled types call these twins by name.
export type { AddCase, Finish, IfRepeated, NoCases } from "./cases.ts";

/** Gets the formatted text between a pair of tags, as a list with at most one item, and gives what replaces it all. */
export type Tag = (chunks: string[]) => string;

const spaced = <P extends p.ParserLike>(parser: P) => p.lexeme(parser, space);
const open = p.string("{");
const close = p.string("}");

// Cases. The context of each has those before it.
const caseNode = p.action((key, body) => ({ key, body }));

function casesOf<Key extends p.ParserLike, Body extends p.ParserLike>(key: Key, body: Body) {
  const newKey = p.map(p.check(p.concat(p.context, spaced(key)), ifRepeated), p.pick(1));
  const oneCase = p.map(p.concat(newKey, spaced(p.surround(open, body, close))), caseNode);
  const step = p.map(p.concat(p.context, oneCase), addCase);
  return p.map(p.accumulate(p.map(p.string(""), noCases), step, { min: 1 }), finish);
}

const selectCases = casesOf(name, () => parts);
const pluralCases = casesOf(p.or(name, p.text(p.concat(p.string("="), integer))), () => pluralParts);

// Arguments. A comma or a brace must follow the name of a type, so it needs no `keyword`, which costs the checker more.
const select = p.action(
  p.after(p.concat(spaced(p.string("select")), comma), selectCases),
  ({ cases, hasOther, choice }) => ({ type: "select", takes: choice, cases, hasOther }),
);
const offset = p.or(
  p.after(spaced(p.string("offset:")), p.map(spaced(integer), p.toNumber)),
  p.map(p.not(p.concat(spaced(p.string("offset")), open)), p.constant(0)),
);
const plural = p.action(
  p.lexeme(p.or(p.string("plural"), p.string("selectordinal")), p.concat(space, comma)),
  offset,
  pluralCases,
  (type, offset, { cases, hasOther }) => ({
    type,
    takes: p.ofType<number | bigint>(),
    offset,
    cases,
    hasOther,
  }),
);
const number = p.action(
  p.after(spaced(p.string("number")), p.optional(p.after(comma, numberStyle))),
  (style) => ({
    type: "number",
    takes: p.ofType<number | bigint>(),
    style,
  }),
);
const date = p.action(
  spaced(p.or(p.string("date"), p.string("time"))),
  p.optional(p.after(comma, dateStyle)),
  (type, style) => ({ type, takes: p.ofType<Date | number>(), style }),
);
const choice = p.check(
  p.or(plural, select),
  p.action(({ hasOther }) => p.match(hasOther, { false: () => "the case 'other' is missing" })),
);
const form = p.or(
  p.after(comma, p.or(number, date, choice)),
  p.action(p.string(""), () => ({ type: "plain", takes: p.ofType<string | number | bigint>() })),
);
const argument = p.action(p.after(spaced(open), spaced(name)), p.lexeme(form, close), (name, form) => ({
  name,
  form,
  declares: [p.field(name, form.takes), form.cases],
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
