import { expectTypeOf } from "expect-type";
import type {
  DeepMerge,
  DeepNonNullable,
  DeepPartial,
  DeepPick,
  DeepReadonly,
  DeepRequired,
  DeepWritable,
  Exact,
  ExclusiveUnion,
  Extends,
  IsEqual,
  Jsonify,
  SnakeCasedPropertiesDeep,
  TupleOf,
} from "twintype/types";

import type { Expression, Program } from "estree";

// ESTree: dozens of mutually recursive interfaces.
expectTypeOf<Extends<Program, DeepPartial<Program>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<Program, DeepReadonly<Program>>>().toEqualTypeOf<true>();
expectTypeOf<Extends<DeepReadonly<Program>, Program>>().toEqualTypeOf<false>();
expectTypeOf<Extends<DeepRequired<Program>, Program>>().toEqualTypeOf<true>();
expectTypeOf<DeepNonNullable<Program>["body"][number]["type"]>().toEqualTypeOf<
  Program["body"][number]["type"]
>();
expectTypeOf<Jsonify<Program>["body"][number]["type"]>().toEqualTypeOf<Program["body"][number]["type"]>();
expectTypeOf<SnakeCasedPropertiesDeep<Program>["source_type"]>().toEqualTypeOf<"script" | "module">();
expectTypeOf<DeepMerge<Program, { loc: { source: "a.js" } }>["loc"]["source"]>().toEqualTypeOf<"a.js">();
expectTypeOf<DeepMerge<Program, DeepPartial<Program>>["type"]>().toEqualTypeOf<"Program">();
expectTypeOf<DeepPick<Program, `body.${number}.type`>["body"][number]["type"]>().toEqualTypeOf<
  Program["body"][number]["type"]
>();
expectTypeOf<IsEqual<Program, DeepWritable<DeepReadonly<Program>>>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<Program, DeepRequired<Program>>>().toEqualTypeOf<false>();
expectTypeOf<Extends<Program, Exact<Program, Program>>>().toEqualTypeOf<true>();
expectTypeOf<ExclusiveUnion<Expression>["type"]>().toEqualTypeOf<Expression["type"]>();

// Forty levels of objects.
type Down<Levels> = Levels extends [unknown, ...infer Rest] ? { next: Down<Rest> } : Date;
type Bottom<T> = T extends { next: infer Next } ? Bottom<Next> : T;
expectTypeOf<Bottom<DeepRequired<DeepPartial<Down<TupleOf<40>>>>>>().toEqualTypeOf<Date>();
expectTypeOf<Bottom<Jsonify<Down<TupleOf<40>>>>>().toEqualTypeOf<string>();
