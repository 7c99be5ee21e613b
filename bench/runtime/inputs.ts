import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** 1.4 MB of real JSON, from the npm package `world-countries`. */
export const countries = readFileSync(
  createRequire(import.meta.url).resolve("world-countries/countries.json"),
  "utf8",
);

/** As many of the first countries as fit in `characters`, and at least one. */
export function someCountries(characters: number, indent: 0 | 2): string {
  const all = JSON.parse(countries) as unknown[];
  const write = (count: number): string => JSON.stringify(all.slice(0, count), undefined, indent);
  let count = 1;
  while (write(count + 1).length <= characters) count++;
  return write(count);
}

interface Country {
  name: { common: string; official: string };
  cca3: string;
  region: string;
  area: number;
  latlng: number[];
  borders: string[];
  altSpellings: string[];
}

/** The same countries as a table with quoted and bare fields, `copies` times over. */
export function table(copies: number): { text: string; rows: string[][] } {
  const once = (JSON.parse(countries) as Country[]).map(
    ({ name, cca3, region, area, latlng, borders, altSpellings }) =>
      [
        name.common,
        `"${name.official}"`,
        cca3,
        region,
        area,
        ...latlng,
        borders.join(","),
        altSpellings.join(", "),
      ].map(String),
  );
  const rows = Array.from({ length: copies }, () => once).flat();
  const write = (field: string): string =>
    /[",\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
  return { text: rows.map((row) => row.map(write).join(",")).join("\n"), rows };
}

/** A sum of `terms` random terms, each up to four brackets deep, and its value as JavaScript works it out. */
export function arithmetic(terms: number): { text: string; value: number } {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48271) % 2147483647) % limit;
  function term(depth: number): [string, number] {
    if (depth === 0 || below(4) === 0) {
      const number = (1 + below(9999)) / (below(2) ? 1 : 100);
      return below(8) ? [String(number), number] : [`-${number}`, -number];
    }
    const [[left, a], [right, b]] = [term(depth - 1), term(depth - 1)];
    const divisor = 1 + below(99);
    const forms: [string, number][] = [
      [`(${left} + ${right})`, a + b],
      [`(${left} - ${right})`, a - b],
      [`(${left} * ${right} / ${divisor})`, (a * b) / divisor],
    ];
    return forms[below(3)]!;
  }
  const parts = Array.from({ length: terms }, () => term(4));
  return {
    text: parts.map(([text]) => text).join(" +\n"),
    value: parts.reduce((sum, [, value]) => sum + value, 0),
  };
}
