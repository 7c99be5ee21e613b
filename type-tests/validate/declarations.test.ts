import { expect, test } from "vitest";
import { check, emitDeclarations } from "../harness/index.ts";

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
export const form = v.fields(v.extend(v.checkAsync(v.required(user), async () => {}), {
  port: v.withFallback(v.coerce(v.number()), 1),
  seen: v.readonly(v.mapOf(v.literal("a"), v.setOf(v.boolean()))),
  both: v.intersection([v.array(v.string()), v.tuple([v.optional(v.string())])]),
  half: v.tryTransform(v.number(), (n) => n / 2),
}));
export const staples = v.deepPartial(v.looseObject({
  a: v.trim(email),
  b: v.nullish(v.completeRecord(v.enum(["x"]), v.exactOptional(v.boolean()))),
  c: v.omit(v.union([user, v.extend(v.intersection([user, user]), { id: v.date() })]), ["at"]),
}, v.number()));
export const verdict = user["~standard"].validate({});
export const narrowed = (data: string | null) => (v.is(email, data) ? data : 0);
export const kept = <S extends v.AnySchema>(schema: S, data: string | null) => (v.is(schema, data) ? data : 0);
export const filled = <S extends v.Schema<string>>(schema: S) => v.withDefault(schema, "" as never);
export const frozen = <S extends v.AnySchema>(schema: S) => v.readonly(v.check(schema, () => {}));
export const later = <S extends v.AnySchema>(schema: S) => v.safeParseAsync(v.setOf(schema), {});
export const pad = <const Text extends string>(size: v.Valid<typeof extent, Text>) => size.length;
`;

/** These may name the type utilities too. */
const WRAPPERS = `
import type { ValidPath, ValueAt } from "twintype/types";
import * as v from "twintype/validate";
import { tree, type Tree } from "./library.js";

export const many = <S extends v.AnySchema>(schema: S) => v.parse(v.array(v.union([schema, v.string()])), []);
export const envelope = <S extends v.AnySchema>(data: S) => v.safeParse(v.object({ data, more: v.optional(data) }), {});
export const deeply = <S extends v.AnySchema>(schema: S) => v.deepPartial(schema);
export const anyLibrary = <S extends v.MemberSchema>(schema: S) => v.parse(v.tuple([v.optional(schema), schema]), []);
export const loosened = <F extends Record<string, v.AnySchema>>(shape: F) => v.partial(v.object(shape));
export const proven = <S extends v.AnySchema>(schema: S, data: unknown) => (v.is(schema, data) ? data : null);
export const field = <Path extends string>(path: ValidPath<Tree, Path>) => v.get(v.parse(tree, {}), path);
export const change = <Data, Path extends string>(data: Data, path: ValidPath<Data, Path>, value: ValueAt<Data, Path>) =>
  v.set(data, path, value);
`;

const USER = `
import { expectTypeOf } from "expect-type";
import * as v from "twintype/validate";
import { change, envelope, many } from "./wrappers.js";

expectTypeOf(many(v.number())).toEqualTypeOf<(string | number)[]>();
expectTypeOf(envelope(v.number())).toEqualTypeOf<v.Result<{ data: number; more?: number | undefined }>>();
expectTypeOf(change({ a: { b: 1 } }, "a.b", 2)).toEqualTypeOf<{ a: { b: number } }>();
`;

const modulesOf = (text: string) =>
  [...new Set(Array.from(text.matchAll(/(?:import\(|from )"(.*?)"/g), ([, name]) => name))].sort();

test.each(["6", "7"] as const)(
  "a library's declarations name only public entry points, on TypeScript %s",
  async (compiler) => {
    const emitted = await emitDeclarations(compiler, { "library.ts": LIBRARY, "wrappers.ts": WRAPPERS });
    expect(modulesOf(emitted["library.d.ts"]!)).toEqual(["twintype/validate", "twintype/validate/formats"]);
    expect(modulesOf(emitted["wrappers.d.ts"]!)).toEqual([
      "./library.js",
      "twintype/types",
      "twintype/validate",
    ]);
    expect(Object.values(emitted).join("\n")).not.toMatch(/\bany\b/);
    const sources = { ...emitted, "main.ts": USER };
    expect((await check("7", sources, { compilerOptions: { skipLibCheck: false } })).diagnostics).toEqual([]);
  },
);
