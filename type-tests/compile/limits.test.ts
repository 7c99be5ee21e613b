// However long or deep a text is, compiled types answer or hand over. They are never "excessively deep".
import { expect, test } from "vitest";
import { compilers } from "../harness/index.ts";
import { compileAndCheck } from "./project.ts";

const GRAMMAR = String.raw`
const [open, close, a, b] = [p.string("("), p.string(")"), p.string("a"), p.string("b")] as const;
export const nested = p.or(a, p.surround(open, () => nested, close));
export const tree = p.or(a, p.concat(open, () => tree, close));
export const tail = p.or(b, p.after(a, () => tail));
export const counted = p.or(a, p.action(open, () => counted, (_, inner) => ({ inner })));
export const list = p.multiple(a);
export const retreat = p.or(p.concat(p.multiple(p.or(a, p.string("ab"))), p.string("a!")), p.token("[ab]*\\?"));
export const word = p.token("[a-z]+");
export const quoted = p.token("[^']*");
export const other = p.token("[^\\w]*");
export const spaced = p.after(p.token("\\s*"), a);
export const pairs = p.token("(?:ab)+");
export const sequence = p.text(p.concat(${Array(300).fill("p.optional(b), a").join(", ")}));
`;

const literal = (...parts: string[]) => JSON.stringify(parts.join(""));
const brackets = (depth: number) => literal("(".repeat(depth), "a", ")".repeat(depth));

/** Compiled types match these themselves. The value is the text, if none is given. */
const MATCHED: [parser: string, text: string, value?: string][] = [
  // Each level is left by a tail call. The compiler stops at 1,000 of those, unless their aliases are `nameless`.
  ["nested", brackets(1000), '"a"'],
  ["tail", literal("a".repeat(1500), "b"), '"b"'],
  ["list", literal("a".repeat(1100)), `[${Array(1100).fill('"a"').join()}]`],
  ["retreat", literal("a".repeat(1100), "?")],
  ["word", literal("a".repeat(10_000))],
  ["quoted", literal("a".repeat(10_000))],
  ["other", literal("-".repeat(3000))],
  ["spaced", literal(" \n".repeat(5000), "a"), '"a"'],
  ["pairs", literal("ab".repeat(1100))],
  ["sequence", literal("ba".repeat(300))],
];

/** These are past a budget, malformed, or have values too deep to compare. */
const ANSWERED: [parser: string, text: string][] = [
  ["nested", brackets(5000)],
  ["nested", literal("(".repeat(1000), "a")],
  ["tree", brackets(1000)],
  ["counted", literal("(".repeat(1000), "a")],
  ["list", literal("a".repeat(12_000))],
  ["pairs", literal("ab".repeat(5000))],
];

test.each(compilers)("long and deep texts are never too deep for TypeScript %s", async (compiler) => {
  const uses = [
    ...MATCHED.flatMap(([parser, text, value = text]) => [
      `same<Status<typeof compiled.${parser}, ${text}>, "matched">();`,
      `{ /* ${parser} */ const value = p.parse(compiled.${parser}, ${text}); same<typeof value, ${value}>(); }`,
    ]),
    ...ANSWERED.map(
      ([parser, text]) =>
        `same<0 extends 1 & p.Parse<typeof compiled.${parser}, ${text}> ? "any" : "known", "known">();`,
    ),
  ];
  expect((await compileAndCheck(compiler, GRAMMAR, uses.join("\n"))).errors).toEqual([]);
});

test("a short text that spends the budget by going back is left to the interpreter", async () => {
  const grammar = `export const tangled = p.multiple(p.sepBy(p.string("a"), p.optional(p.optional(() => tangled)), { min: 1 }), { min: 2, max: 4 });`;
  const uses = `same<Status<typeof compiled.tangled, "aaaaaaaaaa">, "spent">();
    same<p.IsExact<typeof compiled.tangled, "aaaaaaaaaa">, true>();`;
  expect((await compileAndCheck("7", grammar, uses)).errors).toEqual([]);
});

test("a scope that grows at each round hands over before the compiler's limit", async () => {
  const grammar = `const name = p.action(p.token("\\\\w+"), p.string(";"), (name) => p.toObject([[name, 1]]));
    export const scope = p.accumulate(name, p.action(p.context, name, (all, one) => p.merge([all, one])));`;
  const names = (count: number) => Array.from({ length: count }, (_, index) => `k${index};`).join("");
  const uses = `same<Status<typeof compiled.scope, "${names(100)}">, "matched">();
    same<Status<typeof compiled.scope, "${names(800)}">, "handed over">();`;
  expect((await compileAndCheck("7", grammar, uses)).errors).toEqual([]);
});
