// The declaration of en.json, and what an editor does with a catalogue of 2,000 messages.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor } from "../../../type-tests/harness/editor.ts";
import { check } from "../../../type-tests/harness/index.ts";
import { catalogueProject } from "./large-catalogue.ts";

test("en.json.d.ts is what `twintype --json en.json` writes", () => {
  const command = [join(import.meta.dirname, "../../../dist/twintype.js"), "--json", "en.json", "--check"];
  const printed = execFileSync(process.execPath, command, {
    cwd: join(import.meta.dirname, ".."),
    encoding: "utf8",
  });
  expect(printed).toBe("en.json.d.ts is up to date\n");
});

test("only the messages that are used are read, even for a misspelt key", async () => {
  const calls = `t("g0.m7", { who: "b", n: 1 }); t("g0.typo", {}); t("broken");`;
  const [small, large] = [
    await check("7", catalogueProject(20, calls), { workspace: "examples" }),
    await check("7", catalogueProject(2000, calls), { workspace: "examples" }),
  ];
  expect(large.diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining(`'"g0.typo"' is not assignable`),
    expect.stringContaining("its message is malformed: 1:5: expected 'date'"),
  ]);
  // Reading one message takes thousands.
  expect((large.instantiations - small.instantiations) / 1980).toBeLessThan(50);
});

test("an editor offers the keys, and the cases of a select", async () => {
  const editor = await startEditor("7", catalogueProject(2000, `t("g1.m2", { who: "", n: 1 }); t("");`), {
    workspace: "examples",
  });
  try {
    expect(await editor.completionsAfter('who: "')).toEqual(["a22", "b", "other"]);
    expect(await editor.completionsAfter('}); t("')).toEqual(expect.arrayContaining(["g0.m0", "g99.m19"]));
  } finally {
    await editor.close();
  }
});
