// The command line.
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { compileJob, outputFor } from "./compile.ts";
import { declarationJob } from "./declaration.ts";
import type { Job } from "./job.ts";
import { jsonTypeJob } from "./json-type.ts";
import { Refusal } from "./refusal.ts";

export const HELP = `Usage: twintype FILE... [options]
       twintype compile MODULE... [options]

The first writes FILE.d.ts, which exports the text of FILE as a string literal type:

  twintype schema.graphql
  import type { Schema } from "./schema.graphql.js";

A GraphQL schema, or an introspection result in JSON, is written as tables for createGraphQL instead.

The second compiles the parsers that MODULE exports, to be imported in their place. For grammar.ts, it
writes grammar.compiled.js and grammar.compiled.d.ts:

  twintype compile grammar.ts
  import { route } from "./grammar.compiled.js";

Options:
  -o, --out PATH   Where to write, for one FILE or MODULE. For a FILE, "-" is standard output.
      --name NAME  The name of the type. The default comes from the name of FILE.
      --json       Write the exact type of the JSON value in FILE, in place of its text.
      --raw        Take the text as it is: keep its line ends, check nothing, convert no JSON.
      --check      Write nothing, and fail if a file is missing or out of date.
  -w, --watch      Keep running, and write again whenever an input changes.
  -h, --help       Show this text.

Exit status: 0 if all is well, 1 if a file fails or is out of date, 2 for a wrong command line.
`;

export const STANDARD_OUTPUT = "-";

export interface Options {
  mode: "help" | "write" | "check" | "watch";
  jobs: Job[];
}

// A capital letter rules out every reserved word.
const TYPE_NAME = /^\p{Lu}[\p{ID_Continue}$]*$/u;

/** "github-schema.graphql" gives "GithubSchema". A name that makes no identifier gives "Text". */
function typeNameFor(path: string): string {
  const [stem = ""] = basename(path).replace(/^\./, "").split(".");
  const words = stem.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const name = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
  return TYPE_NAME.test(name) ? name : "Text";
}

const FLAGS = {
  out: { type: "string", short: "o" },
  name: { type: "string" },
  json: { type: "boolean" },
  raw: { type: "boolean" },
  check: { type: "boolean" },
  watch: { type: "boolean", short: "w" },
  help: { type: "boolean", short: "h" },
} as const;

type Arguments = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>>;

function readArguments(args: string[]): Arguments {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new Refusal((error as Error).message.split(/\.\s/)[0]);
  }
}

function declarationJobs(inputs: string[], { out, name, json, raw = false }: Arguments["values"]): Job[] {
  if (json && raw) throw new Refusal("--json and --raw cannot be used together");
  if (out !== undefined && out !== STANDARD_OUTPUT && !/\.[cm]?ts$/.test(out))
    throw new Refusal(`--out must be a TypeScript file, such as schema.d.ts, but is '${out}'`);
  if (name !== undefined && !TYPE_NAME.test(name))
    throw new Refusal(`--name must be an identifier that starts with a capital letter, but is '${name}'`);
  const jobFor = json ? jsonTypeJob : declarationJob;
  return inputs.map((input) => jobFor(input, out ?? `${input}.d.ts`, name ?? typeNameFor(input), raw));
}

function compileJobs(inputs: string[], { out, name, json, raw }: Arguments["values"]): Job[] {
  if (json) throw new Refusal("compile does not take --json");
  if (name !== undefined || raw) throw new Refusal("compile takes neither --name nor --raw");
  if (out !== undefined && !/(?<!\.d)\.[cm]?ts$|\.m?js$/.test(out))
    throw new Refusal(
      `--out must be a module, such as grammar.compiled.ts or grammar.compiled.js, but is '${out}'`,
    );
  return inputs.map((input) => compileJob(input, out ?? outputFor(input)));
}

export function readOptions(args: string[]): Options {
  const { values, positionals } = readArguments(args);
  const { out, check, watch, help } = values;
  if (help) return { mode: "help", jobs: [] };

  const isCompile = positionals[0] === "compile";
  const inputs = positionals.slice(isCompile ? 1 : 0);
  if (inputs.length === 0) throw new Refusal("name at least one file");
  if (check && watch) throw new Refusal("--check and --watch cannot be used together");
  if (out !== undefined && inputs.length > 1)
    throw new Refusal("--out takes one file, but there are several");
  if (out === STANDARD_OUTPUT && (check || watch))
    throw new Refusal("--check and --watch need a file for --out");

  const jobs = (isCompile ? compileJobs : declarationJobs)(inputs, values);
  if (out !== undefined && resolve(out) === resolve(inputs[0]!))
    throw new Refusal("--out is the file to read");
  return {
    mode:
      check ? "check"
      : watch ? "watch"
      : "write",
    jobs,
  };
}
