// What GraphQL literals cost the type checker, beside gql.tada.
import { createRequire } from "node:module";
import { buildSchema, introspectionFromSchema } from "graphql";
import { execute } from "../../type-tests/graphql/execution.ts";
import { library } from "../../type-tests/graphql/library.ts";
import { parsing, wideQuery } from "../../type-tests/graphql/programs.ts";
import { check, type Compiler } from "../../type-tests/harness/index.ts";

export interface Cost {
  name: string;
  /** Over those of the same program on a small text. `null` if the compiler gave an error. */
  perCharacter: number | null;
  instantiations: number | null;
  seconds: number | null;
  megabytes: number | null;
}

type Program = (text: string) => string;

const literal = JSON.stringify;
const schema = buildSchema(library);

/** gql.tada cannot read a schema, so it is given the file that its command line would generate. */
function generatedForTada(): string {
  const internal = createRequire(import.meta.resolve("gql.tada"))("@gql.tada/internal");
  return internal.preprocessIntrospection(internal.minifyIntrospection(introspectionFromSchema(schema)));
}

/** Assigns a real answer to the result type, which makes the compiler work all of that type out. */
function typing(setUp: string): Program {
  return (query) => `${setUp}
const document = gql(${literal(query)});
type Data = ReturnType<NonNullable<typeof document.__apiType>>;
export const data: Data = ${literal(execute(schema, query, 0))};
export const isTyped: string extends keyof Data ? false : "book0" extends keyof Data ? true : false = true;`;
}

const tasks: Record<string, Record<string, Program>> = {
  parsing: {
    twintype: parsing,
    "gql.tada": (query) => `import type { parseDocument } from "gql.tada";
type Tree = parseDocument<${literal(query)}>;
export const isExact: Tree["definitions"]["length"] = 1;`,
  },
  typing: {
    twintype: typing(`import { createGraphQL } from "twintype/parsec/graphql";
const gql = createGraphQL<${literal(library)}>();`),
    "gql.tada": typing(`import { initGraphQLTada } from "gql.tada";
type Introspection = ${generatedForTada()};
const gql = initGraphQLTada<{ introspection: Introspection }>();`),
  },
};

async function measure(compiler: Compiler, name: string, program: Program, texts: string[]): Promise<Cost[]> {
  const rows: Cost[] = [];
  for (const text of texts) {
    const attempt = await check(compiler, program(text), { workspace: "bench" }).catch(() => undefined);
    const report = attempt?.diagnostics.length === 0 ? attempt : undefined;
    const fixed = rows[0]?.instantiations;
    if (!report && !fixed)
      throw new Error(`${name} fails on a small text: ${attempt?.diagnostics[0]?.message}`);
    rows.push({
      name: `${name}, ${(text.length / 1000).toFixed(1)} KB`,
      perCharacter:
        report && fixed ?
          Math.round((report.instantiations - fixed) / (text.length - texts[0]!.length))
        : null,
      instantiations: report?.instantiations ?? null,
      seconds: report?.checkSeconds ?? null,
      megabytes: report ? Math.round(report.memoryMegabytes) : null,
    });
  }
  return rows;
}

/** A table for each task. `schemas` are texts that only Twintype is asked to parse. */
export async function measureCost(compiler: Compiler, schemas: string[]): Promise<Record<string, Cost[]>> {
  const queries = [1, 7, 20, 60, 120].map(wideQuery);
  const tables: Record<string, Cost[]> = {};
  for (const [task, programs] of Object.entries(tasks)) {
    const rows: Cost[] = (tables[task] = []);
    for (const [name, program] of Object.entries(programs))
      rows.push(...(await measure(compiler, name, program, queries)));
  }
  tables["schemas"] = await measure(compiler, "twintype", parsing, [library, ...schemas]);
  return tables;
}
