// The memory that TypeScript 7 needs for one query, as its schema grows.
import { twintypeSetUp, typing } from "../../type-tests/graphql/programs.ts";
import { check } from "../../type-tests/harness/index.ts";

export interface Memory {
  schemaMb: number;
  checkerMb: number;
}

/** One type, in which each field has a description and ten described arguments. */
function schemaOf(fields: number): string {
  const words = "Some words about it, as a real schema has them. ".repeat(2);
  const args = Array.from({ length: 10 }, (_, index) => `    """${words}"""\n    a${index}: Int\n`).join("");
  const each = Array.from(
    { length: fields },
    (_, index) => `  """${words}"""\n  f${index}(\n${args}  ): ID\n`,
  );
  return `type Query {\n${each.join("")}}\n`;
}

export async function measureMemory(fields: number): Promise<Memory> {
  const schema = schemaOf(fields);
  const { diagnostics, memoryMegabytes } = await check("7", typing(twintypeSetUp(schema), ["{ f7(a1: 1) }"]));
  if (diagnostics[0]) throw new Error(diagnostics[0].message);
  return { schemaMb: Number((schema.length / 1e6).toFixed(1)), checkerMb: Math.round(memoryMegabytes) };
}
