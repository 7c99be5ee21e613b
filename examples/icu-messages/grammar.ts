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

// Cases. Each also notes the key after it. If a key is repeated, then somewhere two cases with one key differ in that,
// since the last case has none after it. So one table of `next` by key finds a repeat, with no comparing of all pairs.
const caseOf = <Key extends p.ParserLike, Body extends p.ParserLike>(key: Key, body: Body) =>
  p.concat(spaced(key), spaced(p.surround(open, body, close)), p.lookahead(p.or(key, close)));
const caseNode = p.action((key, body, next) => ({ key, body, next }));
const selectCase = p.map(
  caseOf(name, () => parts),
  caseNode,
);
const pluralKey = p.or(name, p.text(p.concat(p.string("="), integer)));
const pluralCase = p.map(
  caseOf(pluralKey, () => pluralParts),
  caseNode,
);

const faultOfKeys = p.action((cases, nextByKey) => {
  const repeated = p.each(cases, (item) =>
    p.match(p.equals(p.at(item, "next"), p.at(nextByKey, p.at(item, "key"))), {
      false: () => p.at(item, "key"),
    }),
  );
  return p.when(
    p.at(p.flat(repeated), 0),
    (key) => p.join(["the case '", key, "' is repeated"]),
    () =>
      p.when(
        p.at(nextByKey, "other"),
        () => undefined,
        () => "the case 'other' is missing",
      ),
  );
});
const faultOfCases = p.action((choice) => {
  const cases = p.at(choice, "cases");
  return faultOfKeys([cases, p.toObject(p.each(cases, (item) => [p.at(item, "key"), p.at(item, "next")]))]);
});

// Arguments.
const select = p.action(
  p.after(p.concat(spaced(p.keyword("select")), comma), p.multiple(selectCase, { min: 1 })),
  (cases) => ({ type: "select", cases }),
);
const offset = p.or(
  p.after(spaced(p.string("offset:")), p.map(spaced(integer), p.toNumber)),
  p.map(p.not(p.concat(spaced(p.string("offset")), open)), p.constant(0)),
);
const plural = p.action(
  p.lexeme(p.or(p.keyword("plural"), p.keyword("selectordinal")), p.concat(space, comma)),
  offset,
  p.multiple(pluralCase, { min: 1 }),
  (type, offset, cases) => ({ type, offset, cases }),
);
const number = p.action(
  p.after(spaced(p.keyword("number")), p.optional(p.after(comma, numberStyle))),
  (style) => ({
    type: "number",
    style,
  }),
);
const date = p.action(
  spaced(p.or(p.keyword("date"), p.keyword("time"))),
  p.optional(p.after(comma, dateStyle)),
  (type, style) => ({ type, style }),
);
// Looking for the brace first spares the check from judging each shorter list of cases, when the parse backtracks.
const choice = p.check(p.lexeme(p.or(plural, select), p.lookahead(close)), faultOfCases);
const form = p.or(
  p.after(comma, p.or(number, date, choice)),
  p.action(p.string(""), () => ({ type: "plain" })),
);
const argument = p.action(p.after(spaced(open), spaced(name)), p.lexeme(form, close), (name, form) => ({
  name,
  form,
  declares: [p.field(name, p.at(TAKES, p.at(form, "type"))), p.at(form, "cases")],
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
