// What an action may do with its values. Many of these functions would not compile, so their parameters are `any`.
import { expect, test } from "vitest";
import * as p from "../src/index.ts";

type Body = (a: any, b: any, c: any) => unknown;
const make = (body: Body) => () => p.action(p.end, p.end, p.end, body as never);
const rows = (bodies: Body[]) => bodies.map((body) => [String(body).replace(/\s+/g, " "), body] as const);
const { each, equals, join, toNumber, when } = p as any;
const unlessNeither: Body = (a, b, c) => (a || b) && c;

test.each(
  rows([
    (a, b) => (b ? { a, value: toNumber(b) } : { a, value: null }),
    (a = null) => [a],
    (a, b) => a ?? b,
    (a) => a ?? undefined,
    (a) => a || null,
    (a) => !a,
    (a) => a?.name ?? 0,
    (a) => equals(a, "+") && equals(a, "-"),
    (a, b) => (a || b ? 1 : 2),
    // No one value changes these, and nor do all together.
    (a, b, c) => (a || b) && c,
    (a, b, c) => (a.x || a.y || a.z) && (b || c),
    (a, b, c) => (a.x || a.y || b.x || b.y) && [a.z, c] && (b.z || c),
    (a, b, c) => unlessNeither(a, b, c),
    // A value that is also spread.
    (a, b) => [{ ...a }, a ?? b],
    (a) => (typeof a === "string" ? a : { ...a }),
    (a, b, c) => [{ ...a, ...b }, (a || b) && c],
    (a, b) => (a || b) && [a.length, b.length],
    (a, b) => (a === null ? a : b),
    (a, b) => (typeof a === "boolean" ? a : b),
    (a, b) => (typeof a === "string" ? a : b),
    (a, b) => (typeof a === "number" ? a : b),
    (a, b) => (typeof a === "function" ? a : b),
    (a) => {
      switch (a) {
        case undefined:
          return 1;
        default:
          return 2;
      }
    },
    (a, _, c) => [a, c].flat(),
    (a) => {
      if (Array.isArray(a)) a.reverse();
      return a;
    },
    // A text that is empty, and is also looked into.
    (a) => a && a.split(","),
    (a) => [a.trim(), a && a.length],
    (a) => (typeof a === "string" ? a : a.toLowerCase()),
    (a) => (a.length ? a : 0),
    // Inside a helper's argument, or a callback.
    (a, b) => join([a && b]),
    (a) => a.map((item: any) => item.alias || item.name),
    (a, b) => when(a, (a: any) => a && b),
    (a) => p.match(a, { x: () => a ?? 1 }),
  ]),
)("a choice in plain JavaScript is refused: %s", (_, body) => {
  expect(make(body)).toThrow(TypeError);
  expect(make(body)).toThrow(/chooses by a parsed value.*Use when, match.*give map a plain function/);
});

test.each<[string, Body]>([
  ["Use join, toNumber", (a) => `${a}px`],
  ["lessThan", (a, b) => a > b],
  ["toNumber", (a) => parseInt(a)],
  ["toObject", (a, b) => ({ [a]: b })],
  ["Use flat", (a, b) => [a].concat(b)],
  ["Use has", (a) => "name" in a],
  ["Use has", (a) => Object.hasOwn(a, "name")],
  ["Use keys, entries or mapValues", (a) => Object.keys(a)],
  ["Use kindOf", (a) => a instanceof Date],
  ["calls the method reverse of a parsed value", (a) => a.reverse()],
  ["calls the method toJSON", (a) => JSON.stringify(a)],
  ["calls a parsed value", (a) => a()],
  ["changes a parsed value", (a) => Object.assign(a, { k: 0 })],
  ["changes a parsed value", (a) => delete a.k],
  ["Use at on the copy", ({ name, ...rest }) => rest.alias && name],
  ["Use at on the copy", ({ name, ...rest }) => [name, rest.alias.length]],
  ["Use at on the copy", (a) => ({ port: 80, ...a }).port],
  ["Use at on the copy", (a) => Object.values({ ...a })],
  [
    "changes an object in place",
    (a, b) => {
      const made = { a };
      Object.assign(made, { a: b });
      return made;
    },
  ],
  [
    "changes an object in place",
    (a) => {
      const copy = { ...a };
      delete copy.unit;
      return copy;
    },
  ],
  ["more than 12 levels deep", (a) => [[[[[[[[[[[[[a]]]]]]]]]]]]]],
  [
    "makes another action",
    (a, b) =>
      each(
        a,
        p.action((item) => [item, b]),
      ),
  ],
  ["threw when it was tried on stand-ins", (a) => structuredClone(a)],
  [
    "Use join",
    (a) => {
      try {
        return String(a);
      } catch {
        return "";
      }
    },
  ],
  [
    "lets a callback change a variable outside it",
    (a) => {
      let found = false;
      each(a, () => (found = true));
      return found;
    },
  ],
  [
    "lets a callback change a variable outside it",
    (a) => {
      let isThere = false;
      when(
        a,
        () => (isThere = true),
        () => (isThere = false),
      );
      return isThere;
    },
  ],
  [
    "lets a callback change a variable outside it",
    (a) => {
      const all: unknown[] = [];
      a.map((item: unknown) => all.push(item));
      return all;
    },
  ],
])("a refusal names the cure, %s: %s", (words, body) => {
  expect(make(body)).toThrow(words);
});

