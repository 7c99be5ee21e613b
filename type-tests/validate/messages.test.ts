import { describe, expect, test } from "vitest";
import { openEditor } from "../harness/editor.ts";
import { check, compilers } from "../harness/index.ts";

const PRELUDE = `
import * as v from "twintype/validate";
import * as p from "twintype/parsec";
import { digits, extent } from "twintype/validate/formats";
const Extent = v.brand(extent, "Extent");
declare function pad<const Text extends string>(size: v.Valid<typeof Extent, Text>): void;
declare function indent<const Text extends string>(size: p.Checked<typeof extent, Text>): void;
const port = v.number({ integer: true, gt: 0, max: 65535 });
const ratio = v.number({ min: -0.5, lt: 1 });
const shape = v.union([v.object({ kind: v.literal("a"), port }), v.object({ kind: v.literal("b"), port: ratio })]);
const chain = v.object({ port, next: v.optional(v.lazy(() => chain)) });
const Port = v.brand(port, "Port");
declare function listen<const T extends number>(on: v.Valid<typeof Port, T>): void;
declare const anyNumber: number;
interface Person { name: string; age?: number; home: { city: string; zips: number[] } }
const name = v.string(), age = v.optional(v.number()), home = v.object({ city: name, zips: v.array(v.number()) });
const person = v.schemaFor<Person>();
interface Tree { size: number; kids: Tree[] }
const badTree = v.object({ size: v.string(), kids: v.array(v.lazy(() => badTree)) });
const order = { id: 1, lines: [{ sku: "a" }] };
const feet = v.object({ feet: v.number() }), metres = v.object({ metres: v.number() });
const lengths = v.conversions(v.converter(feet, metres, ({ feet }) => ({ metres: feet })));
const times = [v.converter(v.date(), v.number(), Number)];
declare global { namespace Twintype { interface Conversions { times: typeof times } } }
const time: number = v.convert(new Date(), v.number());
`.trim();

