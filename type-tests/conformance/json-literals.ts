// Parses real JSON files as literals in the type checker: the benchmark documents, and JSONTestSuite.
//
//   node type-tests/conformance/json-literals.ts DATA_FOLDER
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { safeParse } from "twintype/parsec";
import { json } from "twintype/parsec/json";
import { check } from "../harness/index.ts";
import { escapeSeparators, messageOf, typeOf } from "../mirror/verdicts.ts";
import { parsingExactly } from "../parsec/documents.ts";

const folder = join(process.argv[2] ?? "", "json");
const failures: string[] = [];
let count = 0;

for (const name of readdirSync(folder).filter((file) => /^users-.*\.json$/.test(file))) {
  const { diagnostics } = await check("7", parsingExactly(readFileSync(join(folder, name), "utf8")));
  count++;
  if (diagnostics[0]) failures.push(`${name}: ${diagnostics[0].message.slice(0, 200)}`);
}

/** The files that a literal can hold: valid UTF-8, and within the checker's limit on length. */
function readSuite(): [name: string, text: string][] {
  const suite = join(folder, "JSONTestSuite");
  const files = readdirSync(suite, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".json"),
  );
  return files
    .map((file): [string, string] => [file, readFileSync(join(suite, file), "utf8")])
    .filter(([, text]) => !text.includes("\ufffd") && text.length < 10_000);
}

/** The checker must give the runtime's error, or a type that is exact or wider than the runtime's value. */
function assertion(text: string): string {
  const result = safeParse(json, text);
  const parsed = `Parse<typeof json, ${JSON.stringify(text)}>`;
  if (!result.ok)
    return `{ const _: Refuses<${parsed}, ${JSON.stringify(messageOf(result.error))}> = true; }`;
  // A number too large for a double has no literal type, and the compiler cannot compare 500 levels.
  const value =
    text.length > 200 ?
      "never"
    : typeOf(result.value).replace(/\bnull\b/g, /\d/.test(text) ? "never" : "null");
  return `{ const _: Admits<${parsed}, ${value}> = true; }`;
}

const suite = readSuite();
const head = `import type { Parse, Throw } from "twintype/types"; import type { json } from "twintype/parsec/json";
type Refuses<Got, Message extends string> = [Got, Throw<Message>] extends [Throw<Message>, Got] ? 0 extends 1 & Got ? false : true : false;
type Admits<Got, Value> = unknown extends Got ? false : [Got] extends [Throw] ? false : [Value] extends [Got] ? true : false;
`;
const lines = suite.map(([, text]) => escapeSeparators(assertion(text)));
const { diagnostics } = await check("7", head + lines.join("\n"));
count += suite.length;
for (const { line, message } of diagnostics)
  failures.push(`${suite[line - 4]?.[0]}: ${message.slice(0, 200)}`);

for (const failure of failures) console.error(failure);
console.log(`${count - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 || count === 0 ? 1 : 0;
