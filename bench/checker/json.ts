// What a JSON literal costs the type checker, beside ParseBox.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { check, type Compiler, type Report } from "../../type-tests/harness/index.ts";
import { MAIN_JOB, parsing, parsingExactly, usersDocument } from "../../type-tests/parsec/documents.ts";
import { parseBoxProgram } from "./parsebox.ts";

/** The shared documents end at 32 KB. */
function documentsIn(dataFolder: string | undefined): { size: string; text: string }[] {
  const shared = Object.entries({ "1k": 10, "10k": 100, "32k": 320 }).map(([size, users]) => ({
    size,
    text:
      dataFolder ?
        readFileSync(join(dataFolder, "json", `users-${size}.json`), "utf8")
      : usersDocument(users),
  }));
  return [...shared, { size: "100k", text: usersDocument(1000) }];
}

const programs = { twintype: parsing, ParseBox: parseBoxProgram };
const PAST_THE_BUDGET = {
  "1 MB of JSON": parsing(`[${"1,".repeat(500_000)}1]`),
  "endless backtracking": `import { concat, multiple, or, parse, string, token } from "twintype/parsec";
export const value = parse(concat(multiple(multiple(or(string("a"), token("a|b")))), string("c")), "${"a".repeat(40)}");`,
};
const LEVELS = [5, 10, 12, 14, 20, 50, 100, 1000];

/** The report, or `undefined` if the compiler gave an error or ran out of time. */
async function attempt(compiler: Compiler, source: string): Promise<Report | undefined> {
  const report = await check(compiler, source, { workspace: "bench" }).catch(() => undefined);
  return report?.diagnostics.length === 0 ? report : undefined;
}

async function deepest(compiler: Compiler, program: (text: string) => string): Promise<number> {
  let reached = 0;
  for (const levels of LEVELS) {
    if (!(await attempt(compiler, program(`${"[".repeat(levels)}1${"]".repeat(levels)}`)))) break;
    reached = levels;
  }
  return reached;
}

export async function measureJson(compiler: Compiler, dataFolder: string | undefined) {
  const sizes = [];
  const libraries = [];
  for (const [library, program] of Object.entries(programs)) {
    const fixed = (await attempt(compiler, program("1")))!.instantiations;
    libraries.push({ name: library, fixed, levels: await deepest(compiler, program) });
    for (const { size, text } of documentsIn(dataFolder)) {
      // It would take minutes to reach the limit of 5 million instantiations.
      if (library === "ParseBox" && size === "100k") continue;
      const report = await attempt(compiler, program(text));
      if (library === "twintype" && !(await attempt(compiler, parsingExactly(text)))) {
        throw new Error(`users-${size}.json is not exact on TypeScript ${compiler}`);
      }
      sizes.push({
        name: `${library}, ${size}`,
        perCharacter: report ? Math.round((report.instantiations - fixed) / text.length) : null,
        seconds: report?.checkSeconds ?? null,
        megabytes: report ? Math.round(report.memoryMegabytes) : null,
      });
    }
  }
  const mainJob = (await attempt(compiler, MAIN_JOB))!.instantiations;
  const fallbacks = [];
  for (const [name, source] of Object.entries(PAST_THE_BUDGET)) {
    fallbacks.push({ name, seconds: (await attempt(compiler, source))?.checkSeconds ?? null });
  }
  console.log(
    `TypeScript ${compiler}. A grammar of nested groups, with one literal, takes ${mainJob} instantiations.`,
  );
  console.table(sizes);
  console.table(libraries);
  console.table(fallbacks);
  return { sizes, libraries, fallbacks, mainJob };
}
