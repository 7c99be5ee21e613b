// What is timed beside the peers, once all of it is warm.
import { parse as parsePath } from "path-to-regexp";
import { parse } from "twintype/parsec";
import { parseJson } from "twintype/parsec/json";
import { pattern } from "../../examples/express-routes/grammar.ts";
import type { Parsers } from "./actions.ts";
import { chevrotain } from "./chevrotain/index.ts";
import { loadCompiled } from "./compiled.ts";
import { createFormulaRaces } from "./formulas.ts";
import { graphqlErrorRace, graphqlQueryRace, graphqlSchemaRace } from "./graphql.ts";
import { arithmetic, countries, someCountries, table } from "./inputs.ts";
import { parsimmon } from "./parsimmon.ts";
import { peggy } from "./peggy.ts";
import type { Race } from "./race.ts";
import { parseRoute, ROUTES } from "./routes.ts";
import { twintype } from "./twintype.ts";

type Parse = (text: string) => unknown;

const compiled: Record<keyof Parsers | "route", Parse> = {
  json: await loadCompiled("plain", "parseJson"),
  arithmetic: await loadCompiled("plain", "parseSum"),
  csv: await loadCompiled("plain", "parseCsv"),
  route: await loadCompiled("routes", "parseTokens"),
};

function contenders(grammar: keyof Parsers): Record<string, Parse> {
  return {
    ...(grammar === "json" && { "JSON.parse": JSON.parse, "Twintype's parseJson": parseJson<string> }),
    "Twintype, a plain grammar": twintype[grammar],
    "Twintype, a plain grammar compiled": compiled[grammar],
    Chevrotain: chevrotain[grammar],
    Peggy: peggy[grammar],
    Parsimmon: parsimmon[grammar],
  };
}

function race(grammar: keyof Parsers, answer: unknown, use: (read: Parse) => unknown): Race {
  const runners = Object.entries(contenders(grammar)).map(([name, read]) => [name, () => use(read)] as const);
  return { runners: Object.fromEntries(runners), answer, yardstick: "Chevrotain" };
}

const jsonRace = (text: string): Race => race("json", JSON.parse(text), (read) => read(text));

function refuses(read: Parse, text: string): boolean {
  try {
    read(text);
    return false;
  } catch {
    return true;
  }
}

/** The small ones come first. After a large text, V8 allocates in the old generation, which slows Chevrotain threefold. */
export function createRaces(): Record<string, Race> {
  const sum = arithmetic(5000);
  const csv = table(25);
  const medium = someCountries(60_000, 2);
  const unclosed = medium.slice(0, -1);
  const parsePaths = (): unknown => ROUTES.map((route) => parsePath(route).tokens);
  return {
    routes: {
      runners: {
        Twintype: () => ROUTES.map((route) => parseRoute(route)),
        "Twintype, compiled": () => ROUTES.map((route) => compiled.route(route)),
        "path-to-regexp": parsePaths,
      },
      answer: parsePaths(),
      yardstick: "path-to-regexp",
    },
    routesInFull: {
      runners: {
        "Twintype, examples/express-routes": () => ROUTES.map((route) => parse(pattern, route)).length,
        "path-to-regexp": () => ROUTES.map((route) => parsePath(route)).length,
      },
      answer: ROUTES.length,
      yardstick: "path-to-regexp",
    },
    ...createFormulaRaces(),
    json2KB: jsonRace(someCountries(2000, 0)),
    graphqlQuery: graphqlQueryRace(),
    json60KB: jsonRace(medium),
    json60KBWithError: race("json", true, (read) => refuses(read, unclosed)),
    arithmetic: race("arithmetic", sum.value, (read) => read(sum.text)),
    csv: race("csv", csv.rows, (read) => read(csv.text)),
    graphqlWithError: graphqlErrorRace(refuses),
    graphqlSchema: graphqlSchemaRace(),
    json1400KB: jsonRace(countries),
  };
}
