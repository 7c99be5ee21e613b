import { expect, expectTypeOf, test } from "vitest";
import en from "./en.json" with { type: "json" };
import type { En } from "./en.json.js";
import { type Choice, translator } from "./index.ts";

const t = translator<En>(en, { locale: "en", timeZone: "UTC" });

test("a key gives the type of its values", () => {
  expect(t("title")).toBe("Inbox");
  expect(t("inbox.unread", { count: 2 })).toBe("2 new messages");
  expect(t("inbox.reply", { gender: "female", day: 0 })).toBe("She replied on Jan 1, 1970");
  expectTypeOf(t<"inbox.reply">)
    .parameter(1)
    .toEqualTypeOf<{ gender: Choice<"female" | "male" | "other">; day: Date | number }>();
});

test("a wrong key or value is refused at both levels", () => {
  // @ts-expect-error '"inbox"' is not assignable
  expect(() => t("inbox")).toThrow("t: there is no message 'inbox'");
  // @ts-expect-error Expected 2 arguments
  expect(() => t("hello")).toThrow("t: in the message 'hello': format: 'name' must be");
  // @ts-expect-error Type 'string' is not assignable to type 'number | bigint'
  expect(() => t("inbox.unread", { count: "2" })).toThrow("'count' must be a number");
});

test("one of several keys takes the values of each", () => {
  const key = Math.random() < 2 ? "hello" : "inbox.unread";
  expect(t(key, { name: "Ann", count: 1 })).toBe("Hello, Ann");
  // @ts-expect-error Property 'count' is missing
  t(key, { name: "Ann" });
});

test("a catalogue with no exact type is checked at run time", () => {
  expect(translator<typeof en>(en)("hello", { name: "Ann" })).toBe("Hello, Ann");
  expect(translator<Record<string, string>>({ "a.b": "{n}" })("a.b", { n: 1 })).toBe("1");
});

test("a translation needs the same keys", () => {
  const de = translator<En>({ ...en, hello: "Hallo, {name}", title: "{" }, { locale: "de" });
  expect(de("hello", { name: "Ann" })).toBe("Hallo, Ann");
  expect(() => de("title")).toThrow("t: in the message 'title': 1:2: expected a name");
  // @ts-expect-error missing the following properties
  translator<En>({ title: "Posteingang" });
});
