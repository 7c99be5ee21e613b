// Parses long and deep texts at full size, each in a process of its own with a 512 MB heap.
//
//   node type-tests/conformance/sizes.ts
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as p from "twintype/parsec";
import { json } from "twintype/parsec/json";

/** "ok", or the message of the error. */
function verdictOf(parser: p.Parser, text: string): string {
  const result = p.safeParse(parser, text);
  return result.ok ? "ok" : result.error.message;
}

const word = p.token("[a-z]+");
const list: p.Parser = p.or(
  p.map(
    p.concat(
      word,
      p.after(p.string(","), () => list),
    ),
    p.flat,
  ),
  p.map(p.concat(word), p.flat),
);

const words = p.gen(function* () {
  do yield* word;
  while (yield* p.optional(p.string(",")));
});

const entry = p.recover(word, p.string(","));
const entries: p.Parser = p.or(
  entry,
  p.concat(entry, p.string(","), () => entries),
);

const digit = p.map(p.token("\\d"), Number);
const product: p.Parser<number> = p.or(
  p.map(
    p.concat(() => product, p.string("*"), digit),
    ([left, , right]) => left * right,
  ),
  digit,
);
const sum: p.Parser<number> = p.or(
  p.map(
    p.concat(() => sum, p.string("+"), product),
    ([left, , right]) => left + right,
  ),
  product,
);

const spaced = (source: string): p.Parser => p.lexeme(p.token(source));
const operand = p.or(spaced("\\d+"), spaced("\\w+"));
const statements = p.multiple(
  p.or(
    p.concat(spaced("let"), spaced("\\w+"), spaced("="), operand, spaced(";")),
    p.concat(operand, spaced(";")),
  ),
);
const cutShort = (): string => "let a = 1;\n".repeat(1_000_000).slice(0, -2);
const NO_SEMICOLON = "1000000:10: expected /;/, found end of input";

const nested = (levels: number): string =>
  `${'{"a":1,"b":[2],"k":'.repeat(levels)}1${',"z":3}'.repeat(levels)}`;

/** How to run each case, and what it must give. */
const CASES: Record<string, [() => string, string]> = {
  "a right-recursive list that is copied at each level": [
    () => verdictOf(list, `${"ab,".repeat(15_000)}a`),
    "ok",
  ],
  "the same, with a trailing comma": [
    () => verdictOf(list, "ab,".repeat(15_000)),
    "1:45001: expected /[a-z]+/, found end of input",
  ],
  "a gen loop with a bad end": [
    () => verdictOf(words, "ab,".repeat(100_000)),
    "1:300001: expected /[a-z]+/, found end of input (maxSteps)",
  ],
  "20,000 errors in a right-recursive list": [
    () => String(p.parseRecovering(entries, `${"ab,?,".repeat(20_000)}a`).errors.length),
    "20000",
  ],
  "2 MB of left-recursive arithmetic": [
    () => String(p.parse(sum, `${"1+2*3+".repeat(350_000)}1`)),
    "2450001",
  ],
  "JSON just under the default depth": [() => verdictOf(json, nested(49_990)), "ok"],
  "JSON far past it": [
    () => verdictOf(json, nested(240_000)),
    "1:949975: expected at most 50000 levels of nesting, found '2' (maxDepth)",
  ],
  "a million statements, cut short": [() => verdictOf(statements, cutShort()), NO_SEMICOLON],
  "the same, in atomic": [() => verdictOf(p.atomic(p.concat(statements, p.end)), cutShort()), NO_SEMICOLON],
};

const [, , chosen] = process.argv;
if (chosen) console.log(CASES[chosen]![0]());
else {
  for (const [name, [, wanted]] of Object.entries(CASES)) {
    const flags = ["--max-old-space-size=512", fileURLToPath(import.meta.url), name];
    const found = spawnSync(process.execPath, flags, { encoding: "utf8", timeout: 60_000 }).stdout.trim();
    console.log(found === wanted ? `ok: ${name}` : `FAILED: ${name} gave ${found || "nothing"}`);
    if (found !== wanted) process.exitCode = 1;
  }
}
