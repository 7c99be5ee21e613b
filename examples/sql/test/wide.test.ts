import { expect, test } from "vitest";
import { check } from "../../../type-tests/harness/index.ts";

test("the checker reads a select list of 60 columns", async () => {
  const columns = Array.from({ length: 60 }, (_, index) => `u.name AS c${index}`).join(", ");
  const source = `import type { Database } from "../../sql/database.ts";
    declare const db: Database<{ users: { name: "text" } }>;
    const last: 0 = db.query("SELECT ${columns} FROM users u")[0]!.c59;`;
  const { diagnostics } = await check("7", source, { workspace: "examples" });
  expect(diagnostics.map(({ message }) => message)).toEqual(["Type 'string' is not assignable to type '0'."]);
});
