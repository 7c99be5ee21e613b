// The types of checks, of text input, and of the schemas that combine or loosen others.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "expect-type";
import * as v from "twintype/validate";
import { digits } from "twintype/validate/formats";

declare function output<S extends v.AnySchema>(schema: S): v.Infer<S>;
declare function input<S extends v.AnySchema>(schema: S): v.InferInput<S>;

const maybe = v.optional(v.string());
const span = v.object({ from: v.coerce(v.number()), to: v.number(), note: maybe });
type Span = { from: number; to: number; note?: string | undefined };

// Checks
const checked = v.check(span, (part) => void expectTypeOf(part).toEqualTypeOf<{ from: number }>(), {
  fields: ["from"],
});
const waited = v.checkAsync(checked, async (whole) => void expectTypeOf(whole).toEqualTypeOf<Span>());
expectTypeOf(v.parseAsync(waited, {})).toEqualTypeOf<Promise<Span>>();
expectTypeOf(
  output(v.tryTransform(v.string(), (text, fail) => (text ? text.length : fail("no")))),
).toEqualTypeOf<number>();
expectTypeOf(
  output(v.transformAsync(v.string(), async (text, fail) => (text ? [text] : fail("no")))),
).toEqualTypeOf<string[]>();
expectTypeOf(
  output(v.object({ a: v.check(maybe, () => {}), b: v.tryTransform(maybe, Boolean) })),
).toEqualTypeOf<{ a?: string | undefined; b: boolean }>();

const booking = v.extend(v.extend(waited, { room: v.string() }), { to: v.literal(1) });
expectTypeOf(output(booking)).toEqualTypeOf<{
  from: number;
  to: 1;
  note?: string | undefined;
  room: string;
}>();
const noted = v.refine(span, (it): it is Span & { note: string } => it.note !== undefined, "no");
expectTypeOf(output(v.extend(noted, { room: v.string() })).note).toEqualTypeOf<string>();

// Standard Schema
expectTypeOf(waited).toExtend<StandardSchemaV1<v.InferInput<typeof span>, Span>>();
expectTypeOf(span["~standard"].validate).parameters.toEqualTypeOf<
  Parameters<StandardSchemaV1["~standard"]["validate"]>
>();
expectTypeOf(span["~standard"].jsonSchema.input({ target: "openapi-3.0", libraryOptions: {} })).toEqualTypeOf<
  Record<string, unknown>
>();
const verdict = span["~standard"].validate({}, { libraryOptions: { maxIssues: 1 } });
if (!verdict.issues) expectTypeOf(verdict.value).toEqualTypeOf<Span>();
if (verdict instanceof Promise)
  void verdict.then((settled) => settled.issues ?? expectTypeOf(settled.value).toEqualTypeOf<Span>());

// Messages
v.withMessage(v.string(), { format: ({ column }) => `${expectTypeOf(column).toEqualTypeOf<number>()}` });
export const translator: v.Translator = (issue) => {
  if (!issue.custom && issue.code === "too_long")
    expectTypeOf(issue.params).toEqualTypeOf<{ readonly max: number }>();
  return undefined;
};
const result = v.safeParse(span, {});
if (!result.ok) result.issues.push({ message: "by hand", path: [], code: "custom", params: {} });
for (const issue of result.ok ? [] : result.issues) {
  if (issue.code === "too_short") expectTypeOf(issue.params.min).toEqualTypeOf<number>();
  if (issue.code === "too_small") expectTypeOf(issue.params.min).toEqualTypeOf<number | string | Date>();
  if (issue.code === "taken") expectTypeOf(issue.params["by"]).toBeUnknown();
  expectTypeOf(issue.code).toExtend<string>();
}
expectTypeOf(input(v.object({ a: v.lazy(() => maybe) }))).toEqualTypeOf<{ a: string | undefined }>();

// Text
expectTypeOf(input(v.coerce(v.nullable(v.date())))).toEqualTypeOf<Date | string | null>();
expectTypeOf(input(v.object({ on: v.coerce(v.withDefault(v.boolean(), false)) }))).toEqualTypeOf<{
  on?: boolean | string | undefined;
}>();
expectTypeOf(output(v.fields(span))).toEqualTypeOf<Span>();
expectTypeOf(v.constant(v.coerce(v.number({ max: 5, multipleOf: 0.5 })), " 4.50")).toEqualTypeOf<" 4.50">();
expectTypeOf(v.constant(v.coerce(v.enum([10, 20])), "20")).toEqualTypeOf<"20">();
expectTypeOf(v.constant(v.coerce(v.literal(true)), "on")).toEqualTypeOf<"on">();
expectTypeOf(v.constant(v.coerce(v.number({ multipleOf: 2 })), 4)).toEqualTypeOf<4>();
expectTypeOf(v.constant(v.coerce(v.number({ multipleOf: Number() })), "3")).toEqualTypeOf<"3">();
expectTypeOf(v.constant(v.coerce(v.date()), String())).toEqualTypeOf<string>();
const query = v.fields(v.object({ page: v.optional(v.coerce(v.number())), id: v.array(digits) }));
expectTypeOf(v.constant(query, { page: "", id: "1", other: "" }).id).toEqualTypeOf<"1">();

