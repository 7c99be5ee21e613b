import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, runCompiler } from "../harness/index.ts";

const LIBRARY = `
import * as v from "twintype/validate";
import { email, extent } from "twintype/validate/formats";

export const user = v.object({
  email: v.brand(email, "Email"),
  sizes: v.withDefault(v.record(v.nullable(extent)), {}),
  age: v.optional(v.number({ min: 0 })),
  at: v.union([v.tuple([v.number()]), v.transform(v.string(), Number)]),
  settings: v.jsonText(v.enum(["a", "b"])),
});
export interface Tree { size: string; children: Tree[] }
export const tree: v.Schema<Tree> = v.object({ size: extent, children: v.array(v.lazy(() => tree)) });
export const patch = v.partial(v.extend(v.omit(user, ["at"]), { id: v.bigint() }));
export const parsed = v.parse(user, {});
export const flat = v.flatten(user, []);
export const registry = v.conversions(v.converter(extent, v.number(), parseFloat));
export const page = <Item extends v.AnySchema>(item: Item) => v.object({ items: v.array(item) });
export const read = <S extends v.AnySchema>(schema: S) => v.parse(schema, {});
export const check = <S extends v.AnySchema>(schema: S) => v.safeParse(schema, {});
export const sized = <S extends v.AnySchema>(schema: S) => v.refine(schema, Boolean, "no");
export const piped = <S extends v.AnySchema>(schema: S) => v.pipe(v.transform(schema, (x) => [x]), v.jsonText(schema));
export const printer = <S extends v.AnySchema>(schema: S) => v.converter(schema, v.string(), String);
export const pad = <const Text extends string>(size: v.Valid<typeof extent, Text>) => size.length;
`;

test.each(["6", "7"] as const)(
  "a library's declarations name only public entry points, on TypeScript %s",
  async (compiler) => {
    const project = createProject(LIBRARY, {
      compilerOptions: { noEmit: false, declaration: true, emitDeclarationOnly: true },
    });
    try {
      expect(await runCompiler(compiler, ["-p", "."], project.folder)).toEqual({ status: 0, output: "" });
      const emitted = readFileSync(join(project.folder, "main.d.ts"), "utf8");
      const modules = new Set(Array.from(emitted.matchAll(/(?:import\(|from )"(.*?)"/g), ([, name]) => name));
      expect([...modules].sort()).toEqual(["twintype/validate", "twintype/validate/formats"]);
      expect(emitted).not.toMatch(/\bany\b/);
    } finally {
      project.remove();
    }
  },
);
