import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import * as v from "../src/index.ts";
import { deepFreeze, nest } from "./support.ts";

// Each value carries the route that made it.
const unit = (name: string) => v.object({ unit: v.literal(name), via: v.string() });
const value = (name: string) => ({ unit: name, via: name });
const step = (from: string, to: string) =>
  v.converter(unit(from), unit(to), ({ via }) => ({ unit: to, via: `${via}>${to}` }));
const joining = (from: v.AnySchema, to: string) =>
  v.converter(from, unit(to), (items: any) => ({
    unit: to,
    via: `(${items.map((item: any) => item.via ?? item)})>${to}`,
  }));

/** Takes anything, as the types would refuse the cases that have no route. */
const registry = (...plugins: any[]) => v.conversions(...plugins) as unknown as v.Conversions<v.Converter>;
const route = (within: v.Conversions<v.Converter>, from: unknown, to: string) =>
  within.convert(from as never, unit(to)).via;

describe("the route", () => {
  test("is as short as a breadth-first search finds, in any graph", async () => {
    const node = fc.constantFrom(..."abcdefg");
    const graph = fc.uniqueArray(
      fc.tuple(node, node).filter(([from, to]) => from !== to),
      { selector: String, maxLength: 16, size: "max" },
    );
    await fc.assert(
      fc.property(graph, node, (pairs, goal) => {
        const steps = new Map([["a", 0]]);
        for (const [at, taken] of steps) {
          for (const [from, to] of pairs) if (from === at && !steps.has(to)) steps.set(to, taken + 1);
        }
        const within = registry(pairs.map((pair) => step(...pair)));
        expect(within.canConvert(value("a"), unit(goal))).toBe(steps.has(goal));
        if (steps.has(goal))
          expect(route(within, value("a"), goal).split(">")).toHaveLength(steps.get(goal)! + 1);
        else expect(() => route(within, value("a"), goal)).toThrow(v.ConversionError);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test("runs only its own converters, and ties go to the first registered", () => {
    const unused = vi.fn(() => value("c"));
    const within = registry(
      step("a", "b"),
      v.converter(unit("a"), unit("c"), unused),
      step("c", "d"),
      step("b", "d"),
    );
    expect(route(within, value("a"), "d")).toBe("a>b>d");
    expect(unused).not.toHaveBeenCalled();
  });

  test("counts the steps inside a compound", () => {
    const pair = (name: string) => v.tuple([unit(name), unit(name)]);
    const within = registry(step("a", "b"), joining(pair("b"), "z"), joining(pair("a"), "y"), step("y", "z"));
    expect(route(within, [value("a"), value("a")], "z")).toBe("(a,a)>y>z");
    expect(route(within, [value("a"), value("b")], "z")).toBe("(a>b,b)>z");
  });

  test("goes through a compound that a converter gives", () => {
    const split = v.converter(unit("a"), v.array(unit("b")), () => [value("b"), value("b")]);
    const within = registry(split, step("b", "c"), joining(v.array(unit("c")), "z"));
    expect(route(within, value("a"), "z")).toBe("(b>c,b>c)>z");
  });

  test("follows whichever member of a union a converter gives", () => {
    const either = v.union([unit("b"), unit("c")]);
    const fork = v.converter(v.boolean(), either, (isB) => value(isB ? "b" : "c"));
    const within = registry(fork, step("b", "z"), step("c", "b"));
    expect([route(within, true, "z"), route(within, false, "z")]).toEqual(["b>z", "c>b>z"]);
    expect(registry(fork, step("b", "z")).canConvert(true, unit("z"))).toBe(false);
  });

  test("turns back when a bound refuses what a converter gave", () => {
    const within = registry(
      v.converter(v.string(), v.number(), Number),
      v.converter(v.number({ min: 0 }), unit("z"), () => value("z")),
      v.converter(v.string(), unit("a"), () => value("a")),
      step("a", "b"),
      step("b", "z"),
    );
    expect([route(within, "1", "z"), route(within, "-1", "z")]).toEqual(["z", "a>b>z"]);
  });

  class Base {
    id = 1;
  }
  class Derived extends Base {}
  const list = v.object({ next: v.optional(v.lazy(() => list)) });
  const ring = v.object({ n: v.number(), next: v.optional(v.lazy(() => ring)) });

  test.each<[given: v.AnySchema, wanted: v.AnySchema, joins: boolean]>([
    [v.literal("a"), v.string(), true],
    [v.string(), v.literal("a"), false],
    [v.boolean(), v.enum([true, false]), true],
    [v.number(), v.nullable(v.number()), true],
    [v.nullable(v.number()), v.number(), false],
    [v.object({ a: v.date(), b: v.date() }), v.object({ a: v.date(), c: v.optional(v.date()) }), true],
    [v.object({ a: v.optional(v.date()) }), v.object({ a: v.date() }), false],
    [v.object({ a: v.bigint() }), v.record(v.bigint()), true],
    [v.record(v.string()), v.record(v.number()), false],
    [v.tuple([v.string(), v.string()]), v.array(v.string()), true],
    [v.array(v.string()), v.tuple([v.string()]), false],
    [v.instanceOf(Derived), v.instanceOf(Base), true],
    [v.instanceOf(Base), v.instanceOf(Derived), false],
    [ring, list, true],
    [list, ring, false],
  ])("joins two converters where the checker would (%#)", (given, wanted, joins) => {
    const never = () => expect.unreachable();
    const within = registry(v.converter(v.literal(0n), given, never), v.converter(wanted, unit("z"), never));
    expect(within.canConvert(0n, unit("z")) && !v.is(wanted, 0n)).toBe(joins);
  });
});

describe("compounds", () => {
  const within = registry(
    step("a", "z"),
    step("z", "a"),
    joining(v.tuple([v.literal("+")], unit("z")), "z"),
    joining(v.tuple([v.literal("-"), unit("z")]), "z"),
    step("q", "r"),
  );

  test("nest, and are not changed", () => {
    const tree = deepFreeze(["+", ["-", value("a")], value("z")]);
    expect(route(within, tree, "z")).toBe("(+,(-,a>z)>z,z)>z");
    expect(within.convert([value("a")] as never, v.array(unit("z")))).toEqual([{ unit: "z", via: "a>z" }]);
  });

  test("a shared item is converted once", () => {
    const add = vi.fn(([a, b]: number[]) => a! + b!);
    const term = v.number();
    const sums = registry(v.converter(v.tuple([term, term]), term, add));
    expect(sums.convert(nest(40, (half) => [half, half], 1) as never, v.number())).toBe(2 ** 40);
    expect(add).toHaveBeenCalledTimes(40);
  });

  test("250 levels pass, and more are refused, as is a cycle", () => {
    const tower = (levels: number) => nest(levels, (inner) => ["-", inner], value("a"));
    expect(route(within, tower(250), "z")).toContain("a>z");
    expect(() => route(within, tower(100_000), "z")).toThrow(/nested too deeply$/);
    const cycle: unknown[] = ["-"];
    cycle.push(cycle);
    expect(() => route(within, cycle, "z")).toThrow("1: the data contains itself");
    expect(within.canConvert(cycle, unit("z"))).toBe(false);
  });

  test.each<[unknown, string]>([
    [value("q"), 'no route from { unit: "q", via } to { unit: "z", via }'],
    [["+", value("a"), ["-", null]], '2.1: no route from null to { unit: "z", via }'],
    [["-", { unit: "a" }], '1: no route from an object to { unit: "z", via } (via: Required)'],
  ])("the error names what has no route (%#)", (from, message) => {
    expect(() => route(within, from, "z")).toThrow(
      expect.objectContaining({ name: "ConversionError", message }),
    );
  });
});

describe("converters", () => {
  test("get the output of their schema, and the result is the output of the target", () => {
    const from = v.object({ n: v.withDefault(v.number(), 2) });
    const within = v.conversions(v.converter(from, v.string(), ({ n }) => "x".repeat(n)));
    expect(
      within.convert(
        {},
        v.transform(v.string(), (text) => [text]),
      ),
    ).toEqual(["xx"]);
  });

  test("one that breaks its promise is named", () => {
    const metres = v.annotate(v.number(), { title: "metres" });
    expect(() => v.conversions(v.converter(v.string(), metres, Number)).convert("far", metres)).toThrow(
      "the converter from a string to metres gave a bad value (Must be a number, not NaN)",
    );
  });

  test("one between two brands of a type is refused, as a value cannot say which it has", () => {
    const [feet, metres] = [v.brand(v.number(), "Feet"), v.brand(v.number(), "Metres")];
    expect(() => v.converter(feet, metres, Number)).toThrow(
      "The converter from Feet to Metres would never run",
    );
  });
});

describe("registries", () => {
  test("take plugins at any nesting, and leave the one that they extend as it was", () => {
    const base = registry(step("a", "b"));
    expect(route(registry(base, { plugin: { more: [step("b", "c")] } }), value("a"), "c")).toBe("a>b>c");
    expect(base.canConvert(value("a"), unit("c"))).toBe(false);
  });

  test("refuse a pair twice, but not two pairs that differ in a bound", () => {
    expect(() => registry(registry(step("a", "b")), { plugin: step("a", "b") })).toThrow(
      'The conversion from { unit: "a", via } to { unit: "b", via } is registered twice',
    );
    const sign = (options: v.NumberOptions) => v.converter(v.number(options), v.string(), String);
    expect(registry(sign({ min: 0 }), sign({ lt: 0 })).converters).toHaveLength(2);
  });

  test("refuse what is not a converter", () => {
    expect(() => registry({ a: v.string() })).toThrow("Expected a converter, found a schema");
    expect(() => registry([String])).toThrow("Expected a converter, found a function");
  });

  test("the default one grows, and a refused plugin adds nothing", () => {
    v.register(step("a", "b"));
    expect(() => v.register([step("b", "c"), step("a", "b")])).toThrow("registered twice");
    expect(v.canConvert(value("a"), unit("c"))).toBe(false);
    v.register({ plugin: step("b", "c") });
    expect(v.convert(value("a"), unit("c")).via).toBe("a>b>c");
  });
});

test("two brands that look alike cannot be in one registry", () => {
  const feet = v.converter(v.brand(v.number(), "Feet"), v.string(), String);
  const metres = v.converter(v.brand(v.number({ min: 0 }), "Metres"), v.boolean(), Boolean);
  expect(() => v.conversions(feet, metres)).toThrow("Feet and Metres look alike");
});