// Defaults: `undefined` stays in the output only if something can make it
const blankAsAbsent = v.transform(v.string(), (text) => text || undefined);
expectTypeOf(output(v.withDefault(blankAsAbsent, ""))).toEqualTypeOf<string | undefined>();
expectTypeOf(output(v.withDefault(v.nullable(v.optional(blankAsAbsent)), ""))).toEqualTypeOf<
  string | null | undefined
>();
expectTypeOf(output(v.withDefault(v.union([maybe, blankAsAbsent]), ""))).toEqualTypeOf<string | undefined>();
expectTypeOf(
  output(
    v.withDefault(
      v.transform(maybe, (text) => text || undefined),
      "",
    ),
  ),
).toEqualTypeOf<string | undefined>();
expectTypeOf(output(v.withDefault(v.refine(v.nullable(maybe), Boolean, "no"), ""))).toEqualTypeOf<
  string | null
>();

// Tuples
const places = v.tuple([v.string(), v.withDefault(v.number(), 1), maybe]);
expectTypeOf(input(places)).toEqualTypeOf<[string, (number | undefined)?, (string | undefined)?]>();
expectTypeOf(output(places)).toEqualTypeOf<[string, number, (string | undefined)?]>();
expectTypeOf(output(v.tuple([maybe, v.number()]))).toEqualTypeOf<[string | undefined, number]>();
expectTypeOf(output(v.tuple([maybe], v.number()))).toEqualTypeOf<[(string | undefined)?, ...number[]]>();
expectTypeOf(output(v.tuple([maybe, digits, maybe, maybe]))).toEqualTypeOf<
  [string | undefined, string, (string | undefined)?, (string | undefined)?]
>();
expectTypeOf(v.constant(places, ["a"])).toEqualTypeOf<readonly ["a"]>();

// The rest
const stored = v.intersection([span, v.object({ id: digits })]);
expectTypeOf(output(stored)).toEqualTypeOf<{
  from: number;
  to: number;
  note?: string | undefined;
  id: string;
}>();
expectTypeOf(v.constant(stored, { from: "1", to: 2, id: "3" }).id).toEqualTypeOf<"3">();
expectTypeOf(v.constant(v.intersection([digits, v.string({ max: 4 })]), "12")).toEqualTypeOf<"12">();
expectTypeOf(output(v.mapOf(digits, v.setOf(v.coerce(v.date()))))).toEqualTypeOf<Map<string, Set<Date>>>();
expectTypeOf(output(v.readonly(span))).toEqualTypeOf<Readonly<Span>>();
expectTypeOf(output(v.readonly(v.nullable(v.setOf(digits))))).toEqualTypeOf<ReadonlySet<string> | null>();
expectTypeOf(output(v.object({ a: v.withFallback(v.enum([1, 2]), 1) }))).toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf(input(v.object({ a: v.withFallback(v.number(), 1) }))).toEqualTypeOf<{ a?: unknown }>();
expectTypeOf(output(v.required(v.partial(span)))).toEqualTypeOf<{ from: number; to: number; note: string }>();
expectTypeOf(output(v.required(v.object({ a: v.nullable(maybe), b: maybe }), ["a"]))).toEqualTypeOf<{
  a: string | null;
  b?: string | undefined;
}>();
expectTypeOf(v.enum(["a", 1]).values).toEqualTypeOf<readonly ["a", 1]>();

// Recursion through each of them needs no annotation
const graph = v.object({
  edges: v.mapOf(
    v.string(),
    v.lazy(() => graph),
  ),
  peers: v.setOf(v.lazy(() => graph)),
  pair: v.tuple([v.number(), v.optional(v.lazy(() => graph))]),
  both: v.intersection([v.lazy(() => graph), span]),
});
expectTypeOf([...output(graph).edges.get("")!.peers][0]!.pair[1]!.both.pair[0]).toEqualTypeOf<number>();
const sum = v.union([v.number(), v.tuple([v.lazy(() => sum), v.lazy(() => sum)])]);
expectTypeOf<[1, [2, 3]]>().toExtend<v.Infer<typeof sum>>();
expectTypeOf<[1, ["2", 3]]>().not.toExtend<v.Infer<typeof sum>>();
const node = v.refine(
  v.object({ size: v.number(), next: v.lazy(() => node) }),
  ({ size }) => size > 0,
  "empty",
);
expectTypeOf(output(node).next.next.size).toEqualTypeOf<number>();