test("a refusal shows the start of the function", () => {
  expect(make((a, b) => a ?? b)).toThrow("\n  (a, b) => a ?? b");
});

let count = 0;
const cyclic: Record<string, unknown> = {};
cyclic["self"] = cyclic;

test.each(
  rows([
    (a, b) => ({ a, b, c: null, d: undefined }),
    (a) => a.map((item: any, index: any) => [index, item.name.toUpperCase()]),
    (a) => a.trim().split(",").map(toNumber),
    (a, b) => a.split(b).filter((part: any) => part.startsWith(b)),
    ({ name, ...rest }) => ({ ...rest, size: name.length }),
    ({ ...all }) => [all, p.at(all, "name")],
    (a, b) => Object.assign(Object.assign({ b }, a), { k: 0 }),
    (a) => ({ ...a, sql: "delete users.id", note: "Object.assign(a)", at: performance.now() }),
    (a, b, c) => (count < 0 ? [a, b] : [b, c]),
    ([first, ...rest]) => [rest, first],
    ([first, , third]) => [first, third.length],
    (a) => ({ ...a, then: a.then, length: a.length, map: a.map }),
    (a, b) =>
      when(
        a,
        (a: any) => a,
        () => b,
      ),
    (a) => a.reduce((sum: any, n: any) => p.add(sum, n), 0),
    (a) => [a, toNumber("1") + 1, p.flat([1, undefined]).length],
    (a) => p.node("tag", "value")(a),
    (a) => [new Set([a]), () => a, Promise.resolve(a)],
    (a) => ({ a, id: count++, at: performance.now(), made: new Date(), luck: Math.random() }),
    (a) => ({ a, cyclic }),
    (a) => p.at({ abs: Math.abs }, a),
  ]),
)("a function that makes no choice passes: %s", (_, body) => {
  expect(make(body)().kind).toBe("map");
});

test("a twin of one's own is never run on a stand-in", () => {
  const seen: unknown[] = [];
  const own = p.twin((value) => (seen.push(value), value ? 1 : 2));
  const action = p.action(p.token("a"), (text) => [own(text)]);
  expect([p.parse(action, "a"), seen]).toEqual([[1], ["a"]]);
});

test("agrees may decide only a complaint, even through another twin", () => {
  const agreeing = p.action((a, b) => p.agrees(a, b));
  const pair = p.concat(p.token("a"), p.token("b"));
  const complaint = p.action((a, b) => p.match(agreeing([a, b]), { false: () => "no" }));
  expect(p.parse(p.check(pair, complaint), String("ab"))).toEqual(["a", "b"]);
  for (const misuse of [
    () => p.map(pair, complaint),
    () => p.filter(pair, agreeing, "agreement"),
    () => p.foldLeft(agreeing),
    () => p.action(pair, (both) => agreeing(both)),
  ])
    expect(misuse).toThrow("only the checker knows what agrees gives, so use it in a check or a lookup");
});
