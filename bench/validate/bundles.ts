import { gzipSync } from "node:zlib";
import { bundle } from "../../type-tests/harness/bundle.ts";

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
