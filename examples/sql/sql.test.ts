import { expect, expectTypeOf, test } from "vitest";
import { database } from "./database.ts";

interface City {
  name: string;
  country: string;
  population: number;
  river: string | null;
}

const cities: City[] = [
  { name: "Lyon", country: "FR", population: 520, river: "Rhône" },
  { name: "L'Aquila", country: "IT", population: 70, river: "Aterno" },
  { name: "Venice", country: "IT", population: 250, river: null },
];
const db = database<{ cities: City; countries: { code: string } }>({ cities, countries: [{ code: "FR" }] });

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
  expect(list("SELECT code FROM countries")).toStrictEqual([{ code: "FR" }]);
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
  expectTypeOf(rows).toEqualTypeOf<Record<string, unknown>[]>();
  expect(rows).toStrictEqual(names.map((name) => ({ name })));
});

test("bad syntax is refused at both levels", () => {
  // @ts-expect-error 1:14: expected a name
  expect(() => db.query("SELECT name, FROM cities")).toThrow("1:14: expected a name");
  // @ts-expect-error 1:35: expected a number or a string
  expect(() => db.query("SELECT * FROM cities WHERE name = Lyon")).toThrow(
    "1:35: expected a number or a string",
  );
});

test("a name that is not in the schema is refused at both levels", () => {
  // @ts-expect-error no table towns
  expect(() => db.query("SELECT name FROM towns")).toThrow("no table towns");
  // @ts-expect-error no column code in cities
  expect(() => db.query("SELECT name, code FROM cities")).toThrow("no column code in cities");
  // @ts-expect-error no column area in cities
  expect(() => db.query("SELECT * FROM cities WHERE area > 1")).toThrow("no column area in cities");
  // @ts-expect-error no column toString in cities
  expect(() => db.query("SELECT * FROM cities ORDER BY toString")).toThrow("no column toString in cities");
});
