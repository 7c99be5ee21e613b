// The programs whose cost is measured: the budget test holds Twintype's, and the benchmark compares them with others.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compileModule } from "../../packages/parsec/src/compiler/index.ts";
import {
  check,
  type Compiler,
  emitDeclarations,
  type ProjectOptions,
  repositoryRoot,
} from "../harness/index.ts";
import * as literals from "./literals.ts";

/** One library on one language. */
export interface Subject {
  /** The files beside `main.ts`. */
  files: Record<string, string>;
  /** The start of `main.ts`. */
  prelude: string;
  /** A statement that makes the checker work out, and compare, the type of one literal. */
  use(index: number): string;
  options: ProjectOptions;
  /** How many literals the cost is measured on, where 200 would take too long. */
  sampleSize?: number | undefined;
}

const OPTIONS: ProjectOptions = { workspace: "bench", compilerOptions: { lib: ["es2023", "dom"] } };
const quote = JSON.stringify;

function readSources(folder: string, names: string[]): Record<string, string> {
  return Object.fromEntries(
    names.map((name) => [name, readFileSync(join(repositoryRoot, folder, name), "utf8")]),
  );
}

function sourcesOf(example: string): Record<string, string> {
  const folder = join("examples", example);
  const names = readdirSync(join(repositoryRoot, folder)).filter((name) => /(?<!\.test)\.ts$/.test(name));
  return readSources(folder, names);
}

export interface Port {
  folder: string;
  use: Subject["use"];
  prelude: string;
  sampleSize?: number;
  /** A replacement that makes a use malformed, as it is while typing. */
  typo: [old: string, replacement: string];
  /**
   * The package that it replaces, if that has types for literals, and a prelude that gives them the same names. One
   * that takes a chain of calls in place of one literal has a `use` of its own.
   */
  original?: { name: string; prelude: string; use?: Subject["use"] };
}

function rowsOfQuery(index: number): string {
  const [user, post] = literals.query(index).keys;
  return `{ id: number; ${user}: string; ${post}: string | null }[]`;
}

const OPTIONS_OF_COMMAND = "{ port?: number | undefined; dryRun?: boolean; files: string[] }";

export const PORTS: Record<string, Port> = {
  "Express routes": {
    folder: "express-routes",
    typo: ['/:id"', '/:"'],
    use: (index) =>
      `export const v${index}: { id: string } | undefined = route(${quote(literals.route(index))}).match("");`,
    prelude: `import { route } from "./index.ts";`,
    original: {
      name: "@types/express",
      prelude: `import type { RouteParameters } from "express-serve-static-core";
declare function route<Text extends string>(text: Text): { match(path: string): RouteParameters<Text> | undefined };`,
    },
  },
  "CSS selectors": {
    folder: "css-selectors",
    typo: [", button.", ", button[."],
    use: (index) =>
      `export const v${index}: HTMLAnchorElement | HTMLButtonElement | null = query(document, ${quote(literals.selector(index))});`,
    prelude: `import { query } from "./index.ts";`,
    original: {
      name: "typed-query-selector",
      prelude: `import type { ParseSelector } from "typed-query-selector/parser.js";
declare function query<Text extends string>(root: ParentNode, text: Text): ParseSelector<Text> | null;`,
    },
  },
  "PostgREST select": {
    folder: "postgrest-select",
    typo: ["comments(body)", "comments(body"],
    // The members of a row are worked out only when they are read, which comparing it with JSON does.
    use: (index) =>
      `export const v${index}: Json = await db.select("posts", ${quote(literals.select(index))});`,
    prelude: `import type { Client, Json } from "./index.ts";
import type { Database } from "./sample-database.ts";
declare const db: Client<Database>;`,
    original: {
      name: "@supabase/postgrest-js",
      prelude: `import type { UnstableGetResult } from "@supabase/postgrest-js";
import type { Json } from "./index.ts";
import type { Database } from "./sample-database.ts";
type Posts = Database["public"]["Tables"]["posts"];
type Row<Text extends string> = UnstableGetResult<Database["public"], Posts["Row"], "posts", Posts["Relationships"], Text, {}>;
declare const db: { select<Text extends string>(table: "posts", text: Text): Promise<Row<Text>[]> };`,
    },
  },
  "ICU messages": {
    folder: "icu-messages",
    typo: ["short}", "short"],
    use: (index) => `format(${quote(literals.message(index))}, { name: "", count: 1, day: 0 });`,
    prelude: `import { format } from "./index.ts";`,
  },
  SQL: {
    folder: "sql",
    typo: ["p.title", "p."],
    sampleSize: 20,
    use: (index) =>
      `export const v${index}: ${rowsOfQuery(index)} = db.query(${quote(literals.query(index).text)}, { least: 1 });`,
    prelude: `import type { Database } from "./database.ts";
declare const db: Database<{ users: { id: "number"; name: "text" }; posts: { id: "number"; author: "number"; title: "text" } }>;`,
    original: {
      name: "kysely",
      prelude: `import type { Kysely } from "kysely";
declare const db: Kysely<{ users: { id: number; name: string }; posts: { id: number; author: number; title: string } }>;`,
      use(index) {
        const [user, post] = literals.query(index).keys;
        return `export const v${index}: ${rowsOfQuery(index)} = await db.selectFrom("users as u")
  .leftJoin("posts as p", "p.author", "u.id").select(["u.id", "u.name as ${user}", "p.title as ${post}"])
  .where("u.id", ">", 1).limit(${index}).execute();`;
      },
    },
  },
  Definitions: {
    folder: "definitions",
    typo: ['| null")', '| ")'],
    use: (index) =>
      `export const v${index}: (string | ${index})[] | string | number | null = define(${quote(literals.definition(index))}).assert(0);`,
    prelude: `import { define } from "./index.ts";`,
    original: { name: "ArkType", prelude: `import { type as define } from "arktype";` },
  },
  "Usage strings": {
    folder: "usage",
    typo: ["--dry-run", "--"],
    use: (index) =>
      `export const v${index}: ${OPTIONS_OF_COMMAND} = command(${quote(`${literals.flags(index).join(" ")} [files...]`)}).read([]);`,
    prelude: `import { command } from "./index.ts";`,
    original: {
      name: "@commander-js/extra-typings",
      prelude: `import { Command } from "@commander-js/extra-typings";`,
      use(index) {
        const options = literals
          .flags(index)
          .map((flag) => `.option(${quote(flag)}${flag.endsWith("<number>") ? ', "", parseFloat' : ""})`);
        return `const c${index} = new Command()${options.join("")}.argument("[files...]").parse([]);
export const v${index}: ${OPTIONS_OF_COMMAND} = { ...c${index}.opts(), files: c${index}.processedArgs[0] };`;
      },
    },
  },
};

