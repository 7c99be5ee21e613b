// Holds the checker's verdict on a literal formula, and its type, to what happens at run time.
import { checkFormula, evaluate } from "twintype/parsec/expression";
import { expect, test } from "vitest";
import { createRandom } from "../../packages/parsec/test/reference/index.ts";
import { check, compilers, emitDeclarations } from "../harness/index.ts";

const HEAD = `import { evaluate, parseFormula } from "twintype/parsec/expression"; import { expectTypeOf } from "expect-type";
declare const scope: { n: number; s: string; b: boolean; z: null; o: { n: number; s: string }; l: number[]; size(value: unknown): number; show(value: unknown): string };
`;
const FIRST_LINE = HEAD.split("\n").length;

const functions = { size: (value: unknown) => String(value).length, show: (value: unknown) => String(value) };
const SCOPES = [
  { n: 2, s: "a", b: true, z: null, o: { n: 1, s: "b" }, l: [1], ...functions },
  { n: -7, s: "", b: false, z: null, o: { n: 9, s: "zz" }, l: [], ...functions },
];

/** A formula that is meant to have one kind. Now and then a part has another, or is a mistake of its own. */
function randomFormula(seed: number): string {
  const { chance, choose } = createRandom(seed);
  const KINDS = ["number", "string", "boolean"] as const;
  const ODD = [
    "z",
    "o",
    "l",
    "o.x",
    "n.n",
    "x",
    "size",
    "f(1)",
    "n(1)",
    "abs()",
    "pow(1)",
    "toString",
    "l.map",
    "o.constructor",
    "1 1",
    ")",
  ];
  function write(kind: (typeof KINDS)[number], depth: number): string {
    if (chance(0.05)) return chance(0.5) ? choose(ODD) : write(choose(KINDS), depth);
    const part = (of = kind) => (chance(0.7) && depth > 1 ? `(${write(of, depth - 1)})` : write(of, 0));
    const any = choose(KINDS);
    const leaves = {
      number: ["n", "1.5", "o.n", "PI", "l.length", "s.length"],
      string: ["s", "'a'", '"\\n"', "o.s"],
      boolean: ["b", "true", "false"],
    };
    const forms = {
      number: [
        () => `${part()} ${choose([..."+-*/%^"])} ${part()}`,
        () => `${choose([..."+-"])}${part()}`,
        () => `${choose(["max", "round", "pow"])}(${part()},\n${part()})`,
        () => `size(${part(any)})`,
      ],
      string: [() => `${part()} + ${part()}`, () => `show(${part(any)})`],
      boolean: [
        () => `${part(any)} ${choose(["==", "!="])} ${chance(0.1) ? "z" : part(any)}`,
        () => `${part("number")} ${choose(["<", "<=", ">", ">="])} ${part("number")}`,
        () => `${part("string")} < ${part("string")}`,
        () => `${part()} ${choose(["&&", "||"])} ${part()}`,
        () => `!${part()}`,
      ],
    };
    if (depth === 0) return choose(leaves[kind]);
    return chance(0.12) ?
        `${part("boolean")} ? ${part()} : ${part(chance(0.2) ? any : kind)}`
      : choose(forms[kind])();
  }
  return write(choose(KINDS), 3);
}

function outcomeOf(run: () => unknown): { value?: unknown; message?: string } {
  try {
    return { value: run() };
  } catch (error) {
    return { message: (error as Error).message.replace(/, found .*/, "") };
  }
}

/** The message of a `Throw` in a diagnostic, or else the whole of it. */
function wordsIn(message: string): string {
  const quoted = /parameter of type '.*Throw<(".*?")>'/.exec(message)?.[1];
  return quoted ? JSON.parse(quoted) : message;
}

