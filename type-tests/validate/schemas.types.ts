import { expectTypeOf } from "expect-type";
import type { Brand } from "twintype/types";
import * as v from "twintype/validate";

declare function output<S extends v.AnySchema>(schema: S): v.Infer<S>;
declare function input<S extends v.AnySchema>(schema: S): v.InferInput<S>;
declare const data: unknown;

// Leaves
expectTypeOf(output(v.string({ min: 1 }))).toEqualTypeOf<string>();
expectTypeOf(output(v.number({ integer: true }))).toEqualTypeOf<number>();
expectTypeOf(output(v.boolean())).toEqualTypeOf<boolean>();
expectTypeOf(output(v.bigint())).toEqualTypeOf<bigint>();
expectTypeOf(output(v.date())).toEqualTypeOf<Date>();
expectTypeOf(output(v.unknown())).toBeUnknown();
expectTypeOf(output(v.instanceOf(RegExp))).toEqualTypeOf<RegExp>();
expectTypeOf(output(v.literal(null))).toEqualTypeOf<null>();
expectTypeOf(output(v.object({ a: v.literal("a"), b: v.enum([1, "b"]) }))).toEqualTypeOf<{
  a: "a";
  b: 1 | "b";
}>();
declare enum Suit {
  Hearts,
  Spades,
}
expectTypeOf(output(v.enum(Suit))).toEqualTypeOf<Suit>();

// Objects
const post = v.object({
  id: v.transform(v.string(), Number),
  note: v.optional(v.string()),
  tags: v.withDefault(v.array(v.string()), []),
  editor: v.nullable(v.string()),
});
expectTypeOf(output(post)).toEqualTypeOf<{
  id: number;
  note?: string | undefined;
  tags: string[];
  editor: string | null;
}>();
expectTypeOf(input(post)).toEqualTypeOf<{
  id: string;
  note?: string | undefined;
  tags?: string[] | undefined;
  editor: string | null;
}>();
expectTypeOf(output(v.strictObject({ a: v.string() }))).toEqualTypeOf<{ a: string }>();
expectTypeOf(output(v.looseObject({ a: v.string() }))).toEqualTypeOf<{ [key: string]: unknown; a: string }>();
expectTypeOf(output(v.pick(post, ["id"]))).toEqualTypeOf<{ id: number }>();
expectTypeOf(output(v.omit(post, ["note", "tags", "editor"]))).toEqualTypeOf<{ id: number }>();
expectTypeOf(output(v.partial(v.pick(post, ["id", "tags"])))).toEqualTypeOf<{
  id?: number;
  tags?: string[];
}>();
expectTypeOf(output(v.extend(v.pick(post, ["id"]), { id: v.string(), n: v.number() }))).toEqualTypeOf<{
  id: string;
  n: number;
}>();

// A key stays optional through wrappers, until a step fills it in
const maybe = v.optional(v.string());
expectTypeOf(
  output(
    v.object({
      a: v.nullable(maybe),
      b: v.union([maybe, v.number()]),
      c: v.refine(maybe, Boolean, "no"),
      d: v.transform(maybe, Boolean),
    }),
  ),
).toEqualTypeOf<{ a?: string | null; b?: string | number; c?: string; d: boolean }>();

// Lists and records
expectTypeOf(output(v.tuple([v.string(), v.number()]))).toEqualTypeOf<[string, number]>();
expectTypeOf(output(v.tuple([]))).toEqualTypeOf<[]>();
expectTypeOf(output(v.object({ t: v.tuple([v.string()]) }))).toEqualTypeOf<{ t: [string] }>();
expectTypeOf(output(v.tuple([v.string()], v.number()))).toEqualTypeOf<[string, ...number[]]>();
expectTypeOf(output(v.array(v.union([v.string(), v.number()])))).toEqualTypeOf<(string | number)[]>();
expectTypeOf(output(v.record(v.number()))).toEqualTypeOf<Record<string, number>>();
expectTypeOf(output(v.record(v.enum(["a", "b"]), v.number()))).toEqualTypeOf<{ a?: number; b?: number }>();

// Recursion needs no annotation
const tree = v.object({
  name: v.string(),
  children: v.array(v.lazy(() => tree)),
  up: v.optional(v.lazy(() => tree)),
});
expectTypeOf(output(tree).children[0]!.up!.children[0]!.name).toEqualTypeOf<string>();
const nested = v.union([v.number(), v.array(v.lazy(() => nested)), v.record(v.lazy(() => nested))]);
type Nested = number | Nested[] | { [key: string]: Nested };
expectTypeOf(output(nested)).toExtend<Nested>();
expectTypeOf<Nested>().toExtend<v.Infer<typeof nested>>();
expectTypeOf<[[string]]>().not.toExtend<v.Infer<typeof nested>>();

// Steps
expectTypeOf(
  output(v.refine(v.unknown(), (value) => typeof value === "string", "no")),
).toEqualTypeOf<string>();
expectTypeOf(output(v.pipe(v.transform(v.string(), Number), v.literal(1)))).toEqualTypeOf<1>();
expectTypeOf(output(v.withMessage(v.annotate(post, {}), "no").shape.id)).toEqualTypeOf<number>();

// Entry points
expectTypeOf(v.parse(post, data)).toEqualTypeOf<v.Infer<typeof post>>();
const result = v.safeParse(v.string(), data);
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<string>();
else expectTypeOf(result.issues).toEqualTypeOf<v.Issue[]>();
if (v.is(post, data)) expectTypeOf(data.id).toEqualTypeOf<string>();
const id = v.brand(v.string(), "Id");
if (v.is(id, data)) expectTypeOf(data).toEqualTypeOf<Brand<string, "Id">>();
expectTypeOf(input(id)).toEqualTypeOf<string>();

// Any schema fits the annotation for its types, and no other
expectTypeOf(post).toExtend<v.Schema<v.Infer<typeof post>, v.InferInput<typeof post>>>();
expectTypeOf(post).not.toExtend<v.Schema<{ id: string }>>();

// Paths
type Order = { id: number; lines: { sku: string }[]; "x.y": 1; up?: Order };
declare const order: Order;
expectTypeOf(v.get(order, "id")).toEqualTypeOf<number>();
expectTypeOf(v.get(order, "x.y")).toEqualTypeOf<1>();
expectTypeOf(v.get(order, `up.up.lines.${order.id}.sku`)).toEqualTypeOf<string | undefined>();
expectTypeOf(v.set(order, "up.lines.0.sku", "a")).toEqualTypeOf<Order>();
const { fields } = v.flatten(v.object({ user: v.object({ name: v.string() }) }), []);
expectTypeOf(fields).toEqualTypeOf<{ user?: string[]; "user.name"?: string[] }>();
expectTypeOf(v.flatten(tree, []).fields["children.0.up.name"]).toEqualTypeOf<string[] | undefined>();
