// What `constant`, `Valid` and `schemaFor` accept. What they refuse is in messages.test.ts.
import { expectTypeOf } from "expect-type";
import * as v from "twintype/validate";

const port = v.number({ integer: true, gt: 0, max: 65535 });
const config = v.object({
  port,
  ratio: v.optional(v.number({ min: -0.5, lt: 1 })),
  backups: v.withDefault(v.array(v.object({ port })), []),
  range: v.nullable(v.tuple([port], port)),
  named: v.optional(v.record(port)),
  mode: v.union([v.literal("auto"), v.object({ kind: v.literal("fixed"), port })]),
});

expectTypeOf(v.constant(port, 65535)).toEqualTypeOf<65535>();
expectTypeOf(v.constant(config, { port: 1, range: null, mode: "auto" })).toEqualTypeOf<{
  readonly port: 1;
  readonly range: null;
  readonly mode: "auto";
}>();
const full = v.constant(config, {
  port: 1,
  ratio: -0.5,
  backups: [{ port: 2 }, { port: 3 }],
  range: [4, 5, 6],
  named: { web: 80 },
  mode: { kind: "fixed", port: 7 },
});
expectTypeOf(full.backups).toEqualTypeOf<readonly [{ readonly port: 2 }, { readonly port: 3 }]>();
expectTypeOf(full.named.web).toEqualTypeOf<80>();
expectTypeOf(v.constant(config, full)).toEqualTypeOf<typeof full>();

// What the checker cannot see is left to the run-time check
declare const given: v.InferInput<typeof config>;
declare const anyPort: number;
expectTypeOf(v.constant(config, given)).toEqualTypeOf<typeof given>();
expectTypeOf(v.constant(config, { ...full, port: anyPort }).port).toEqualTypeOf<number>();
expectTypeOf(v.constant(v.number({ max: anyPort }), 5)).toEqualTypeOf<5>();
expectTypeOf(v.constant(port, anyPort as 1 | 2)).toEqualTypeOf<1 | 2>();
expectTypeOf(v.constant(port as v.Schema<number>, 0)).toEqualTypeOf<0>();
expectTypeOf(v.constant(v.number({} as v.NumberOptions), 0.5)).toEqualTypeOf<0.5>();
expectTypeOf(v.constant(v.number({ min: anyPort as 5 | undefined }), 1)).toEqualTypeOf<1>();

// Keys that the schema lacks pass in a variable, and in a loose object
const wider = { port: 1, extra: true } as const;
expectTypeOf(v.constant(v.object({ port }), wider)).toEqualTypeOf<typeof wider>();
expectTypeOf(v.constant(v.looseObject({ port }), { port: 1, extra: 2 }).extra).toEqualTypeOf<2>();

const chain = v.object({
  port,
  next: v.optional(v.lazy(() => chain)),
  all: v.optional(v.array(v.lazy(() => chain))),
});
declare const anyChain: v.InferInput<typeof chain>;
expectTypeOf(
  v.constant(chain, { port: 1, next: { port: 2, next: { port: 3 } } }).next.next.port,
).toEqualTypeOf<3>();
expectTypeOf(v.constant(chain, anyChain).port).toEqualTypeOf<number>();

const Port = v.brand(port, "Port");
declare function listen<const T extends number>(on: v.Valid<typeof Port, T>): T;
expectTypeOf(listen(80)).toEqualTypeOf<80>();
expectTypeOf(listen(v.parse(Port, anyPort))).toEqualTypeOf<v.Infer<typeof Port>>();
expectTypeOf(v.constant(Port, anyPort)).toEqualTypeOf<number>();

interface Person {
  readonly name: string;
  age?: number;
  born: Date | null;
  tags: readonly string[];
  place: readonly [number, number];
  scores: Readonly<Record<string, number>>;
  pet: { readonly kind: "cat"; lives: number } | { readonly kind: "dog"; tricks: string[] };
  friends: readonly Person[];
}
const fields = v.object({
  name: v.string(),
  age: v.optional(v.number()),
  born: v.nullable(v.date()),
  tags: v.withDefault(v.array(v.string()), []),
  place: v.tuple([v.number(), v.number()]),
  scores: v.record(v.number()),
  pet: v.union([
    v.object({ kind: v.literal("dog"), tricks: v.array(v.string()) }),
    v.object({ kind: v.literal("cat"), lives: v.number() }),
  ]),
  friends: v.array(v.lazy(() => fields)),
});
expectTypeOf(v.schemaFor<Person>()(fields).shape.name).toEqualTypeOf<v.LeafSchema<string, true>>();
expectTypeOf(v.schemaFor<"a" | "b">()(v.enum(["b", "a"]))).toEqualTypeOf<v.EnumSchema<readonly ["b", "a"]>>();
