// Completions inside a string, through the real language services, beside the list that the runtime gives.
import * as p from "twintype/parsec";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { editorCompilers, startEditor } from "../harness/editor.ts";

const TABLES = { users: { id: 0, name: "", nick: "" }, posts: { id: 0, title: "" } };

// from TABLE select COLUMNS [where COLUMN | order by COLUMN]. The editor reads this source, and the test runs it.
const GRAMMAR = String.raw`
const name = p.lexeme(p.token("[a-z]\\w*"));
const table = p.after(p.lexeme(p.keyword("from", { caseless: true })), p.map(p.lookup(p.context, name), p.pick(1)));
const column = p.lookup(p.context, name);
const columns = p.after(p.lexeme(p.keyword("select")), p.sepBy(column, p.lexeme(p.string(",")), { min: 1 }));
const clause = p.after(p.lexeme(p.or(p.keyword("where"), p.string("order by"))), column);
const tableFirst = p.within(table, p.concat(columns, p.optional(clause)));
const field = p.after(p.optional(p.string("u.")), p.lookup(p.context, p.lexeme(p.token("(?!from )[a-z]\\w*"))));
const fields = p.after(p.lexeme(p.keyword("select")), p.sepBy(field, p.lexeme(p.string(",")), { min: 1 }));
const tableLast = p.within(p.lookahead(p.after(p.within(p.string(""), fields), table)), p.lexeme(fields, p.token("from .*")));
const flags = p.check(p.sepBy(p.concat(p.oneOf("--no-", "--"), p.token("\\w")), p.string(" "), { min: 1 }), p.constant("twice"));
const query = p.or(tableFirst, tableLast, flags);`;
const query = new Function("p", `${GRAMMAR} return query;`)(p) as p.Parser;

const SOURCE = `import * as p from "twintype/parsec";${GRAMMAR}
const tables = ${JSON.stringify(TABLES)};
declare function run<const Text extends string>(text: p.Checked<typeof query, Text, typeof tables>): void;
CALL`;
const CALLS = {
  parse: (text: string) => `p.parse(query, "${text}", { context: tables });`,
  Checked: (text: string) => `run("${text}");`,
};

/** A text with `|` at the cursor, and the words that complete it. */
const CASES: [string, string[]][] = [
  ["|", ["--no-", "from", "select"]],
  ["FR|", ["from"]],
  ["from |", ["posts", "users"]],
  ["from us|", ["users"]],
  ["from users sel|", ["select"]],
  ["from users select |", ["id", "name", "nick"]],
  ["from posts select id, |", ["id", "title"]],
  ["from users select n|, id", ["name", "nick"]],
  ["from users select id |", ["order by", "where"]],
  ["from users select id order b|", ["order by"]],
  ["from users select id where nmae|", []],
  ["select | from posts", ["id", "title", "u."]],
  ["select id, | from posts", ["id", "title", "u."]],
  ["select u.| from posts u", ["id", "title"]],
  ["select |, id from posts", ["id", "title", "u."]],
  ["select id from po|", ["posts"]],
  ["--a --a|", []],
];

function atRunTime(text: string): string[] {
  return p
    .complete(query, text, { context: TABLES })
    .map(({ word, start, end }) => text.slice(0, start) + word + text.slice(end));
}

test.each(CASES)("the runtime completes %j", (marked, words) => {
  const completions = p.complete(query, marked.replace("|", ""), { context: TABLES });
  expect(completions.map(({ word }) => word)).toEqual(words);
});

test.each([
  ["select | from posts", ["id", "title", "u."]],
  ["select id,| from posts", ["id", "title", "u."]],
  ["select u.| from posts u", ["id", "title"]],
])("the runtime completes %j at the cursor", (marked, words) => {
  const at = marked.indexOf("|");
  const completions = p.complete(query, marked.replace("|", ""), { context: TABLES, at });
  expect(completions).toEqual(words.map((word) => ({ word, start: at, end: at })));
});

describe.each(editorCompilers)("TypeScript %s", (compiler) => {
  let editor: Awaited<ReturnType<typeof startEditor>>;
  let current = "CALL";
  beforeAll(
    async () =>
      void (editor = await startEditor(compiler, SOURCE, { compilerOptions: { noErrorTruncation: false } })),
  );
  afterAll(() => editor.close());

  async function write(call: string) {
    const { errors } = await editor.edit(current, call);
    current = call;
    return errors.map(({ message }) => message);
  }

  test.each(Object.entries(CALLS))("offers the same texts through %s", async (_, call) => {
    for (const [marked] of CASES) {
      const text = marked.replace("|", "");
      await write(call(text));
      const offered = await editor.completionsAfter(call(marked).split("|")[0]!);
      expect(
        offered.filter((each) => each !== text),
        marked,
      ).toEqual(atRunTime(text).sort());
    }
  });

  test("shows the message first, however long the text", async () => {
    const long = `from users select ${"id, ".repeat(100)}`;
    expect(await write(CALLS.parse(long))).toEqual([
      expect.stringContaining('OrCompletion<Throw<"1:419: expected /[a-z]\\\\w*/">'),
    ]);
    expect(await write(CALLS.parse("from users select nmae"))).toEqual([
      expect.stringContaining(`parameter of type 'Throw<"1:19: unknown name 'nmae'">'`),
    ]);
  });
});
