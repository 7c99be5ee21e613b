import { isIPv4, isIPv6 } from "node:net";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as fc from "fast-check";
import semver from "semver";
import { type Parser, safeParse } from "twintype/parsec";
import * as v from "twintype/validate";
import * as formats from "twintype/validate/formats";
import { describe, expect, test } from "vitest";
import { coercions } from "../../packages/validate/test/coercion-samples.ts";
import { samples } from "../../packages/validate/test/format-samples.ts";
import { check, compilers } from "../harness/index.ts";
import { complaintAbout } from "./complaint.ts";

type Name = keyof typeof samples;
const names = Object.keys(samples) as Name[];
const schemaOf = (name: Name): v.AnySchema => formats[name];

/** `conformance/formats.ts` runs these on every compiler, so here the slow ones get a few samples. */
const IN_CONFORMANCE: Name[] = ["uri", "hostname", "ipv6", "isoTime", "isoDuration"];

const thrown = (message: string): string => /Throw<"(.*)">/.exec(message)?.[1] ?? message;

/** The valid samples, each with a character or two put in, taken out or changed. */
function nearMisses(name: Name, numRuns: number): Promise<string[]> {
  const { valid, invalid } = samples[name];
  const edit = fc.tuple(
    fc.noBias(fc.nat()),
    fc.nat(1),
    fc.constantFrom("", ..."0012369.-+", ...new Set(invalid.join(""))),
  );
  const texts = fc
    .tuple(fc.constantFrom(...valid), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([start, edits]) =>
      edits.reduce(
        (text, [at, cut, put]) => [...text].toSpliced(at % (text.length + 1), cut, put).join(""),
        start,
      ),
    );
  return fc.sample(texts, { seed: 1, numRuns });
}

test.each(compilers)(
  "TypeScript %s gives the runtime's verdict and place on every sample",
  async (compiler) => {
    const cases: [Name, string][] = [];
    for (const name of names) {
      // Only the quickest compiler has time for more than the samples.
      const more = compiler === "7" ? await nearMisses(name, 12) : [];
      const all = [...samples[name].valid, ...samples[name].invalid, ...more];
      const texts =
        compiler !== "7" && IN_CONFORMANCE.includes(name) ? all.filter((_, index) => index % 6 === 0) : all;
      cases.push(...texts.map((text): [Name, string] => [name, text]));
    }
    const lines = cases.map(([name, text]) => {
      const literal = JSON.stringify(text);
      return `v.constant(f.${name}, ${literal}); true satisfies IsExact<typeof f.${name}, ${literal}>;`;
    });
    const imports = `import type { IsExact } from "twintype/parsec"; import * as v from "twintype/validate"; import * as f from "twintype/validate/formats";`;
    const { diagnostics } = await check(compiler, [imports, ...lines].join("\n"));

    const refusals = cases.flatMap(([name, text]) => {
      const complaint = complaintAbout(schemaOf(name), formats[name].name, text);
      return complaint ? [[name, text, complaint]] : [];
    });
    expect(diagnostics.map(({ line, message }) => [...(cases[line - 2] ?? []), thrown(message)])).toEqual(
      refusals,
    );
  },
);

test.each(compilers)(
  "TypeScript %s reads a literal as `coerce` does, and gives its message",
  async (compiler) => {
    // Whether a number can hold a value exactly is left to the run-time check.
    const cases = Object.entries(coercions).flatMap(
      ([
        sort,
        {
          valid,
          invalid: { inexact: _, ...invalid },
        },
      ]) =>
        [...valid.map(([text]) => text), ...Object.values(invalid).flat()].map(
          (text) => [sort, text] as const,
        ),
    );
    const head = Object.keys(coercions).map((sort) => `const ${sort}s = v.coerce(v.${sort}());`);
    const lines = cases.map(([sort, text]) => `v.constant(${sort}s, ${JSON.stringify(text)});`);
    const { diagnostics } = await check(
      compiler,
      [`import * as v from "twintype/validate"; ${head.join("")}`, ...lines].join("\n"),
    );
    const refusals = cases.flatMap(([sort, text]) => {
      const name = sort === "bigint" ? "a whole number" : `a ${sort}`;
      const complaint = complaintAbout(v.coerce(v[sort as "number"]()), name, text);
      // The issue for a blank text has no place.
      const wanted = complaint === "missing" ? expect.stringContaining(`not ${name}: `) : complaint;
      return complaint ? [[sort, text, wanted]] : [];
    });
    expect(diagnostics.map(({ line, message }) => [...(cases[line - 2] ?? []), thrown(message)])).toEqual(
      refusals,
    );
  },
);

