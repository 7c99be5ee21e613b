// What schemas cost the type checker: twenty of thirty fields each, as a small application has.
import { type EditorCompiler, startEditor } from "../../type-tests/harness/editor.ts";
import { check, type Compiler } from "../../type-tests/harness/index.ts";

export const libraries = ["twintype", "zod"] as const;
export type Library = (typeof libraries)[number];

/** One field in each library, and its output's type. A type that starts with `?` is that of an optional key. */
type Field = readonly [twintype: string, zod: string, type: string];

const plainFields = (n: number): Field[] => [
  ["v.string()", "z.string()", "string"],
  ["v.number()", "z.number()", "number"],
  ["v.boolean()", "z.boolean()", "boolean"],
  ["v.optional(v.string())", "z.string().optional()", "?string"],
  ["v.array(v.string())", "z.array(z.string())", "string[]"],
  [`v.enum(["a${n}", "b${n}"])`, `z.enum(["a${n}", "b${n}"])`, `"a${n}" | "b${n}"`],
];

const boundedFields = (n: number): Field[] => [
  [`v.string({ min: 1, max: ${n + 1} })`, `z.string().min(1).max(${n + 1})`, "string"],
  [`v.number({ integer: true, min: ${n} })`, `z.int().min(${n})`, "number"],
  ["email", "z.email()", "string"],
  [`v.nullable(v.number({ max: ${n} }))`, `z.number().max(${n}).nullable()`, "number | null"],
  ["v.withDefault(v.boolean(), false)", "z.boolean().default(false)", "boolean"],
  [`v.optional(v.enum(["a${n}", "b${n}"]))`, `z.enum(["a${n}", "b${n}"]).optional()`, `?"a${n}" | "b${n}"`],
];

const nestedFields = (n: number): Field[] => [
  ...plainFields(n).slice(0, 4),
  [
    `v.object({ x${n}: v.number(), y: v.optional(v.string()) })`,
    `z.object({ x${n}: z.number(), y: z.string().optional() })`,
    `{ x${n}: number; y?: string }`,
  ],
  [
    `v.array(v.object({ id${n}: v.string() }))`,
    `z.array(z.object({ id${n}: z.string() }))`,
    `{ id${n}: string }[]`,
  ],
  [`v.union([v.literal(${n}), v.string()])`, `z.union([z.literal(${n}), z.string()])`, `${n} | string`],
  ["v.record(v.number())", "z.record(z.string(), z.number())", "Record<string, number>"],
  ["v.transform(v.string(), (text) => text.length)", "z.string().transform((text) => text.length)", "number"],
  [
    `v.refine(v.string(), (text) => text !== "", "no")`,
    `z.string().refine((text) => text !== "", "no")`,
    "string",
  ],
];

export const workloads = { plain: plainFields, bounded: boundedFields, nested: nestedFields };
export type Workload = keyof typeof workloads;

const HEADS: Record<Library, string> = {
  twintype: `import * as v from "twintype/validate"; import { email } from "twintype/validate/formats";`,
  zod: `import * as z from "zod";`,
};

/** Each schema parses some data, and its result is assigned to a type written out, so every field is worked out. */
function sourceOf(library: Library, workload: Workload): string {
  const isOurs = library === "twintype";
  const schemas = Array.from({ length: 20 }, (_, index) => {
    const fields = Array.from({ length: 30 }, (_, place) => {
      const n = index * 30 + place;
      const kinds = workloads[workload](n);
      const [ours, zods, type] = kinds[place % kinds.length]!;
      return { schema: `f${n}: ${isOurs ? ours : zods}`, type: `f${n}${type.replace(/^\??/, "$&: ")}` };
    });
    const name = `schema${index}`;
    return `const ${name} = ${isOurs ? "v" : "z"}.object({ ${fields.map(({ schema }) => schema).join(", ")} });
      export const value${index}: { ${fields.map(({ type }) => type).join("; ")} } =
        ${isOurs ? `v.parse(${name}, data)` : `${name}.parse(data)`};`;
  });
  return [HEADS[library], "declare const data: unknown; export const edit = 0;", ...schemas].join("\n");
}

export async function countInstantiations(
  library: Library,
  workload: Workload,
  compiler: Compiler,
): Promise<number> {
  const report = await check(compiler, sourceOf(library, workload), { workspace: "bench" });
  if (report.diagnostics.length > 0) throw new Error(`${library}: ${report.diagnostics[0]!.message}`);
  return report.instantiations;
}

const WARM_UPS = 3;
const EDITS = 9;

/** The median milliseconds from an edit to the file's errors, for each library. Their editors take turns. */
export async function timeEdits(workload: Workload, compiler: EditorCompiler): Promise<number[]> {
  const editors = [];
  try {
    for (const library of libraries) {
      editors.push(await startEditor(compiler, sourceOf(library, workload), { workspace: "bench" }));
    }
    const times = editors.map((): number[] => []);
    for (let edit = 0; edit < WARM_UPS + EDITS; edit++) {
      for (const [index, editor] of editors.entries()) {
        const { errors, milliseconds } = await editor.edit(`edit = ${edit};`, `edit = ${edit + 1};`);
        if (errors.length > 0) throw new Error(errors[0]!.message);
        if (edit >= WARM_UPS) times[index]!.push(milliseconds);
      }
    }
    return times.map((all) => Number(all.sort((a, b) => a - b)[EDITS >> 1]!.toPrecision(3)));
  } finally {
    for (const editor of editors) await editor.close();
  }
}
