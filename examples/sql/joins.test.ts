import { expect, expectTypeOf, test } from "vitest";
import { database } from "./database.ts";

const db = database(
  {
    users: { id: "number", name: "text", boss: "number or null" },
    posts: { id: "number", author: "number", title: "text" },
  },
  {
    users: [
      { id: 1, name: "Ada", boss: null },
      { id: 2, name: "Bo", boss: 1 },
    ],
    posts: [
      { id: 7, author: 1, title: "Engines" },
      { id: 8, author: 1, title: "Notes" },
    ],
  },
);

test("an inner join keeps the rows that match", () => {
  const rows = db.query("SELECT u.name, title FROM users u JOIN posts AS p ON p.author = u.id");
  expectTypeOf(rows).toEqualTypeOf<{ name: string; title: string }[]>();
  expect(rows).toStrictEqual([
    { name: "Ada", title: "Engines" },
    { name: "Ada", title: "Notes" },
  ]);
});

test("a left join makes its own table's columns nullable", () => {
  const rows = db.query("SELECT name, p.* FROM users LEFT JOIN posts p ON author = users.id AND p.id > 7");
  expectTypeOf(rows).toEqualTypeOf<
    { name: string; id: number | null; author: number | null; title: string | null }[]
  >();
  expect(rows).toStrictEqual([
    { name: "Ada", id: 8, author: 1, title: "Notes" },
    { name: "Bo", id: null, author: null, title: null },
  ]);
});

test("a table joins itself under another alias", () => {
  const rows = db.query(`
    select u.name, b.name as boss, p.title
    from users u
    left outer join users b on b.id = u.boss
    inner join posts p on p.author = b.id
    order by p.id desc limit 1
  `);
  expectTypeOf(rows).toEqualTypeOf<{ name: string; boss: string | null; title: string }[]>();
  expect(rows).toStrictEqual([{ name: "Bo", boss: "Ada", title: "Notes" }]);
});

test("a parameter has the type of the column that it meets", () => {
  const sql = "SELECT name FROM users u LEFT JOIN posts ON title = :title WHERE boss = :boss LIMIT :most";
  expectTypeOf(db.query<typeof sql>)
    .parameter(1)
    .toEqualTypeOf<{ title: string; boss: number; most: number }>();
  expect(db.query(sql, { title: "Notes", boss: 1, most: 5 })).toStrictEqual([{ name: "Bo" }]);
  // @ts-expect-error Type 'string' is not assignable to type 'number'
  expect(() => db.query(sql, { title: "", boss: "1", most: 5 })).toThrow(":boss must be a number");
  // @ts-expect-error Expected 2 arguments, but got 1
  expect(() => db.query(sql)).toThrow(":title must be a string");
  expect(() => db.query(sql, { title: "", boss: 1, most: -1 })).toThrow(":most must be a count");
});

test("a column that two tables have needs its table", () => {
  // @ts-expect-error 1:14: 'id' is ambiguous: it is on 'u' and on 'p'
  expect(() => db.query("SELECT name, id FROM users u JOIN posts p ON author = u.id")).toThrow(
    "1:14: 'id' is ambiguous: it is on 'u' and on 'p'",
  );
  // @ts-expect-error 1:8: 'id' is ambiguous: it is on 'u' and on 'p'
  expect(() => db.query("SELECT * FROM users u JOIN posts p ON author = u.id")).toThrow(
    "1:8: 'id' is ambiguous: it is on 'u' and on 'p'",
  );
});

test("a name that is given twice is refused at its second place", () => {
  // @ts-expect-error 1:37: there is already a table called 'u'
  expect(() => db.query("SELECT name FROM users u JOIN posts u ON author = 1")).toThrow(
    "1:37: there is already a table called 'u'",
  );
  // @ts-expect-error 1:29: there is already a table called 'users'
  expect(() => db.query("SELECT name FROM users JOIN users ON boss = 1")).toThrow(
    "1:29: there is already a table called 'users'",
  );
  // @ts-expect-error 1:20: there is already a column called 'id'
  expect(() => db.query("SELECT id, name AS id FROM users")).toThrow(
    "1:20: there is already a column called 'id'",
  );
  // @ts-expect-error 1:14: there is already a column called 'id'
  expect(() => db.query("SELECT u.id, p.* FROM users u JOIN posts p ON author = u.id")).toThrow(
    "1:14: there is already a column called 'id'",
  );
});

test("a name must be in scope where it stands", () => {
  // @ts-expect-error 1:8: no table 'users' in FROM
  expect(() => db.query("SELECT users.id FROM users u")).toThrow("1:8: no table 'users' in FROM");
  // @ts-expect-error 1:10: no column 'title' on 'u'
  expect(() => db.query("SELECT u.title FROM users u")).toThrow("1:10: no column 'title' on 'u'");
  // @ts-expect-error 1:41: no table 'b' in FROM
  expect(() => db.query("SELECT title FROM posts JOIN users a ON b.id = 1 JOIN users b ON b.id = 1")).toThrow(
    "1:41: no table 'b' in FROM",
  );
});

test("a kind of join that is not supported is not taken for an alias", () => {
  // @ts-expect-error 1:24: expected
  expect(() => db.query("SELECT name FROM users RIGHT JOIN posts ON author = 1")).toThrow("1:24: expected");
});
