import { complete, parse } from "twintype/parsec";
import { expect, expectTypeOf, test } from "vitest";
import { createClient, type Json, parseSelect, type SelectRow, selection } from "./index.ts";
import type { Database } from "./sample-database.ts";

const sent: string[] = [];
const db = createClient<Database>(async (table, text) => {
  sent.push(`${table}?select=${text}`);
  return [{ id: 1 }];
});

test("a client sends the text, and types the rows", async () => {
  const rows = await db.select("posts", "id, by:users!author_id(name, teams(plan)), tags(label)");
  expectTypeOf(rows).toEqualTypeOf<
    { id: number; by: { name: string; teams: { plan: "free" | "paid" } | null }; tags: { label: string }[] }[]
  >();
  expect(rows).toStrictEqual([{ id: 1 }]);
  expect(sent.at(-1)).toBe("posts?select=id, by:users!author_id(name, teams(plan)), tags(label)");
});

test("casts, paths, aggregates and spreads have their types", () => {
  expectTypeOf<
    SelectRow<Database, "posts", "id::text, extra->a, n:id.sum(), ...comments(body), count()">
  >().toEqualTypeOf<{
    id: string;
    a: Json;
    n: number | null;
    body: string[];
    count: number;
  }>();
});

type Prefs = { lang: string; font?: "serif"; keys: Record<string, number>; tab: { width: 2 } | null };
type Person = { prefs: Prefs | null; fixed: Prefs; age: number | null; id: number };
type PersonRow<Text extends string> = SelectRow<
  { public: { Tables: { people: { Row: Person; Relationships: [] } }; Views: {}; Functions: {} } },
  "people",
  Text
>;

test("a path is null if any step of it may be null or absent", () => {
  expectTypeOf<PersonRow<"a:prefs->lang, b:prefs->>lang, c:fixed->lang, d:fixed->>lang">>().toEqualTypeOf<{
    a: string | null;
    b: string | null;
    c: string;
    d: string;
  }>();
  expectTypeOf<
    PersonRow<"fixed->>font, fixed->keys->up, fixed->tab->width, fixed->>tab, fixed->>other">
  >().toEqualTypeOf<{
    font: "serif" | null;
    up: number | null;
    width: 2 | null;
    tab: string | null;
    other: string | null;
  }>();
});

test("an index may be negative, and does not name its key", () => {
  expectTypeOf<SelectRow<Database, "tags", "aliases->-1, first:aliases->>0">>().toEqualTypeOf<{
    aliases: string | null;
    first: string | null;
  }>();
  expectTypeOf<
    SelectRow<Database, "posts", 'extra->a->-2->>0, extra->-1->b, extra->"0", extra->1st'>
  >().toEqualTypeOf<{
    a: string | null;
    b: Json;
    0: Json;
    "1st": Json;
  }>();
  expect(parseSelect("list->-1->>a")).toMatchObject([{ path: { keys: [-1, "a"], as: "text" } }]);
  expect(() => parseSelect("list->-a")).toThrow("1:7: expected a name or an index");
});

test("a function of the row is a column, which a star leaves out", async () => {
  expectTypeOf(
    await db.select("users", "signature, karma, k:karma::text, posts!author_id(signature)"),
  ).toEqualTypeOf<{ signature: string | null; karma: number; k: string; posts: { signature: number }[] }[]>();
  expectTypeOf<keyof SelectRow<Database, "users", "*">>().toEqualTypeOf<
    "id" | "name" | "team_id" | "settings"
  >();
  // @ts-expect-error 1:1: no column 'signature' on 'tags'
  await db.select("tags", "signature");
  // @ts-expect-error 1:1: no column 'drafts' on 'users'
  await db.select("users", "drafts");
});

test("a cast keeps a null, and an aggregate of no rows is one", () => {
  expectTypeOf<
    PersonRow<"age::text, id::text, prefs->>lang::int4, a:fixed->font::text, b:fixed->>font::text">
  >().toEqualTypeOf<{
    age: string | null;
    id: string;
    lang: number | null;
    a: string | null;
    b: "serif" | null;
  }>();
  expectTypeOf<PersonRow<"id.sum(), age.max(), id.avg()::text, age.count()">>().toEqualTypeOf<{
    sum: number | null;
    max: number | null;
    avg: string | null;
    count: number;
  }>();
});

test("what the checker cannot know is unknown", () => {
  expectTypeOf<SelectRow<Database, "posts", string>>().toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf<SelectRow<unknown, "posts", "id, n::int4, tags(label)">>().toEqualTypeOf<{
    id: unknown;
    n: number | null;
    tags: { label: unknown } | { label: unknown }[] | null;
  }>();
});

test("bad syntax is refused at both levels, and is not sent", async () => {
  const count = sent.length;
  // @ts-expect-error 1:7: expected a name
  await expect(db.select("posts", "id::  , title")).rejects.toThrow("1:7: expected a name");
  expect(sent).toHaveLength(count);
});

test("a wrong name is a compile error with a position", async () => {
  // @ts-expect-error 1:10: no column 'lable' on 'tags'
  await db.select("posts", "id, tags(lable)");
  // @ts-expect-error 1:7: no relation 'teams' on 'posts'
  await db.select("posts", "id, t:teams(id)");
  // @ts-expect-error 1:6: more than one relationship fits 'users': name one with !hint
  await db.select("posts", "users(id)");
  // @ts-expect-error 1:7: no relationship 'owner_id' leads to 'users'
  await db.select("posts", "users!owner_id(id)");
  // The database is only a type, so nothing knows its names at run time.
  expect(sent.at(-1)).toBe("posts?select=users!owner_id(id)");
});

test("given the tables as a value, the grammar checks and completes names at run time too", () => {
  const tags = { name: "tags", columns: { id: {}, label: {} }, relations: {}, hints: {} };
  const context: unknown = ["", { name: "posts", columns: { id: {}, title: {} }, relations: { tags } }];
  expect(() => parse(selection, "id, tags(lable)", { context })).toThrow("1:10: no column 'lable' on 'tags'");
  expect(complete(selection, "id, t", { context }).map(({ word }) => word)).toStrictEqual(["tags", "title"]);
});

test("the parser gives a tree", () => {
  expect(
    parseSelect(' *, "a b"->c->>d::int4.sum()::text,\n x : rel !fk !inner ( count() ), ...up()'),
  ).toEqual([
    { kind: "star" },
    {
      kind: "column",
      name: "a b",
      path: { keys: ["c", "d"], as: "text" },
      cast: "int4",
      aggregate: { name: "sum", cast: "text" },
    },
    {
      kind: "alias",
      alias: "x",
      of: { kind: "embed", relation: { name: "rel", hint: "fk", join: "inner" }, items: [{ kind: "count" }] },
    },
    { kind: "spread", of: { kind: "embed", relation: { name: "up" }, items: [] } },
  ]);
});

test("an error deep in a text is found without trying its levels again", () => {
  const text = `${"x:a!inner(id, b!hint(c::text, ".repeat(40)}?`;
  expect(() => parseSelect(text)).toThrow(`1:${text.length}: expected`);
});