describe("other implementations agree", () => {
  const ajv = addFormats.default(new Ajv2020());
  const byAjv = (format: string) => ajv.compile({ type: "string", format });
  const [isUuid, isDate, isDateTime, isEmail, isHostname] = [
    "uuid",
    "date",
    "date-time",
    "email",
    "hostname",
  ].map(byAjv);
  const isShort = (text: string) => text.length <= 254 && !/^[^@]{65}|@.*[^.]{64}/.test(text);

  // Each is narrowed by the differences that docs/validate/formats.md states.
  const oracles: [Name, (text: string) => boolean][] = [
    ["ipv4", isIPv4],
    ["ipv6", isIPv6],
    ["hostname", (text) => isHostname!(text) && !text.endsWith(".")],
    [
      "base64",
      (text) => /^[^=]*={0,2}$/.test(text) && text.length % 4 === 0 && !/[^A-Za-z0-9+/=]/.test(text),
    ],
    ["uuid", isUuid!],
    ["isoDate", isDate!],
    ["isoDateTime", (text) => isDateTime!(text) && /T.{6}[0-5].*(?:Z|[+-]..:..)$/.test(text)],
    ["email", (text) => isEmail!(text) && isShort(text)],
    ["semver", (text) => !text.startsWith("v") && (semver as any).re[(semver as any).tokens.FULL].test(text)],
  ];

  test.each(oracles)("on %s", async (name, oracle) => {
    const texts = await nearMisses(name, 1500);
    expect(texts.filter((text) => v.is(schemaOf(name), text) !== oracle(text))).toEqual([]);
    expect(new Set(texts.map((text) => oracle(text))).size).toBe(2);
  });

  test("a browser reads every `url` as it is written, and none with a scheme that runs script", async () => {
    const accepted = (await nearMisses("url", 4000)).filter((text) => v.is(formats.url, text));
    expect(accepted.length).toBeGreaterThan(1000);
    // Which letters outside ASCII a host may have takes Unicode's tables, which the checker cannot run.
    const hasAsciiHost = (text: string) => !/^[^/]*\/\/[^/?#]*[^ -~]/.test(text);
    expect(accepted.filter((text) => hasAsciiHost(text) && !URL.canParse(text))).toEqual([]);
    expect(accepted.filter((text) => /^(?:javascript|data):/i.test(URL.parse(text)?.href ?? ""))).toEqual([]);
  });

  test("on every day of two years, and the leap day of every year", () => {
    const pad = (number: number, length: number) => `${number}`.padStart(length, "0");
    const days = [2023, 2024].flatMap((year) =>
      Array.from(
        { length: 14 * 33 },
        (_, index) => `${year}-${pad(index % 14, 2)}-${pad(Math.floor(index / 14), 2)}`,
      ),
    );
    const leapDays = Array.from({ length: 10_000 }, (_, year) => `${pad(year, 4)}-02-29`);
    const isReal = (text: string) => new Date(text).toJSON()?.slice(0, 10) === text;
    expect([...days, ...leapDays].filter((text) => v.is(formats.isoDate, text) !== isReal(text))).toEqual([]);
  });

  test.each(names)("Ajv, on the JSON Schema of %s, with `format` enforced and without", async (name) => {
    const described = v.toJsonSchema(schemaOf(name));
    const texts = [...samples[name].valid, ...samples[name].invalid, ...(await nearMisses(name, 500))];
    const valid = texts.filter((text) => v.is(schemaOf(name), text));
    // The schema takes a shortcut through a regex, so the grammar is asked too.
    expect(texts.filter((text) => safeParse(formats[name] as Parser, text).ok)).toEqual(valid);
    const byPattern = ajv.compile({ ...described, format: undefined });
    expect(texts.filter((text) => byPattern(text))).toEqual(valid);
    // Ajv's "uri" refuses an empty path, as in `magnet:?xt=…`, which RFC 3986 allows.
    const byBoth = ajv.compile(described);
    expect(valid.filter((text) => !byBoth(text) && !/^[^:]*:(?:[?#]|$)/.test(text))).toEqual([]);
  });
});
