// The types that an application needs: of generic code, of recursion, of reshaping, and of other libraries' schemas.
import { expectTypeOf } from "expect-type";
import * as v from "twintype/validate";
import * as z from "zod";

declare function output<S extends v.AnySchema>(schema: S): v.Infer<S>;
declare function input<S extends v.AnySchema>(schema: S): v.InferInput<S>;
const text = v.string();
const number = v.number();

// Generic code
export function page<S extends v.Schema>(data: S) {
  const result = v.parse(v.object({ total: number, note: v.optional(text), data, list: v.array(data) }), {});
  expectTypeOf(result.total).toEqualTypeOf<number>();
  expectTypeOf(result.note).toEqualTypeOf<string | undefined>();
  const items: v.Infer<S>[] = result.list;
  return { result, items };
}
expectTypeOf(page(text).result).toEqualTypeOf<{
  total: number;
  note?: string;
  data: string;
  list: string[];
}>();
const load = <T>(schema: v.Schema<T>) => v.parse(schema, {});
expectTypeOf(load(v.coerce(number))).toEqualTypeOf<number>();
expectTypeOf(load(v.object({ a: v.withDefault(text, "") }))).toEqualTypeOf<{ a: string }>();
export const orElse = <S extends v.AnySchema>(schema: S, value: v.Infer<S>) => v.withFallback(schema, value);
export const named = <F extends Record<string, v.AnySchema>>(shape: F) =>
  v.extend(v.object(shape), { name: text });
expectTypeOf(output(named({ id: number }))).toEqualTypeOf<{ id: number; name: string }>();

// Recursion under a default, a fallback, `readonly` and a field's `refine`
const node = v.object({
  size: number,
  a: v.withDefault(v.array(v.lazy(() => node)), []),
  b: v.withFallback(v.array(v.lazy(() => node)), []),
  c: v.readonly(v.array(v.lazy(() => node))),
  d: v.refine(v.array(v.lazy(() => node)), (items) => items.length < 3, "too many"),
  e: v.withDefault(v.nullable(v.lazy(() => node)), null),
  f: v.withFallback(v.optional(v.lazy(() => node)), undefined),
  g: v.readonly(v.lazy(() => node)),
  h: v.lazy(() => v.refine(node, ({ size }) => size > 0, "empty")),
  i: v.withDefault(v.record(v.lazy(() => node)), () => ({})),
  j: v.refine(v.array(v.lazy(() => node)), (items): boolean => items.every(({ size }) => size > 0), "empty"),
  k: v.withDefault(v.object({ list: v.array(v.lazy(() => node)) }), { list: [] }),
});
expectTypeOf(
  output(node).a[0]!.b[0]!.c[0]!.d[0]!.e!.f!.g.h.i["x"]!.j[0]!.k.list[0]!.size,
).toEqualTypeOf<number>();
const sum = v.union([
  v.literal(0),
  v.object({
    left: v.withDefault(
      v.lazy(() => sum),
      0,
    ),
    right: v.withFallback(
      v.lazy(() => sum),
      0,
    ),
    odd: v.withFallback(
      v.lazy(() => sum),
      "x",
    ),
  }),
]);
type Sum = v.Infer<typeof sum>;
expectTypeOf<Exclude<Sum, 0>["left" | "right"]>().toEqualTypeOf<Sum>();
expectTypeOf<Extract<Exclude<Sum, 0>["odd"], string>>().toEqualTypeOf<"x">();
const nested = v.union([number, v.readonly(v.array(v.lazy(() => nested)))]);
expectTypeOf<readonly [1, readonly [2]]>().toExtend<v.Infer<typeof nested>>();
expectTypeOf<readonly [1, readonly ["2"]]>().not.toExtend<v.Infer<typeof nested>>();

