import { gzipSync } from "node:zlib";
import { bundle } from "../../type-tests/harness/bundle.ts";
import { check, type Compiler } from "../../type-tests/harness/index.ts";

/** One small object, and a call that validates it. */
const SMALL: Record<string, string> = {
  twintype: `import * as v from "twintype/validate";
    const user = v.object({ name: v.string(), age: v.number({ min: 0 }), tags: v.optional(v.array(v.string())) });
    export const read = (data) => v.safeParse(user, data);`,
  zod: `import * as z from "zod";
    const user = z.object({ name: z.string(), age: z.number().min(0), tags: z.array(z.string()).optional() });
    export const read = (data) => user.safeParse(data);`,
  "zod mini": `import * as z from "zod/mini";
    const user = z.object({ name: z.string(), age: z.number().check(z.gte(0)), tags: z.optional(z.array(z.string())) });
    export const read = (data) => z.safeParse(user, data);`,
  valibot: `import * as v from "valibot";
    const user = v.object({ name: v.string(), age: v.pipe(v.number(), v.minValue(0)), tags: v.optional(v.array(v.string())) });
    export const read = (data) => v.safeParse(user, data);`,
  ArkType: `import { type } from "arktype";
    export const read = type({ name: "string", age: "number >= 0", "tags?": "string[]" });`,
  TypeBox: `import * as T from "typebox"; import { Compile } from "typebox/compile";
    const user = Compile(T.Object({ name: T.String(), age: T.Number({ minimum: 0 }), tags: T.Optional(T.Array(T.String())) }));
    export const read = (data) => user.Check(data) || user.Errors(data);`,
};

export const bundled: string[] = Object.keys(SMALL);

/** The bytes of a small schema, minified and gzipped. */
export function measureBundle(library: string): number {
  return gzipSync(bundle(SMALL[library]!, import.meta.dirname)).length;
}

interface Dialect {
  readonly imports: string;
  readonly object: string;
  readonly infer: string;
  /** The schema of field `n` of each of the five types in `FIELD_TYPES`. */
  readonly fields: (n: number) => string[];
}

const FIELD_TYPES = (n: number): string[] => [
  "string",
  "number",
  `"a${n}" | "b${n}"`,
  "string[]",
  "boolean | undefined",
];

const DIALECTS: Record<string, Dialect> = {
  twintype: {
    imports: `import * as v from "twintype/validate";`,
    object: "v.object",
    infer: "v.Infer<typeof schema>",
    fields: (n) => [
      "v.string()",
      `v.number({ min: ${n} })`,
      `v.enum(["a${n}", "b${n}"])`,
      "v.array(v.string())",
      "v.optional(v.boolean())",
    ],
  },
  zod: {
    imports: `import * as z from "zod";`,
    object: "z.object",
    infer: "z.infer<typeof schema>",
    fields: (n) => [
      "z.string()",
      `z.number().min(${n})`,
      `z.enum(["a${n}", "b${n}"])`,
      "z.array(z.string())",
      "z.boolean().optional()",
    ],
  },
  valibot: {
    imports: `import * as v from "valibot";`,
    object: "v.object",
    infer: "v.InferOutput<typeof schema>",
    fields: (n) => [
      "v.string()",
      `v.pipe(v.number(), v.minValue(${n}))`,
      `v.picklist(["a${n}", "b${n}"])`,
      "v.array(v.string())",
      "v.optional(v.boolean())",
    ],
  },
  ArkType: {
    imports: `import { type } from "arktype";`,
    object: "type",
    infer: "typeof schema.infer",
    fields: (n) => [`"string"`, `"number >= ${n}"`, `"'a${n}' | 'b${n}'"`, `"string[]"`, `"boolean?"`],
  },
  TypeBox: {
    imports: `import * as T from "typebox";`,
    object: "T.Object",
    infer: "T.Static<typeof schema>",
    fields: (n) => [
      "T.String()",
      `T.Number({ minimum: ${n} })`,
      `T.Enum(["a${n}", "b${n}"])`,
      "T.Array(T.String())",
      "T.Optional(T.Boolean())",
    ],
  },
};

/** A schema of 20 fields. Its type is assigned to one written out, so that every field must be worked out. */
function twentyFields({ imports, object, infer, fields }: Dialect): string {
  const list = (each: (n: number) => string[], mark: string): string =>
    Array.from({ length: 20 }, (_, n) => `f${n}${n % 5 === 4 ? mark : ""}: ${each(n)[n % 5]}`).join(", ");
  return `${imports}
    const schema = ${object}({ ${list(fields, "")} });
    declare const value: ${infer};
    export const written: { ${list(FIELD_TYPES, "?")} } = value;`;
}

export const libraries: string[] = Object.keys(DIALECTS);

export async function countInstantiations(library: string, compiler: Compiler): Promise<number> {
  const report = await check(compiler, twentyFields(DIALECTS[library]!), { workspace: "bench" });
  if (report.diagnostics.length > 0) throw new Error(`${library}: ${report.diagnostics[0]!.message}`);
  return report.instantiations;
}
