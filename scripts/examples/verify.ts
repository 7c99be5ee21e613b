import {
  check,
  type Compiler,
  type Diagnostic,
  type ProjectOptions,
} from "../../type-tests/harness/index.ts";
import { assertClaims, readClaims } from "./claims.ts";
import type { Example } from "./find.ts";

const FIRST_SEMANTIC_CODE = 2000;

/** An example may import what the site depends on, and use the globals of Node and of browsers. */
const EXAMPLE_PROJECT: ProjectOptions = {
  workspace: "docs",
  compilerOptions: { lib: ["es2023", "dom"], types: ["node"], erasableSyntaxOnly: false },
};

function faultsOf(example: Example, diagnostics: Diagnostic[]): string[] {
  const expected = readClaims(example.code).filter(({ kind }) => kind === "error");
  const unexpected = diagnostics.filter(({ line }) => !expected.some((claim) => claim.line === line));
  const unmet = expected.flatMap(({ line, text }) => {
    const messages = diagnostics.filter((found) => found.line === line).map(({ message }) => message);
    if (messages.some((message) => message.includes(text))) return [];
    return [{ line, message: `wanted an error with "${text}", got: ${messages.join("\n") || "no error"}` }];
  });
  return [...unexpected, ...unmet].map(({ line, message }) => describe(example, line, message));
}

function describe({ file, lines }: Example, line: number, message: string): string {
  return `${file}:${lines[line - 1] ?? lines.at(-1)}: ${message}`;
}

/** Only the umbrella is built here, and it has the same exports as the three packages. */
function throughUmbrella(code: string): string {
  return code.replaceAll(' from "@twintype/', ' from "twintype/');
}

async function verifyTogether(compiler: Compiler, examples: Example[]): Promise<string[]> {
  const byName = new Map(examples.map((example, index) => [`${index}.ts`, example]));
  const sources = Object.fromEntries(
    [...byName].map(([name, { code }]) => [name, assertClaims(throughUmbrella(code))]),
  );
  const { diagnostics } = await check(compiler, sources, EXAMPLE_PROJECT);
  const outside = diagnostics.filter(({ file }) => !byName.has(file));
  const faults = outside.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  // After a syntax error the compiler checks no types, so every other verdict would be wrong.
  const stopped = diagnostics.length > 0 && diagnostics.every(({ code }) => code < FIRST_SEMANTIC_CODE);
  for (const [name, example] of byName) {
    const own = diagnostics.filter(({ file }) => file === name);
    if (own.length > 0 || !stopped) faults.push(...faultsOf(example, own));
  }
  return faults;
}

/** Compiles examples, and lists each stray error and each false claim as `file:line: message`. */
export async function verify(compiler: Compiler, examples: Example[]): Promise<string[]> {
  // What an example declares globally must not reach the others.
  const isGlobal = ({ code }: Example): boolean => /^declare (?:global|module)\b/m.test(code);
  const projects = [
    examples.filter((example) => !isGlobal(example)),
    ...examples.filter(isGlobal).map((one) => [one]),
  ];
  const faults: string[] = [];
  for (const project of projects) {
    if (project.length > 0) faults.push(...(await verifyTogether(compiler, project)));
  }
  return [...new Set(faults)];
}
