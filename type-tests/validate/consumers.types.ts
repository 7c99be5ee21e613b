import { sValidator } from "@hono/standard-validator";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { type inferProcedureInput, initTRPC } from "@trpc/server";
import { expectTypeOf } from "expect-type";
import { Hono } from "hono";
import * as v from "twintype/validate";

const page = v.object({ size: v.transform(v.string(), Number) });

expectTypeOf(page).toExtend<StandardSchemaV1<{ size: string }, { size: number }>>();
expectTypeOf(page).toExtend<StandardJSONSchemaV1<{ size: string }, { size: number }>>();
expectTypeOf<StandardSchemaV1.InferInput<typeof page>>().toEqualTypeOf<{ size: string }>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof page>>().toEqualTypeOf<{ size: number }>();

new Hono().get("/", sValidator("query", page), (context) => {
  expectTypeOf(context.req.valid("query")).toEqualTypeOf<{ size: number }>();
  return context.text("");
});

const list = initTRPC
  .create()
  .procedure.input(page)
  .query(({ input }) => expectTypeOf(input).toEqualTypeOf<{ size: number }>());
expectTypeOf<inferProcedureInput<typeof list>>().toEqualTypeOf<{ size: string }>();