test.each(compilers)("TypeScript %s agrees with the runtime on random formulas", async (compiler) => {
  const count = Number(process.env["TWINTYPE_FORMULAS"] ?? (compiler === "7" ? 300 : 80));
  const cases = Array.from({ length: count }, (_, seed) => {
    const text = randomFormula(seed);
    return { text, runs: SCOPES.map((scope) => outcomeOf(() => evaluate(text, scope))) };
  });

  // Each case has a line for its verdict, and one that holds its type to the values.
  const lines = cases.flatMap(({ text, runs }, index) => {
    const kinds = runs.flatMap((run) => ("value" in run ? [typeof run.value] : []));
    const claims = kinds
      .filter((kind) => kind !== "object")
      .map((kind) =>
        text.includes("?") ?
          `expectTypeOf(result${index}).not.toBeUnknown(); expectTypeOf<${kind}>().toExtend<typeof result${index}>();`
        : `expectTypeOf(result${index}).toEqualTypeOf<${kind}>();`,
      );
    return [`const result${index} = evaluate(${JSON.stringify(text)}, scope);`, claims.join(" ")];
  });
  const { diagnostics } = await check(compiler, HEAD + lines.join("\n"));
  const errorAt = (line: number) => diagnostics.find((each) => each.line === FIRST_LINE + line)?.message;
  expect(diagnostics.filter(({ line }) => line < FIRST_LINE)).toEqual([]);

  let refused = 0;
  for (const [index, { text, runs }] of cases.entries()) {
    const error = errorAt(2 * index);
    const verdict = error && wordsIn(error);
    if (verdict) refused++;
    else expect(errorAt(2 * index + 1), text).toBeUndefined();

    // `evaluate` skips branches, and `checkFormula` does not know what a function gives.
    if (!/[?&|]/.test(text)) for (const run of runs) expect(verdict, text).toBe(run.message);
    if (!/size\(|show\(/.test(text))
      expect(verdict, text).toBe(outcomeOf(() => checkFormula(text, SCOPES[0])).message);
    // Only the branches of a choice can give a value that is of no sure kind.
    if (!text.includes("?") && runs.some((run) => run.message)) expect(verdict, text).toBeDefined();
  }
  expect(refused / count).toBeGreaterThan(0.15);
  expect(refused / count).toBeLessThan(0.6);
});

const MISTAKES = [
  [`evaluate("x");`, "1:1: unknown name 'x'"],
  [
    `evaluate("half(s)", { s: "a", half: (n) => n / 2 });`,
    "1:1: 'half' does not take arguments of these types",
  ],
  [`evaluate("add(1)", { add: (a, b) => a + b });`, "1:1: 'add' has too few arguments: it needs 2, not 1"],
  [`evaluate("u.nmae", {} as { u?: { name: string } | null });`, "1:3: unknown field 'nmae'"],
  [`evaluate("b ? 1 : s * 2", scope);`, "1:11: '*' needs a number, not a string"],
  [`parseFormula("a +");`, "1:4: expected a value"],
  [`parseFormula("a * 'b'");`, "1:3: '*' needs a number, not a string"],
  [`parseFormula("s * 2").evaluate(scope);`, "1:3: '*' needs a number, not a string"],
  [`parseFormula("s * 2").evaluate();`, "1:1: unknown name 's'"],
] as const;

test.each(compilers)("TypeScript %s checks signatures, branches and parsed formulas", async (compiler) => {
  const { diagnostics } = await check(compiler, HEAD + MISTAKES.map(([statement]) => statement).join("\n"));
  expect(diagnostics).toMatchObject(
    MISTAKES.map(([, words], index) => ({
      line: FIRST_LINE + index,
      message: expect.stringContaining(`Throw<"${words}">`),
    })),
  );
});

test.each(compilers)("TypeScript %s types a literal however deeply it nests", async (compiler) => {
  const forms = [
    ["!".repeat(310) + "true", "boolean"],
    ["b?1:".repeat(75) + "1", "number"],
    ["size(".repeat(50) + "1" + ")".repeat(50), "number"],
    ["n^".repeat(150) + "1", "number"],
  ];
  const claims = forms.map(
    ([text, type]) => `expectTypeOf(evaluate("${text}", scope)).toEqualTypeOf<${type}>();`,
  );
  expect((await check(compiler, HEAD + claims.join("\n"))).diagnostics).toEqual([]);
});

test("a generic function that evaluates can be declared", async () => {
  const source = `import { type CheckedFormula, evaluate, parseFormula } from "twintype/parsec/expression";
    export const many = parseFormula("x > 1");
    export const run = <const Text extends string>(text: CheckedFormula<Text, { x: number }>) => evaluate(text, { x: 1 });
    export const double = <Given extends { x: number }>(scope: Given) => evaluate("x * 2", scope);`;
  const main = `import { expectTypeOf } from "expect-type"; import { double, many, run } from "./library.js";
    expectTypeOf([many.evaluate({ x: 2 }), run("x < 1"), double({ x: 1 })] as const).toEqualTypeOf<readonly [boolean, boolean, number]>();`;
  const declarations = await emitDeclarations("7", { "library.ts": source });
  expect((await check("7", { ...declarations, "main.ts": main })).diagnostics).toEqual([]);
});
