// What must be refused under `T extends Base`, and in the paths of an edit.
import { expect, test } from "vitest";
import { check, compilers } from "../../harness/index.ts";

const HEAD = `import type * as L from "twintype/types"; import * as v from "twintype/validate";
  interface Base { title: string; size?: number; away?: { city: string }; boss?: Base }
  export function f<T extends Base, U>(data: T, other: U, key: L.DottedKey<T>, unseen: L.Get<T, "extra">) {`;

const refusals: [code: string, message: string][] = [
  [`v.get(data, "titel")`, `'"titel"' is not assignable to parameter of type 'ValidPath<T, "titel">'`],
  [`v.get(data, "title.length")`, `'ValidPath<T, "title.length">'`],
  [`v.get(data, "title.0")`, `'ValidPath<T, "title.0">'`],
  [`v.get(data, String())`, `'ValidPath<T, string>'`],
  [`v.get(other, "title")`, `'ValidPath<U, "title">'`],
  [`v.get(data, "title") satisfies number`, `'string' is not assignable to type 'number'`],
  [`v.get(data, "away.city") satisfies string`, `'undefined' is not assignable to type 'string'`],
  [`v.set(data, "title", 1)`, `is not assignable to parameter of type`],
  [`v.set(data, "away.city", undefined)`, `'undefined' is not assignable to parameter of type`],
  [`v.set(data, "title" as "title" | "size", "a")`, `is not assignable to parameter of type`],
  [`key = "away.ctiy"`, `is not assignable to type 'DottedKey<T>'`],
  [`"size" satisfies L.DottedKeyByValue<T, string>`, `'DottedKeyByValue<T, string>'`],
  // `T` may have more than `Base`.
  [`key satisfies L.DottedKey<Base>`, `'DottedKey<T>' does not satisfy`],
  [`key satisfies L.DottedKeyByValue<T, string>`, `'DottedKey<T>' does not satisfy`],
  [`unseen satisfies undefined`, `'Get<T, "extra">' does not satisfy`],
  [`unseen = undefined`, `not assignable to type 'Get<T, "extra">'`],
  [`({ title: "" }) satisfies L.Simplify<T>`, `'Simplify<T>'`],
  [`type A = L.DeepOmit<T, "away.ctiy">`, `does not satisfy the constraint 'PathsOf<T, "away.ctiy">'`],
  ...["DeepOmit", "DeepPick", "SetRequiredDeep", "SetNonNullableDeep"].map((name): [string, string] => [
    `type ${name} = L.${name}<Base, "title" | "boss.boss.titel">`,
    `'titel' is not a key of 'boss.boss'`,
  ]),
  [`type B = L.DeepOmit<{ run: { (): 1; key: 1 } }, "run.key">`, `'key' is not a key of 'run'`],
  [`type C = L.DeepOmit<L.Brand<Base, "A">, "~brand">`, `'~brand' is not a key`],
  [`type D = L.DeepOmit<{ a: 1 }, string>`, `'string' does not satisfy the constraint '"a"'`],
];

test.each(compilers)("a wrong path or value is refused on TypeScript %s", async (compiler) => {
  const source = [HEAD.replaceAll("\n", ""), ...refusals.map(([code]) => `;${code};`), "}"].join("\n");
  const { diagnostics } = await check(compiler, source);
  expect(diagnostics.map(({ line, message }) => [refusals[line - 2]?.[0], message])).toEqual(
    refusals.map(([code, message]) => [code, expect.stringContaining(message)]),
  );
});