// Missing keys
const view = v.withDefault(text, "list");
const loose = v.object({ a: v.nullish(text), b: v.optional(view), c: v.nullish(view) });
expectTypeOf(output(loose)).toEqualTypeOf<{ a?: string | null; b: string; c: string | null }>();
expectTypeOf(output(v.partial(loose, ["b"])).b).toEqualTypeOf<string | undefined>();
expectTypeOf(output(v.object({ a: v.transform(v.exactOptional(text), (a) => a.length) }))).toEqualTypeOf<{
  a?: number;
}>();

// Other keys, and records
const scores = output(v.looseObject({ name: text }, v.coerce(number)));
expectTypeOf([scores.name, scores["maths"]!] as const).toEqualTypeOf<readonly [string, number]>();
expectTypeOf(output(v.completeRecord(v.enum(["s", "m"]), number))).toEqualTypeOf<{ s: number; m: number }>();
expectTypeOf(output(v.record(number, text))).toEqualTypeOf<Record<number, string>>();
expectTypeOf(output(v.record(v.enum([1, "a"]), text))).toEqualTypeOf<{ 1?: string; a?: string }>();
expectTypeOf(v.constant(v.record(number, text), { 1: "a" })).toEqualTypeOf<{ readonly 1: "a" }>();
expectTypeOf(input(v.uppercase(v.enum(["EUR"])))).toEqualTypeOf<string>();
const strict = v.intersection([
  v.strictObject({ id: number }),
  v.union([v.strictObject({ a: text }), v.strictObject({ b: text })]),
]);
expectTypeOf(v.constant(strict, { id: 1, b: "" }).b).toEqualTypeOf<"">();

// Reshaping
const shape = v.union([
  v.object({ kind: v.literal("circle"), id: number, radius: number }),
  v.object({ kind: v.literal("square"), id: number }),
]);
expectTypeOf(output(v.omit(shape, ["id"]))).toEqualTypeOf<
  { kind: "circle"; radius: number } | { kind: "square" }
>();
expectTypeOf(output(v.extend(v.pick(shape, ["kind"]), { at: text }))).toEqualTypeOf<
  { kind: "circle"; at: string } | { kind: "square"; at: string }
>();
const stored = v.intersection([v.object({ a: text, b: text }), v.object({ c: number })]);
expectTypeOf(output(v.partial(v.pick(stored, ["a", "c"])))).toEqualTypeOf<{ a?: string; c?: number }>();
expectTypeOf(output(v.required(v.partial(stored), ["c"]))).toEqualTypeOf<{
  a?: string;
  b?: string;
  c: number;
}>();
expectTypeOf(output(v.extend(stored, { a: number }))).toEqualTypeOf<{ a: number; b: string; c: number }>();

const point = v.object({ x: number, y: v.withDefault(number, 0) });
type Patch = { x?: number; y?: number };
const deep = v.object({
  at: v.nullable(point),
  list: v.array(point),
  checked: v.refine(point, Boolean, "no"),
  pair: v.optional(v.tuple([point])),
});
expectTypeOf(output(v.deepPartial(deep))).toEqualTypeOf<{
  at?: Patch | null;
  list?: Patch[];
  checked?: { x: number; y: number };
  pair?: [Patch];
}>();
expectTypeOf(output(v.deepPartial(node)).a![0]!.c![0]!.size).toEqualTypeOf<number | undefined>();

// Members of another library
const mixed = v.object({
  a: z.string().optional(),
  b: z.number().default(1),
  c: v.array(z.string().transform(Number)),
  d: v.union([z.literal("x"), number]),
  e: v.transform(z.boolean(), (flag) => [flag]),
  f: v.record(z.enum(["k"]), v.nullable(z.date())),
});
expectTypeOf(output(mixed)).toEqualTypeOf<{
  a?: string;
  b: number;
  c: number[];
  d: "x" | number;
  e: boolean[];
  f: { k?: Date | null };
}>();
expectTypeOf(input(v.pick(mixed, ["a", "b", "c"]))).toEqualTypeOf<{ a?: string; b?: number; c: string[] }>();
