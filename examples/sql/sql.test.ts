import { complete } from "twintype/parsec";
import { expect, expectTypeOf, test } from "vitest";
import { database } from "./database.ts";
import { select } from "./grammar.ts";

type City = {
  name: string;
  country: string;
  population: number;
  river: string | null;
};

const cities: City[] = [
  { name: "Lyon", country: "FR", population: 520, river: "Rhône" },
  { name: "L'Aquila", country: "IT", population: 70, river: "Aterno" },
  { name: "Venice", country: "IT", population: 250, river: null },
];
const schema = {
  cities: { name: "text", country: "text", population: "number", river: "text or null" },
  countries: { code: "text" },
} as const;
const db = database(schema, { cities, countries: [] });

test("the columns and their aliases give the type of a row", () => {
  const rows = db.query("SELECT name AS city, population, river FROM cities WHERE population > 100");
  expectTypeOf(rows).toEqualTypeOf<{ city: string; population: number; river: string | null }[]>();
  expect(rows).toStrictEqual([
    { city: "Lyon", population: 520, river: "Rhône" },
    { city: "Venice", population: 250, river: null },
  ]);
});

test("* gives whole rows, and keywords take any case", () => {
  const rows = db.query(`
    select * from cities
    order by population desc limit 2
  `);
  expectTypeOf(rows).toEqualTypeOf<City[]>();
  expect(rows).toStrictEqual([cities[0], cities[2]]);
});

test("a choice of queries gives a choice of rows", () => {
  const list = (sql: "SELECT name FROM cities" | "SELECT code FROM countries") => db.query(sql);
  expectTypeOf(list).returns.toEqualTypeOf<({ name: string } | { code: string })[]>();
  expect(list("SELECT code FROM countries")).toStrictEqual([]);
  expect(list("SELECT name FROM cities")).toHaveLength(3);
});

test.each([
  ["WHERE name = 'L''Aquila'", ["L'Aquila"]],
  ["WHERE country = 'FR' OR country = 'IT' AND population < 250", ["Lyon", "L'Aquila"]],
  ["WHERE population >= 70 AND population <= 250", ["L'Aquila", "Venice"]],
  ["WHERE river <> 'Rhône'", ["L'Aquila"]],
  ["WHERE population = '70'", []],
  ["ORDER BY river", ["Venice", "L'Aquila", "Lyon"]],
  ["LIMIT 0", []],
])("a query built at run time has rows of unknown columns: %s", (clause: string, names: string[]) => {
  const rows = db.query(`SELECT name FROM cities ${clause}`);
  expectTypeOf(rows).toEqualTypeOf<Record<string, string | number | null>[]>();
  expect(rows).toStrictEqual(names.map((name) => ({ name })));
});

test("bad syntax is refused at both levels", () => {
  // @ts-expect-error 1:14: expected '*' or a name
  expect(() => db.query("SELECT name, FROM cities")).toThrow("1:14: expected '*' or a name");
  // @ts-expect-error 1:35: expected a name, a parameter or a value
  expect(() => db.query("SELECT * FROM cities WHERE name = ?")).toThrow(
    "1:35: expected a name, a parameter or a value",
  );
});

test("a name that is not in the schema is refused in the same words at both levels", () => {
  // @ts-expect-error 1:18: no table 'towns'
  expect(() => db.query("SELECT name FROM towns")).toThrow("1:18: no table 'towns'");
  // @ts-expect-error 1:15: no column 'nmae' on 'cities'
  expect(() => db.query("SELECT river, nmae FROM cities")).toThrow("1:15: no column 'nmae' on 'cities'");
  // @ts-expect-error 1:8: no column 'name' on 'countries'
  expect(() => db.query("SELECT name FROM countries")).toThrow("1:8: no column 'name' on 'countries'");
  // @ts-expect-error 1:28: no column 'area' on 'cities'
  expect(() => db.query("SELECT * FROM cities WHERE area > 1")).toThrow("1:28: no column 'area' on 'cities'");
  // @ts-expect-error 2:10: no column 'toString' on 'cities'
  expect(() => db.query("SELECT * FROM cities\nORDER BY toString")).toThrow(
    "2:10: no column 'toString' on 'cities'",
  );
});

test.each([
  ["sel", ["SELECT"]],
  ["SELECT * FROM c", ["cities", "countries"]],
  ["SELECT name, r FROM cities", ["river"]],
  ["SELECT * FROM countries WHERE ", ["code", "countries"]],
  ["SELECT * FROM cities ", ["AS", "INNER", "JOIN", "LEFT", "LIMIT", "ORDER", "WHERE"]],
])("a search box gets completions for %j", (text: string, words: string[]) => {
  expect(complete(select, text, { context: schema }).map(({ word }) => word)).toStrictEqual(words);
});
