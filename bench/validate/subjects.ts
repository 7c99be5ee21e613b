// How each library is called.
import { type } from "arktype";
import * as v from "twintype/validate";
import { Compile } from "typebox/compile";
import * as valibot from "valibot";
import * as z from "zod";
import type { Shape } from "./shapes/shape.ts";

export interface Subject {
  readonly name: string;
  /** The values that `call` uses, by name. */
  readonly scope: (shape: Shape) => Record<string, unknown>;
  /**
   * An expression that validates `data`, and is true if it was valid. It is text, so that each shape gets a call site
   * of its own, as it would in a program. It puts its result in `sink.last`, so that the engine cannot skip making it.
   */
  readonly call: string;
}

/** These give the output or the issues. ArkType and TypeBox give back the input itself; the rest make a copy. */
export const parsers: Subject[] = [
  {
    name: "twintype safeParse",
    scope: ({ twintype }) => ({ safeParse: v.safeParse, schema: twintype }),
    call: "(result = safeParse(schema, data), sink.last = result.ok ? result.value : result.issues, result.ok)",
  },
  // zod cannot compile coercion or recursion, and there `compile` gives back the schema as it is.
  ...[false, true].map((isCompiled): Subject => ({
    name: isCompiled ? "zod safeParse, compiled" : "zod safeParse",
    scope: ({ zod }) => ({ schema: isCompiled ? z.compile(zod) : zod }),
    call: "(result = schema.safeParse(data), sink.last = result.success ? result.data : result.error.issues, result.success)",
  })),
  {
    name: "valibot safeParse",
    scope: (shape) => ({ safeParse: valibot.safeParse, schema: shape.valibot }),
    call: "(result = safeParse(schema, data), sink.last = result.success ? result.output : result.issues, result.success)",
  },
  {
    name: "ArkType call",
    scope: ({ arktype }) => ({ schema: arktype, Errors: type.errors }),
    call: "(result = schema(data), result instanceof Errors ? (sink.last = result.issues, false) : (sink.last = result, true))",
  },
  {
    name: "TypeBox Check, then Errors",
    scope: ({ typebox }) => ({ schema: Compile(typebox!) }),
    call: "schema.Check(data) ? (sink.last = data, true) : (sink.last = schema.Errors(data), false)",
  },
];

/** These say only yes or no. */
export const guards: Subject[] = [
  {
    name: "twintype is",
    scope: ({ twintype }) => ({ is: v.is, schema: twintype }),
    call: "is(schema, data)",
  },
  { name: "ArkType allows", scope: ({ arktype }) => ({ schema: arktype }), call: "schema.allows(data)" },
  {
    name: "TypeBox Check, compiled",
    scope: ({ typebox }) => ({ schema: Compile(typebox!) }),
    call: "schema.Check(data)",
  },
  {
    name: "valibot is",
    scope: (shape) => ({ is: valibot.is, schema: shape.valibot }),
    call: "is(schema, data)",
  },
];
