import { setImmediate as tick } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import * as v from "../src/index.ts";
import { linesOf, nest } from "./support.ts";

const free = v.checkAsync(v.string(), async (name, report) => {
  await tick();
  if (name === "ada") report("taken");
});
const issuesOf = async (schema: v.AnySchema, data: unknown, options?: v.ParseOptions) =>
  linesOf(await v.safeParseAsync(schema, data, options));

test("siblings wait side by side, and their issues keep the schema's order", async () => {
  const started: (() => void)[] = [];
  const gated = v.checkAsync(v.string(), async (text, report) => {
    await new Promise<void>((resolve) => started.push(resolve));
    report(text);
  });
  const pending = issuesOf(v.object({ a: gated, n: v.number(), b: v.array(gated) }), {
    a: "1",
    b: ["2", "3"],
  });
  await tick();
  expect(started).toHaveLength(3);
  for (const release of started.reverse()) release();
  expect(await pending).toEqual(["a: 1", "n: Required", "b.0: 2", "b.1: 3"]);
});

test("each of the user's functions runs once, and only on valid values", async () => {
  const [supply, before, during, after] = [
    vi.fn(() => "a"),
    vi.fn((text) => `${text}b`),
    vi.fn(async (text) => `${text}c`),
    vi.fn(() => true),
  ];
  const field = v.withDefault(
    v.refine(v.transformAsync(v.transform(v.string(), before), during), after, "unused"),
    supply,
  );
  expect(await v.parseAsync(v.object({ field, free }), { free: "x" })).toEqual({ field: "abc", free: "x" });
  expect(await issuesOf(field, 1)).toEqual(["Must be a string, not a number"]);
  expect([supply, before, during, after].map(({ mock }) => mock.calls)).toEqual([
    [[]],
    [["a"]],
    [["ab", expect.any(Function)]],
    [["abc"]],
  ]);
});

test("a union tries a branch only once the one before has failed", async () => {
  const second = vi.fn(async () => "second");
  const either = v.union([free, v.transformAsync(v.string(), second)]);
  expect(await v.parseAsync(v.array(either), ["bob", "ada"])).toEqual(["bob", "second"]);
  expect(second).toHaveBeenCalledTimes(1);
});

test("a transform can fail, and a check across fields can wait", async () => {
  const user = v.transformAsync(v.number(), async (id, fail) => (id === 1 ? { id } : fail("no such user")));
  const form = v.checkAsync(
    v.object({ user, room: v.number() }),
    async ({ room }, report) => report(`${room} is booked`),
    { fields: ["room"] },
  );
  expect(await issuesOf(form, { user: 2, room: 7 })).toEqual(["user: no such user", "7 is booked"]);
  await expect(v.parseAsync(user, 2)).rejects.toBeInstanceOf(v.ValidationError);
});

test("an output that is a promise is not waited for", async () => {
  const never = new Promise(() => {});
  expect((await v.parseAsync(v.object({ free, later: v.unknown() }), { free: "", later: never })).later).toBe(
    never,
  );
});

test("a rejection comes through, and a second one is not left unhandled", async () => {
  const broken = v.checkAsync(v.string(), (text) => Promise.reject(new Error(text)));
  await expect(v.safeParseAsync(v.array(broken), ["first", "second"])).rejects.toThrow("first");
  const throwing = v.transform(v.string(), () => expect.unreachable("at once"));
  await expect(v.safeParseAsync(v.tuple([broken, throwing]), ["late", ""])).rejects.toThrow("at once");
  await tick();
});

test("the synchronous entry points refuse, and start nothing", () => {
  const lookup = vi.fn(async () => {});
  const schema = v.withFallback(v.object({ a: v.checkAsync(v.string(), lookup) }), { a: "" });
  for (const entry of [v.parse, v.safeParse, v.is])
    expect(() => entry(schema, { a: "" })).toThrow("use parseAsync()");
  expect(lookup).not.toHaveBeenCalled();
});

test("Standard Schema gives a promise only for a schema that waits", async () => {
  expect(v.array(v.string())["~standard"].validate(["a"])).toEqual({ value: ["a"] });
  const form = v.object({ free });
  const pending = form["~standard"].validate(
    { free: "ada" },
    { libraryOptions: { translate: () => "pris" } },
  );
  expect(pending.issues).toMatchObject([{ code: "pending" }]);
  expect(await pending).toMatchObject({ issues: [{ message: "pris", path: ["free"] }] });
  expect(await free["~standard"].validate("bob")).toEqual({ value: "bob" });
});

test("Standard Schema finds the very first asynchronous step, inside a lazy", async () => {
  vi.resetModules();
  const fresh = await import("../src/index.ts");
  const schema = fresh.lazy(() => fresh.checkAsync(fresh.string(), async (_, report) => report("no")));
  expect(await schema["~standard"].validate("")).toMatchObject({ issues: [{ message: "no" }] });
});

test("a schema that grows without end is still synchronous if it never waits", () => {
  const endless = (): v.Schema => v.array(v.lazy(endless));
  expect(endless()["~standard"].validate([[]])).toEqual({ value: [[]] });
});

const tree: v.Schema = v.object({ name: free, next: v.array(v.lazy(() => tree)) });

test("the limits hold", async () => {
  const chain = (levels: number) =>
    nest(levels, (inner) => ({ name: "", next: [inner] }), { name: "", next: [] });
  expect(await issuesOf(tree, chain(500))).toEqual([]);
  expect(await issuesOf(tree, chain(5), { maxDepth: 1 })).toEqual(["next.0.next.0: Is nested too deeply"]);
  expect(await v.safeParseAsync(v.array(free), Array(1000).fill("ada"))).toMatchObject({
    truncated: true,
    issues: { length: 100 },
  });
});

test("shared objects are validated once, and a cycle is an issue even if its members start apart", async () => {
  const shared = nest(100, (inner) => ({ name: "", next: [inner, inner] }), { name: "", next: [] });
  expect(await issuesOf(tree, shared)).toEqual([]);
  const a = { name: "", next: [] as unknown[] };
  const b = { name: "", next: [a] };
  a.next.push(b);
  expect(await issuesOf(tree, { name: "", next: [a, b] })).toEqual([
    "next.0.next.0.next.0: Must not contain itself",
    "next.1.next.0: Must not contain itself",
  ]);
});
