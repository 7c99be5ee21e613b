// Runs the JSON Schema Test Suite's strings through the shipped formats: at run time, and as literals in the checker.
//
//   node type-tests/conformance/formats.ts DATA_FOLDER
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { safeParse } from "twintype/parsec";
import * as v from "twintype/validate";
import * as formats from "twintype/validate/formats";
import { check, compilers } from "../harness/index.ts";
import { complaintAbout } from "../validate/complaint.ts";

/** The format for each file of the suite. */
const FORMATS = {
  "date-time": "isoDateTime",
  date: "isoDate",
  duration: "isoDuration",
  email: "email",
  hostname: "hostname",
  ipv4: "ipv4",
  ipv6: "ipv6",
  time: "isoTime",
  uri: "uri",
  uuid: "uuid",
} as const;

type Name = (typeof FORMATS)[keyof typeof FORMATS];

interface Case {
  readonly name: Name;
  readonly text: string;
  /** The suite's verdict. */
  readonly valid: boolean;
}

/** Where a format departs from the suite on purpose. docs/validate/formats.md lists the same, with the reasons. */
interface Difference {
  readonly what: string;
  readonly names: readonly Name[];
  /** Our verdict, on the texts that match `texts`. */
  readonly accepts: boolean;
  readonly texts: RegExp;
  /** How many cases this explains. Any other number means that a format or the suite has changed. */
  readonly count: number;
}

const TIMES: Name[] = ["isoDateTime", "isoTime"];

const DIFFERENCES: Difference[] = [
  { what: "a leap second", names: TIMES, accepts: false, texts: /:\d\d:60/, count: 8 },
  { what: "a small t or z", names: TIMES, accepts: false, texts: /[tz]/, count: 2 },
  { what: "a quoted name", names: ["email"], accepts: false, texts: /^"/, count: 3 },
  { what: "an address in brackets", names: ["email"], accepts: false, texts: /@\[/, count: 2 },
  {
    what: "a unit left out between two others",
    names: ["isoDuration"],
    accepts: true,
    texts: /Y\d+D|H\d+S/,
    count: 2,
  },
  { what: "a fraction of a second", names: ["isoDuration"], accepts: true, texts: /\.\d+S/, count: 1 },
  {
    what: "an xn-- label that is not valid IDNA",
    names: ["hostname"],
    accepts: true,
    texts: /^xn--/i,
    count: 23,
  },
];

function readCases(folder: string): Case[] {
  return Object.entries(FORMATS).flatMap(([file, name]) => {
    const groups = JSON.parse(readFileSync(join(folder, "formats", `${file}.json`), "utf8")) as {
      tests: { data: unknown; valid: boolean }[];
    }[];
    // The other cases say that JSON Schema's `format` ignores what is not a string. A schema here asks for one.
    return groups
      .flatMap(({ tests }) => tests)
      .flatMap(({ data, valid }) => (typeof data === "string" ? [{ name, text: data, valid }] : []));
  });
}

const cases = readCases(process.argv[2] ?? "");
const failures: string[] = [];
const fail = ({ name, text }: Case, reason: string) =>
  failures.push(`${name} ${JSON.stringify(text)}: ${reason}`);

const messageOf = ({ name, text }: Case): string | undefined =>
  complaintAbout(formats[name], formats[name].name, text);

const explained: Difference[] = [];
for (const each of cases) {
  const { name, text, valid } = each;
  const accepts = messageOf(each) === undefined;
  if (v.is(formats[name], text) !== accepts || safeParse(formats[name], text).ok !== accepts) {
    fail(each, "the grammar and the regex that it compiles to disagree");
  }
  if (accepts === valid) continue;
  const difference = DIFFERENCES.find(
    (it) => it.names.includes(name) && it.accepts === accepts && it.texts.test(text),
  );
  if (difference) explained.push(difference);
  else fail(each, accepts ? "accepted" : "refused");
}
for (const difference of DIFFERENCES) {
  const { what, names, accepts, count } = difference;
  const found = explained.filter((other) => other === difference).length;
  console.log(
    `On purpose, ${names.join(" and ")}: ${what} is ${accepts ? "accepted" : "refused"} (${found})`,
  );
  if (found !== count) failures.push(`${what}: expected ${count} cases, found ${found}`);
}

// Each line must have the runtime's error or none, and the checker must not have fallen back.
const imports = `import type { IsExact } from "twintype/parsec"; import * as v from "twintype/validate"; import * as f from "twintype/validate/formats";`;
const lines = cases.map(({ name, text }) => {
  const literal = JSON.stringify(text);
  return `v.constant(f.${name}, ${literal}); true satisfies IsExact<typeof f.${name}, ${literal}>;`;
});
for (const compiler of compilers) {
  const { diagnostics } = await check(compiler, [imports, ...lines].join("\n"));
  for (const { line, message } of diagnostics) if (!cases[line - 2]) failures.push(message);
  cases.forEach((each, index) => {
    const found = diagnostics
      .filter(({ line }) => line === index + 2)
      .map(({ message }) => /Throw<"(.*)">/.exec(message)?.[1] ?? message)
      .join(" | ");
    if (found !== (messageOf(each) ?? "")) fail(each, `TypeScript ${compiler} says: ${found || "nothing"}`);
  });
}

for (const failure of failures) console.error(failure);
console.log(
  `${cases.length} strings: ${cases.length - explained.length} as the suite has them, ${explained.length} different on purpose, ${failures.length} failed`,
);
process.exitCode = failures.length > 0 || cases.length === 0 ? 1 : 0;
