// The command line.
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Refusal } from "./refusal.ts";

export const HELP = `Usage: twintype FILE... [options]

Writes FILE.d.ts, which exports the text of FILE as a string literal type:

  twintype schema.graphql
  import type { Schema } from "./schema.graphql.js";

A GraphQL introspection result in JSON is written as the schema that it describes.

Options:
  -o, --out PATH   Where to write, for one FILE. "-" is standard output.
      --name NAME  The name of the type. The default comes from the name of FILE.
      --raw        Take the text as it is: keep its line ends, check nothing, convert no JSON.
      --check      Write nothing, and fail if a declaration is missing or out of date.
  -w, --watch      Keep running, and write again whenever a FILE changes.
  -h, --help       Show this text.

Exit status: 0 if all is well, 1 if a file fails or is out of date, 2 for a wrong command line.
`;

export const STANDARD_OUTPUT = "-";

/** One file to make a declaration for. */
export interface Job {
  input: string;
  output: string;
  typeName: string;
  isRaw: boolean;
}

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

export function readOptions(args: string[]): Options {
  const { values, positionals } = readArguments(args);
  const { out, name, raw = false, check, watch, help } = values;
  if (help) return { mode: "help", jobs: [] };

  if (positionals.length === 0) throw new Refusal("name at least one file");
  if (check && watch) throw new Refusal("--check and --watch cannot be used together");
  if (out !== undefined && positionals.length > 1)
    throw new Refusal("--out takes one file, but there are several");
  if (out === STANDARD_OUTPUT && (check || watch))
    throw new Refusal("--check and --watch need a file for --out");
  if (out !== undefined && out !== STANDARD_OUTPUT && !/\.[cm]?ts$/.test(out))
    throw new Refusal(`--out must be a TypeScript file, such as schema.d.ts, but is '${out}'`);
  if (name !== undefined && !TYPE_NAME.test(name))
    throw new Refusal(`--name must be an identifier that starts with a capital letter, but is '${name}'`);

  const jobs = positionals.map((input) => ({
    input,
    output: out ?? `${input}.d.ts`,
    typeName: name ?? typeNameFor(input),
    isRaw: raw,
  }));
  if (out !== undefined && resolve(out) === resolve(positionals[0]!))
    throw new Refusal("--out is the file to read");
  return {
    mode:
      check ? "check"
      : watch ? "watch"
      : "write",
    jobs,
  };
}
