import { expect, onTestFinished, test } from "vitest";
import { startEditor } from "../../../type-tests/harness/editor.ts";

/** What is typed, and the whole texts that an editor offers in its place. */
const cases: [string, string[]][] = [
  ["sel", ["SELECT"]],
  ["SELECT name F", ["SELECT name FROM"]],
  ["SELECT name AS who F", ["SELECT name AS who FROM"]],
  ["SELECT * FROM u", ["SELECT * FROM uploads", "SELECT * FROM users"]],
  ["SELECT id, na FROM users", ["SELECT id, name FROM users"]],
  [
    "SELECT * FROM users WHERE ",
    ["SELECT * FROM users WHERE id", "SELECT * FROM users WHERE name", "SELECT * FROM users WHERE users"],
  ],
  ["SELECT * FROM uploads ORDER BY s", ["SELECT * FROM uploads ORDER BY size"]],
  ["SELECT * FROM uploads ORDER BY size D", ["SELECT * FROM uploads ORDER BY size DESC"]],
];

/** The same, with the cursor at `▌`. */
const gaps: [string, string[]][] = [
  ["select ▌ from users", ["select id from users", "select name from users", "select users from users"]],
  ["select u.▌ from users u", ["select u.id from users u", "select u.name from users u"]],
];

const source = `
  import { database } from "../../sql/database.ts";
  const db = database({ users: { id: "number", name: "text" }, uploads: { size: "number" } }, { users: [], uploads: [] });
  ${[...cases, ...gaps].map(([text]) => `db.query("${text.replace("▌", "")}");`).join("\n")}`;

test("an editor completes keywords, tables and columns inside the string", async () => {
  const editor = await startEditor("7", source, { workspace: "examples" });
  onTestFinished(editor.close);
  for (const [text, offered] of cases)
    expect(await editor.completionsAfter(`"${text}`), text).toEqual(offered);
  for (const [text, offered] of gaps)
    expect(await editor.completionsAfter(`"${text.split("▌")[0]}`), text).toEqual(offered);
});
