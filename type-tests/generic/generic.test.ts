// While an argument is generic, a public type must keep its name, and keep the compiler out of its recursion.
import { expect, test } from "vitest";
import { check, emitDeclarations } from "../harness/index.ts";
import { writeUses } from "./uses.ts";

test.each(["6", "7"] as const)(
  "TypeScript %s can emit a function that returns any public type",
  async (compiler) => {
    // Through a call, or the emitter would copy the annotation.
    const sources = writeUses(
      ({ id, declared, names, type }) => `
      declare function make${id}<${declared}>(): ${type};
      export const use${id} = <${declared}>() => make${id}<${names}>();`,
    );
    expect(sources["twintype-types.ts"]).toContain("useDottedKey0");
    const emitted = await emitDeclarations(compiler, sources);
    const lines = Object.values(emitted).flatMap((text) => text.split("\n"));
    expect(lines.filter((line) => /dist\/|elided|\bany\b/.test(line))).toEqual([]);
    expect((await check("7", emitted, { compilerOptions: { skipLibCheck: false } })).diagnostics).toEqual([]);
  },
);

test.each(["6", "7"] as const)(
  "TypeScript %s can measure an interface that holds any public type",
  async (compiler) => {
    // To infer from one such interface to another, the compiler works out the variance of its parameters.
    const sources = writeUses(
      ({ id, declared, names, type }) => `
      interface Holds${id}<${declared}> { held: ${type} }
      declare function take${id}<${declared}>(holder: Holds${id}<${names}>): void;
      export const pass${id} = <${declared}>(holder: Holds${id}<${names}>) => take${id}(holder);`,
    );
    const { diagnostics, instantiations } = await check(compiler, sources);
    expect(diagnostics).toEqual([]);
    expect(instantiations).toBeLessThan(1_200_000);
  },
);

test("a mistaken assignment to or from any public type ends with an ordinary error", async () => {
  const sources = writeUses(
    ({ id, declared, type }) => `
      export const misuse${id} = <${declared}>(value: ${type}): { missing: 1 } => ((value = 1), value);`,
  );
  const { diagnostics } = await check("7", sources);
  expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set([2322, 2559, 2741]));
});

test("interfaces that hold a guarded type compare by what it gives", async () => {
  const { diagnostics } = await check(
    "7",
    `import type { ConvertibleTo, DottedKey, DottedKeyByValue, Get } from "twintype/types";
    interface Column<Row> { key: DottedKey<Row> }
    interface Sortable<By> { key: DottedKeyByValue<{ a: 1; b: "" }, By> }
    interface Cell<Path extends string> { value: Get<{ a: 1; b: 1 }, Path> }
    interface Source<To> { value: ConvertibleTo<To> }
    declare const narrow: Column<{ a: 1 }>, wide: Column<{ a: 1; b: 2 }>;
    declare const numeric: Sortable<number>, cell: Cell<"a">, one: Source<1>;
    const fitting: [Column<{ a: 1; b: 2 }>, Sortable<unknown>, Cell<"b">, Source<number>] = [narrow, numeric, cell, one];
    const misfit: Column<{ a: 1 }> = wide;`,
  );
  expect(diagnostics).toMatchObject([
    { line: 9, message: expect.stringContaining(`'"b"' is not assignable to type '"a"'`) },
  ]);
});
