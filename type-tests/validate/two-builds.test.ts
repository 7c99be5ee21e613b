import { createRequire } from "node:module";
import * as p from "twintype/parsec";
import * as v from "twintype/validate";
import { expect, test } from "vitest";

const require = createRequire(import.meta.url);
const other = require("twintype/validate") as typeof v;
const otherParsec = require("twintype/parsec") as typeof p;

function thrownBy(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return undefined;
}

test("JSON Schema has the definitions of both builds", () => {
  expect(other.object).not.toBe(v.object);
  const describe = (inner: typeof v) => {
    const ours: v.AnySchema = v.array(v.lazy(() => ours));
    const theirs: v.AnySchema = inner.record(inner.lazy(() => theirs));
    return v.toJsonSchema(
      v.object({ ours, theirs, a: v.named(v.string(), "A"), b: inner.named(inner.boolean(), "B") }),
    );
  };
  expect(describe(other)).toEqual(describe(v));
  expect(Object.keys(describe(other)["$defs"]!)).toEqual(["schema1", "schema2", "A", "B"]);
});

test("Standard Schema waits for a check of the other build", async () => {
  const name = other.checkAsync(other.string(), async (_, report) => report("Taken"));
  expect((await v.object({ name })["~standard"].validate({ name: "a" })).issues).toMatchObject([
    { message: "Taken" },
  ]);
});

test("`instanceof` knows the errors of both builds, and no others", () => {
  const errors = [
    thrownBy(() => other.parse(other.string(), 1)),
    thrownBy(() => other.conversions().convert(1 as never, other.string())),
    thrownBy(() => otherParsec.parse(otherParsec.string("a"), String("b"))),
  ];
  class Special extends v.ValidationError {}
  const classes = [v.ValidationError, v.ConversionError, p.ParseError, Special];
  const classesOf = (error: unknown) =>
    classes.filter((type) => error instanceof type).map(({ name }) => name.replace(/^_/, ""));
  expect(errors.map(classesOf)).toEqual([["ValidationError"], ["ConversionError"], ["ParseError"]]);
  expect(classesOf(new Special([]))).toEqual(["ValidationError", "Special"]);
  expect([null, "a", new Error()].flatMap(classesOf)).toEqual([]);
});

test("the default registry of converters is shared", () => {
  const feet = v.object({ twoBuildsFeet: v.number() });
  other.register(other.converter(feet, other.literal("converted"), () => "converted"));
  expect(v.convert({ twoBuildsFeet: 1 } as never, v.literal("converted"))).toBe("converted");
});