/** An example's declarations, which is how its users would get it, and how the originals come. */
export async function portSubject({ folder, use, prelude, sampleSize }: Port): Promise<Subject> {
  const files = await emitDeclarations("7", sourcesOf(folder), OPTIONS);
  return { files, prelude, use, options: OPTIONS, sampleSize };
}

/** The same, after `twintype compile` and with the imports of the grammar changed. */
export async function compiledSubject({ folder, use, prelude, sampleSize }: Port): Promise<Subject> {
  const grammar = join(repositoryRoot, "examples", folder, "grammar.ts");
  const output = grammar.replace(/ts$/, "compiled.js");
  const { declaration } = await compileModule(grammar, { output, typescript: "typescript-7" });
  const compiled = { "grammar.compiled.d.ts": declaration };
  const sources = Object.entries(sourcesOf(folder)).map(([name, text]): [string, string] => [
    name,
    text.replaceAll('"./grammar.ts"', '"./grammar.compiled.js"'),
  ]);
  const files = await emitDeclarations("7", { ...Object.fromEntries(sources), ...compiled }, OPTIONS);
  return { files: { ...files, ...compiled }, prelude, use, options: OPTIONS, sampleSize };
}

/** Grammars that are defined in the project itself, with a literal for each, and a type that only its exact value fits. */
export const PLAIN_GRAMMARS = {
  routes: [literals.route, "{ 5: { name: 'id' } }"],
  selectors: [literals.selector, "{ 1: [{ tag: 'button' }] }"],
  signatures: [literals.signature, "{ mutability: 'view' }"],
  selects: [literals.select, "{ 0: { name: 'id' } }"],
} as const;

export function plainSubject(name: keyof typeof PLAIN_GRAMMARS): Subject {
  const [literal, type] = PLAIN_GRAMMARS[name];
  return {
    files: readSources("type-tests/costs/grammars", [`${name}.ts`]),
    prelude: `import { parse } from "twintype/parsec";\nimport { grammar } from "./${name}.ts";`,
    use: (index) => `export const v${index}: ${type} = parse(grammar, ${quote(literal(index))});`,
    options: {},
  };
}

export function programOf({ files, prelude, use }: Subject, literalCount: number): Record<string, string> {
  return {
    ...files,
    "main.ts": [prelude, ...Array.from({ length: literalCount }, (_, index) => use(index))].join("\n"),
  };
}

export interface Cost {
  /** The instantiations for a program with one literal. */
  first: number;
  /** The mean for each of the others in a program of `sampleSize`. */
  further: number;
}

export async function costOf(subject: Subject, compiler: Compiler = "7"): Promise<Cost> {
  async function count(literalCount: number): Promise<number> {
    const { diagnostics, instantiations } = await check(
      compiler,
      programOf(subject, literalCount),
      subject.options,
    );
    if (diagnostics[0]) throw new Error(`${subject.use(0)}\n${diagnostics[0].message.slice(0, 1000)}`);
    return instantiations;
  }
  const { sampleSize = 200 } = subject;
  const first = await count(1);
  return { first, further: Math.round(((await count(sampleSize)) - first) / (sampleSize - 1)) };
}
