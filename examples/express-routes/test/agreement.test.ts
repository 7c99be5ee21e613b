// Holds the port to path-to-regexp, at run time and in the checker.
import { isDeepStrictEqual } from "node:util";
import * as original from "path-to-regexp";
import { expect, test } from "vitest";
import { createRandom, type Random } from "../../../packages/parsec/test/reference/random.ts";
import { check } from "../../../type-tests/harness/index.ts";
import { route, type RouteOptions } from "../index.ts";

const TEXTS = [
  "/",
  "/",
  "/",
  "/a",
  "/B",
  "-",
  ".",
  "--",
  "-a/",
  "é",
  "-😀",
  '"',
  "\\:",
  "\\\\",
  "\\{",
  "$",
  "|",
  " ",
];
const NAMES = ["a", "b", "id", "_x1", "$", "größe", '"a-b"', '"}\\"{"', '"1"', "__proto__"];
const FAULTS = [..."(){}[]+?!:*\\", ':""', ':"a', ":1", ":×"];
const FILLS = ["x", "Y", "a", "-", ".", "/", "--", "%41", "%2F", "é", "\n"];

const repeat = (random: Random, most: number, make: () => string): string =>
  Array.from({ length: 1 + random.below(most) }, make).join("");

function randomPattern(random: Random, depth = 0): string {
  return repeat(random, depth ? 2 : 5, () => {
    const roll = random.below(30);
    if (roll < 1) return random.choose(FAULTS);
    if (roll < 7 && depth < 2) return `{${roll === 1 ? "" : randomPattern(random, depth + 1)}}`;
    if (roll < 12) return random.choose(TEXTS);
    return (roll < 14 ? "" : random.choose(TEXTS)) + random.choose([":", ":", "*"]) + random.choose(NAMES);
  });
}

/** A path in the shape of the pattern, which often matches it. */
function randomPath(random: Random, tokens: original.Token[]): string {
  const pieces = tokens.map((token) => {
    if (token.type === "text") return random.below(9) ? token.value : token.value.toUpperCase();
    if (token.type === "group") return random.below(2) ? randomPath(random, token.tokens) : "";
    return repeat(random, 3, () => random.choose(FILLS));
  });
  return pieces.join("") + (random.below(6) ? "" : random.choose(["/", "/x", "%"]));
}

/** The result, with an object as its entries, or "throws". */
function outcome(run: () => unknown): unknown {
  try {
    const result = run();
    return result instanceof Function || typeof result !== "object" ? result : Object.entries(result!);
  } catch {
    return "throws";
  }
}

const isValid = (pattern: string): boolean => outcome(() => original.match(pattern)) !== "throws";

const OPTIONS: RouteOptions[] = [
  {},
  {},
  { sensitive: true },
  { trailing: false },
  { end: false },
  { delimiter: "." },
  { decode: false, encode: false },
];

test("it refuses, matches and builds as the original does", () => {
  const random = createRandom(1);
  const seen = { refused: 0, matched: 0, unmatched: 0, built: 0 };
  for (let round = 0; round < 1500; round++) {
    const pattern = randomPattern(random);
    const options = random.choose(OPTIONS);
    if (!isValid(pattern)) {
      expect(() => route(pattern), pattern).toThrow(/^\d+:\d+: |256 ways/);
      seen.refused++;
      continue;
    }
    const ours = route(pattern, options);
    const theirs = original.match<Record<string, string | string[]>>(pattern, options);
    const paramsOf = (path: string) => (theirs(path) || undefined)?.params;
    for (let attempt = 0; attempt < 6; attempt++) {
      const path = randomPath(random, original.parse(pattern).tokens);
      const expected = outcome(() => paramsOf(path));
      expect(
        outcome(() => ours.match(path)),
        JSON.stringify([pattern, path, options]),
      ).toEqual(expected);
      seen[Array.isArray(expected) ? "matched" : "unmatched"]++;
      if (!Array.isArray(expected)) continue;
      const built = outcome(() => original.compile(pattern, options)(paramsOf(path)));
      // With one name for a param and a wildcard, the original also throws for a group that it then leaves out.
      if (typeof built !== "string" || built === "throws") continue;
      const oursBuilt = outcome(() => ours.build(paramsOf(path)!));
      if (oursBuilt !== "throws") {
        expect(oursBuilt, pattern).toBe(built);
        seen.built++;
        continue;
      }
      // The original also writes a path that a URL would change, or that it reads back as other params.
      const isChanged =
        built.startsWith("//") || built.split("/").some((part) => part === "." || part === "..");
      const isMisread = !isDeepStrictEqual(paramsOf(built), paramsOf(path));
      expect(isChanged || isMisread, JSON.stringify([pattern, built, options])).toBe(true);
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(300);
});

function captures(
  tokens: original.Token[],
  isOptional = false,
): { name: string; type: string; isOptional: boolean }[] {
  return tokens.flatMap((token) => {
    if (token.type === "text") return [];
    if (token.type === "group") return captures(token.tokens, true);
    return [{ name: token.name, type: token.type === "param" ? "string" : "string[]", isOptional }];
  });
}

/** The params type that the original's tokens call for. */
function paramsType(pattern: string): string {
  const all = captures(original.parse(pattern).tokens);
  const members = [...new Set(all.map(({ name }) => name))].map((name) => {
    const uses = all.filter((capture) => capture.name === name);
    const mark = uses.every((use) => use.isOptional) ? "?" : "";
    return `${JSON.stringify(name)}${mark}: ${uses.map((use) => use.type).join(" | ")}`;
  });
  return `{ ${members.join("; ")} }`;
}

const IMPORT = 'import { route, type Route } from "../../express-routes/index.ts";';

test("the checker agrees with the original", async () => {
  const random = createRandom(2);
  const patterns = Array.from({ length: 200 }, () => randomPattern(random));
  const header = `${IMPORT} import { expectTypeOf } from "expect-type";`;
  const lines = patterns.map((pattern) => {
    const call = `route(${JSON.stringify(pattern)})`;
    return isValid(pattern) ?
        `expectTypeOf(${call}).toEqualTypeOf<Route<${paramsType(pattern)}>>();`
      : `${call};`;
  });
  const { diagnostics } = await check("7", [header, ...lines].join("\n"), { workspace: "examples" });
  const refused = diagnostics.map(({ line, message }) => [
    lines[line - 2],
    /Throw<"(\d+:\d+)/.exec(message)?.[1] ?? message,
  ]);
  const expected = patterns.flatMap((pattern, index) =>
    isValid(pattern) ? [] : [[lines[index], placeOfError(pattern)]],
  );
  expect(refused).toEqual(expected);
  expect(expected.length).toBeGreaterThan(5);
});

function placeOfError(pattern: string): string | undefined {
  try {
    route(pattern);
  } catch (error) {
    return /^\d+:\d+/.exec((error as Error).message)?.[0];
  }
  return undefined;
}

test("a further route of six segments costs the checker at most 1,200 instantiations", async () => {
  const costOf = async (count: number): Promise<number> => {
    const calls = Array.from({ length: count }, (_, n) => {
      return `export const id${n}: string | undefined = route("/orgs${n}/:org${n}/teams/:team${n}/users/:id").match("")?.id;`;
    });
    const report = await check("7", [IMPORT, ...calls].join("\n"), { workspace: "examples" });
    expect(report.diagnostics).toEqual([]);
    return report.instantiations;
  };
  expect(((await costOf(110)) - (await costOf(10))) / 100).toBeLessThanOrEqual(1200);
});