/** Each line has one error, whose message holds the text beside it. It starts at the `^`, if the compilers agree on that. */
const CASES: [code: string, message: string][] = [
  [`v.constant(port, ^65536)`, `Throw<"expected at most 65535">`],
  [`v.constant(port, ^0)`, `Throw<"expected more than 0">`],
  [`v.constant(port, ^1.5)`, `Throw<"expected a safe integer">`],
  [`v.constant(v.number({ integer: true }), ^9007199254740992)`, `Throw<"expected a safe integer">`],
  [`v.constant(ratio, ^-0.51)`, `Throw<"expected at least -0.5">`],
  [`v.constant(ratio, ^1)`, `Throw<"expected less than 1">`],
  [`v.constant(port, ^anyNumber as 0 | 1)`, `expected more than 0`],
  [
    `v.constant(v.object({ a: v.array(v.object({ port })) }), { a: [{ port: 1 }, { ^port: 0 }] })`,
    `more than 0`,
  ],
  [`v.constant(v.tuple([ratio], port), [0, 1, ^0])`, `expected more than 0`],
  [`v.constant(v.tuple([port]), ^[1, 2])`, `Source has 2 element(s) but target allows only 1`],
  [`v.constant(v.record(port), { a: 1, ^b: 0 })`, `expected more than 0`],
  [`v.constant(v.record(v.enum(["a"]), port), { a: 1, ^b: 1 })`, `Throw<"bad key">`],
  [`v.constant(shape, { kind: "b", ^port: 80 })`, `expected less than 1`],
  [`v.constant(chain, { port: 1, next: { port: 1, next: { ^port: 0 } } })`, `expected more than 0`],
  [
    `v.constant(v.object({ a: v.withDefault(v.nullable(v.refine(Port, Boolean, "no")), null) }), { ^a: 0 })`,
    `more than 0`,
  ],
  [`v.constant(chain, { ^port: "80" })`, `Type 'string' is not assignable to type 'number'`],
  [`v.constant(chain, ^{})`, `Property 'port' is missing`],
  [`v.constant(chain, { port: 1, ^nxet: 1 })`, `'nxet' does not exist`],
  [`v.constant(v.strictObject({ port }), { port: 1, ^extra: 1 })`, `Throw<"unknown key">`],
  [`listen(^0)`, `expected more than 0`],
  [`listen(^anyNumber)`, `expected a literal, or a value checked as 'Port'`],

  [
    `v.constant(v.object({ name, width: extent }), { name: "a", ^width: "12pxx" })`,
    `not an extent: 1:5: expected end of input`,
  ],
  [`v.constant(v.array(v.union([extent, v.literal("auto")])), ["auto", ^"1em"])`, `not an extent: 1:2`],
  [`v.constant(v.record(digits, extent), { 1: "1px", ^a: "1px" })`, `bad key: not a string of digits: 1:1`],
  [`v.constant(v.format(p.string("a")), ^"b")`, `Throw<"1:1: expected 'a'">`],
  [`v.constant(v.parsed(digits, "a count"), ^"")`, `Throw<"not a count: 1:1: expected a digit">`],
  [`v.constant(v.jsonText(port), ^"[1,]")`, `Throw<"not JSON text: 1:4: expected a value">`],
  [`pad(^"1em")`, `not an extent: 1:2`],
  [`pad(^String())`, `expected a literal, or a value checked as 'Extent'`],
  [`pad(^v.parse(v.brand(digits, "Digits"), ""))`, `expected a literal, or a value checked as 'Extent'`],
  [`indent(^"1em")`, `Throw<"1:2: expected '.', 'pt' or 'px'">`],

  [`v.constant(v.number({ multipleOf: 5 }), ^12)`, `Throw<"expected a multiple of 5">`],
  [`v.constant(v.coerce(port), ^" 65536.0")`, `Throw<"expected at most 65535">`],
  [`v.constant(v.coerce(port), ^0)`, `Throw<"expected more than 0">`],
  [`v.constant(v.coerce(v.enum([10, 20])), ^"30")`, `Throw<"not one of the allowed values">`],
  [`v.constant(v.fields(v.object({ PORT: v.coerce(port) })), { ^PORT: "8o" })`, `not a number: 1:2`],
  [`v.constant(v.intersection([name, digits]), ^"1a")`, `not a string of digits: 1:2`],
  [
    `v.constant(v.intersection([v.object({ name }), v.object({ port })]), { name: "", ^port: 0 })`,
    `more than 0`,
  ],
  [`v.constant(v.tuple([port, v.optional(port)]), [1, ^0])`, `more than 0`],
  [`v.constant(v.required(v.partial(chain)), { port: 1, next: { ^port: 0 } })`, `more than 0`],
  [`v.coerce(^name)`, `Type 'string' is not assignable`],
  [`v.check(name, (text) => ^text === "")`, `Type 'boolean' is not assignable to type 'Nothing'`],
  [`v.check(home, ({ ^zips }) => {}, { fields: ["city"] })`, `Property 'zips' does not exist`],
  [`v.extend(v.refine(home, Boolean, "no"), { city: port })`, `a check may rely on the type of 'city'`],
  [`v.extend(v.transform(home, String), { port })`, `only an object schema can be extended`],
  [`v.withMessage(name, { ^to_short: "" })`, `'to_short' does not exist`],

  [`person(^v.object({ name, home }))`, `'age' is missing from the schema`],
  [`person(^v.object({ name, age, home, id: age }))`, `'id' is in the schema but not in the type`],
  [`person(^v.object({ name, age: v.number(), home }))`, `'age' must be optional in the schema`],
  [`person(^v.object({ name: v.optional(name), age, home }))`, `'name' must not be optional in the schema`],
  [`person(^v.object({ name: v.literal("Ada"), age, home }))`, `'name' has another type in the schema`],
  [`person(^v.object({ name: v.transform(name, JSON.parse), age, home }))`, `'name' has another type`],
  [`person(^v.object({ name, age, home: v.nullable(home) }))`, `'home' has another type in the schema`],
  [
    `person(^v.object({ name, age, home: v.omit(home, ["city"]) }))`,
    `'home.city' is missing from the schema`,
  ],
  [
    `person(^v.object({ name, age, home: v.extend(home, { zips: v.array(name) }) }))`,
    `'home.zips.*' has another`,
  ],
  [`person(^v.looseObject({ name, age, home }))`, `'*' is in the schema but not in the type`],
  [`person(^name)`, `the schema's output is another type`],
  [`v.schemaFor<Tree>()(^badTree)`, `Throw<"'size' has another type in the schema">`],
  [
    `v.schemaFor<{ kind: "a"; port: number } | { kind: "b"; port: string }>()(^shape)`,
    `Throw<"'port' has another`,
  ],
  [`v.schemaFor<{ kind: "a"; port: number }>()(^shape)`, `the schema's output is another type`],
  [`v.schemaFor<{ at: [number] }>()(^v.object({ at: v.array(port) }))`, `'at.length' has another type`],

  [`v.number({ ^minimum: 1 })`, `'minimum' does not exist`],
  [`v.pick(home, [^"town"])`, `Type '"town"' is not assignable`],
  [`v.withDefault(port, ^"80")`, `Argument of type 'string' is not assignable`],
  [`v.number({ min: 1, ^maximum: 1 })`, `'maximum' does not exist`],
  [`v.withDefault(v.array(v.lazy(() => port)), ^1)`, `Argument of type 'number' is not assignable`],
  [`v.withFallback(port, ^"80")`, `Argument of type 'string' is not assignable`],
  [`v.omit(shape, ["side"])`, `'"side"' is not assignable`],
  [`v.constant(v.record(port, name), { ^0: "" })`, `bad key: expected more than 0`],
  [`v.constant(v.looseObject({ name }, port), { name: "", ^http: 0 })`, `expected more than 0`],
  [`v.get(order, ^"lines.0.sk")`, `'sk' is not a key of 'lines.0'`],
  [`v.set(order, ^"total", 1)`, `'total' is not a key`],
  [
    `v.set(order, "lines.0.sku", ^1)`,
    `Argument of type 'number' is not assignable to parameter of type 'string'`,
  ],
  [`v.set(order, "id" as "id" | "lines.0.sku", ^1)`, `parameter of type 'never'`],
  [`v.flatten(home, []).fields.^town`, `Property 'town' does not exist`],

  [`lengths.convert({ ^metres: 1 }, feet)`, `'metres' does not exist in type '{ feet: number; }'`],
  [`lengths.convert([{ feet: 1 }, ^true], v.array(metres))`, `Type 'boolean' is not assignable`],
  [`v.convert(^"noon", v.number())`, `parameter of type 'number | Date'`],
  [`v.converter(feet, metres, (length) => ^length)`, `Property 'metres' is missing`],
];

