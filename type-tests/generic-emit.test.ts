// A user's generic function may have any public type as its inferred result. Its declaration must then be able to
// name that type, which fails if the public name dissolves into a private one while the arguments are generic.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { readExports } from "../scripts/api/exports.ts";
import { check, createProject, runCompiler } from "./harness/index.ts";

/** For each constraint that has no public name, one that a user would write. */
const CONSTRAINTS: Record<string, string> = {
  KeyOf: "keyof $1",
  GenericSignature: "Fn & { arg: [unknown]; parameters: unknown[] }",
  Printable: "string",
  Selecting: "never",
};

/** An argument for each constraint. Any other constraint is its own argument. */
const SAMPLES: Record<string, string> = {
  unknown: "{ a: { b: 1 } }",
  object: "{ a: { b: 1 } }",
  string: '"a"',
  number: "2",
  boolean: "true",
  "readonly unknown[]": "[1, 2]",
};

function boundOf({ constraint }: ts.TypeParameterDeclaration): string {
  return (constraint?.getText() ?? "unknown").replace(
    /(\w+)(?:<([\w, ]+)>)?/g,
    (type, name: string, inner: string) => CONSTRAINTS[name]?.replace("$1", inner) ?? type,
  );
}

/** Functions that give the type with all of its arguments generic, and with each alone. */
function wrap(name: string, parameters: readonly ts.TypeParameterDeclaration[]): string[] {
  const choices = parameters.length > 1 ? [parameters, ...parameters.map((each) => [each])] : [parameters];
  return choices.map((generic, index) => {
    const given = new Map<string, string>();
    const filled = (parameter: ts.TypeParameterDeclaration): string =>
      boundOf(parameter).replace(/\w+/g, (word) => given.get(word) ?? word);
    for (const parameter of parameters.filter((each) => !generic.includes(each)))
      given.set(parameter.name.text, SAMPLES[filled(parameter)] ?? filled(parameter));
    const declared = generic.map((parameter) => `${parameter.name.text} extends ${filled(parameter)}`);
    const type = `${name}<${parameters.map(({ name }) => given.get(name.text) ?? name.text).join()}>`;
    const names = generic.map(({ name }) => name.text).join();
    // Through a call, or the emitter would copy the annotation.
    return `declare function make${name}${index}<${declared.join()}>(): ${type};
      export const use${name}${index} = <${declared.join()}>() => make${name}${index}<${names}>();`;
  });
}

const sources = Object.fromEntries(
  [...readExports()]
    .filter(([entry]) => entry.startsWith("twintype/"))
    .map(([entry, exports]) => {
      const wrappers = exports.flatMap(({ name, declarations }) =>
        declarations
          .filter(ts.isTypeAliasDeclaration)
          .flatMap(({ typeParameters }) => (typeParameters ? wrap(name, typeParameters) : [])),
      );
      const types = exports.map(({ name }) => name).filter((name) => /^[A-Z_x]/.test(name));
      const imports = `import type { ${types.join()} } from "${entry}";`;
      return [`${entry.replaceAll("/", "-")}.ts`, [imports, ...wrappers].join("\n")];
    }),
);

test.each(["6", "7"] as const)(
  "TypeScript %s can emit every public type while it is generic",
  async (compiler) => {
    expect(sources["twintype-types.ts"]).toContain("useDottedKey");
    const compilerOptions = {
      declaration: true,
      emitDeclarationOnly: true,
      noEmit: false,
      noUnusedLocals: false,
    };
    const project = createProject(sources, { compilerOptions });
    try {
      expect(await runCompiler(compiler, ["-p", "."], project.folder)).toEqual({ status: 0, output: "" });
      const names = Object.keys(sources).map((file) => file.replace(/ts$/, "d.ts"));
      const emitted = Object.fromEntries(
        names.map((name) => [name, readFileSync(join(project.folder, name), "utf8")]),
      );
      const lines = Object.values(emitted).flatMap((text) => text.split("\n"));
      expect(lines.filter((line) => /dist\/|elided|\bany\b/.test(line))).toEqual([]);
      expect((await check("7", emitted, { compilerOptions: { skipLibCheck: false } })).diagnostics).toEqual(
        [],
      );
    } finally {
      project.remove();
    }
  },
);
