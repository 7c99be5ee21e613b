// The types that the compiled file writes out: those of users' values, and that of a grammar whose export is erased.
import { expect, test } from "vitest";
import { compilers } from "../harness/index.ts";
import { compileAndCheck } from "./project.ts";

const TYPES = [
  '"z" | 2 | "a" | boolean | null | 1n',
  '{ z: 1; readonly a?: "y" | "x"; b?: 1 | undefined; 0: 0; [-1]: 0; "a b": unknown }',
  '{ "0": 0 }',
  'Readonly<Record<"z" | "a", number[]>>',
  "Record<string, readonly (string | undefined)[]>",
  "readonly [a: 1, b?: 2, ...rest: Date[]]",
  "Map<string, Set<Box<1 | 2>>>",
  "`${number}p\\`x` | (string & { brand: 1 })",
  "Tree | Shade.Dark",
  "Shade",
  "Private",
];

const ZOO = `export interface Box<T> { value: T }
export type Tree = string | Tree[];
export enum Shade { Light, Dark }
type Private = { z: 1 } | { a: 1 };
export const zoo: p.Parser = p.concat(
  ${TYPES.map((type) => `p.map(p.string("a"), p.constant(null as unknown as [${type}]))`).join(",\n")},
);
export const keys = p.action(p.token("."), p.token("."), (z, a) => ({ z, m: p.match(z, { z: () => 1, a: () => 2 }), a }));`;

const ZOO_USES = `import type { Box, Shade, Tree } from "./grammar.ts";
type Private = { z: 1 } | { a: 1 };
type Text = "${"a".repeat(TYPES.length)}";
same<Status<typeof compiled.zoo, Text>, "matched">();
${TYPES.map((type, at) => `same<p.Parse<typeof compiled.zoo, Text>[${at}][0], ${type}>();`).join("\n")}
same<keyof p.Parse<typeof compiled.zoo, Text>[2][0], "0">();`;

test.each([false, true])(
  "the file is right, and the same on 7 as on TypeScript 5.9 and 6 (exact optional properties: %s)",
  async (exactOptionalPropertyTypes) => {
    const options = { compilerOptions: { erasableSyntaxOnly: false, exactOptionalPropertyTypes } };
    const files = new Set<string>();
    for (const compiler of compilers) {
      const { errors, declaration, javascript } = await compileAndCheck(compiler, ZOO, ZOO_USES, options);
      expect(errors, compiler).toEqual([]);
      files.add(declaration + javascript);
    }
    expect([...files].slice(1)).toEqual([]);
  },
);

test("an erased grammar has the results and errors of the one that it holds", async () => {
  const grammar = String.raw`
    const number = p.map(p.token("\\d+"), p.toNumber);
    const operand = p.or(number, p.surround(p.string("("), () => sum, p.string(")")));
    export const sum = p.operators(operand, [{ left: p.string("*") }, { prefix: p.string("-") }, { left: p.string("+") }]);
    export const left = p.or(p.concat(() => left, p.string("a")), p.string("b"));
    export const vague = p.concat(p.token(/a/), p.or(...[p.string("b"), number]), p.end as p.Parser<undefined>);
    export const either = Math.random() < 2 ? p.string("a") : number;
    export const checked = p.strict(p.filter(p.label(number, "a count"), p.action((n) => p.atMost(n, 5)), "too big"));`;
  const names = ["sum", "left", "vague", "either", "checked"];
  const erased = names.map((name) => `export const ${name}Erased: p.Parser = ${name};`);
  const texts = ["1+-(2*3)", "1+(", "baa", "ab", "a", "3", "7"].map((text) => JSON.stringify(text));
  const uses = names.flatMap((name) => {
    const [got, wanted] = [`typeof compiled.${name}Erased`, `typeof source.${name}`];
    return [
      `((value: p.Output<${got}>): p.Output<${wanted}> => value);`,
      `((value: p.Output<${wanted}>): p.Output<${got}> => value);`,
      ...texts.flatMap((text) => [
        `same<p.Checked<${got}, ${text}>, p.Checked<${wanted}, ${text}>>();`,
        `same<p.IsExact<${got}, ${text}>, p.IsExact<${wanted}, ${text}>>();`,
      ]),
    ];
  });
  uses.push('same<p.Parse<typeof compiled.sumErased, "1+2*3">, p.Parse<typeof source.sum, "1+2*3">>();');
  const { errors } = await compileAndCheck("7", grammar + erased.join("\n"), uses.join("\n"));
  expect(errors).toEqual([]);
});

test("an erased grammar that gives a type with no exported name is refused", async () => {
  const grammar = `interface Point { x: number }
    export const point: p.Parser = p.map(p.string("a"), (): Point[] => []);`;
  await expect(compileAndCheck("7", grammar, "")).rejects.toThrow(
    "point is annotated as Parser, so the compiled file must name the type Point: export that type",
  );
});