test.each(compilers)("each error is at its cause, and names it, on TypeScript %s", async (compiler) => {
  const source = [PRELUDE, ...CASES.map(([code]) => `${code.replace("^", "")};`)].join("\n");
  const { diagnostics } = await check(compiler, source);
  const first = PRELUDE.split("\n").length + 1;
  const found = diagnostics.map(({ line, column, message }) => {
    const code = source.split("\n")[line - 1]!;
    const wanted = CASES[line - first]?.[1] ?? "\0";
    return [
      `${code.slice(0, column - 1)}${CASES[line - first]?.[0].includes("^") === false ? "" : "^"}${code.slice(column - 1, -1)}`,
      message.includes(wanted) ? wanted : message,
    ];
  });
  expect(found).toEqual(CASES);
});

test.each(compilers)(
  "only `exactOptional` fits an exact optional key, on TypeScript %s",
  async (compiler) => {
    const source = `import * as v from "twintype/validate";
    const exact: { nick?: string } = v.parse(v.object({ nick: v.exactOptional(v.string()) }), {});
    const loose: { nick?: string } = v.parse(v.object({ nick: v.optional(v.string()) }), {});`;
    const { diagnostics } = await check(compiler, source, {
      compilerOptions: { exactOptionalPropertyTypes: true },
    });
    expect(diagnostics).toMatchObject([
      { line: 3, message: expect.stringContaining("exactOptionalPropertyTypes") },
    ]);
  },
);

describe("in the editor", () => {
  test("types hover as plain objects, and a constant's keys are offered", () => {
    const editor = openEditor(`
      import * as v from "twintype/validate";
      const user = v.object({
        id: v.transform(v.string(), Number),
        tags: v.withDefault(v.array(v.object({ name: v.string() })), []),
        role: v.optional(v.enum(["admin", "guest"])),
      });
      type Output = v.Infer<typeof user>;
      type Input = v.InferInput<typeof user>;
      const parsed = v.parse(v.extend(v.pick(user, ["id"]), { at: v.tuple([v.number(), v.date()]) }), {});
      v.constant(user, { id: "1", /* next */ });
    `);
    try {
      expect(editor.hover("Output")).toBe(
        `type Output = { id: number; tags: { name: string; }[]; role?: "admin" | "guest" | undefined; }`,
      );
      expect(editor.hover("Input")).toBe(
        `type Input = { id: string; tags?: { name: string; }[] | undefined; role?: "admin" | "guest" | undefined; }`,
      );
      expect(editor.hover("parsed")).toBe(`const parsed: { id: number; at: [number, Date]; }`);
      expect(editor.completionsAfter("/* next */ ").sort()).toEqual(["role", "tags"]);
    } finally {
      editor.close();
    }
  });
});
