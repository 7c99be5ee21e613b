// `--json`: a JSON file's value, written as its exact type.
import { dirname, relative, sep } from "node:path";
import { ParseError } from "../index.ts";
import { type JsonValue, parseJson } from "../languages/json/index.ts";
import { describe } from "./contents.ts";
import { BANNER, escapeFragile, headingFor } from "./declaration.ts";
import { readBytes } from "./files.ts";
import type { Job, Product } from "./job.ts";
import { Refusal } from "./refusal.ts";

/** Config files have comments. A compiler reads a type by recursion, and runs out of stack some hundreds of levels down. */
const READING = { comments: true, trailingCommas: true, maxDepth: 200 } as const;

const quoted = (text: string): string => escapeFragile(JSON.stringify(text));

function typeOf(value: JsonValue, margin: string): string {
  if (typeof value === "string") return quoted(value);
  // Such a number is `Infinity` when it is read, which has no literal type.
  if (typeof value === "number" && !Number.isFinite(value)) return "number";
  if (typeof value !== "object" || value === null) return String(value);
  // Each member has a line, so a change to one of them is one line of a diff.
  const inner = `${margin}  `;
  const isList = Array.isArray(value);
  const lines = Object.entries(value).map(([key, member]) =>
    isList ? `\n${inner}${typeOf(member, inner)},` : `\n${inner}${quoted(key)}: ${typeOf(member, inner)};`,
  );
  const body = lines.length === 0 ? "" : `${lines.join("")}\n${margin}`;
  return isList ? `[${body}]` : `{${body}}`;
}

/** As for any other reader of the file, the last of a repeated key wins. But it is likely a mistake, so it gets a remark. */
function read(path: string, bytes: Uint8Array): { value: JsonValue; remarks: string[] } {
  try {
    return { value: parseJson(bytes, { ...READING, uniqueKeys: true }), remarks: [] };
  } catch (error) {
    if (!(error instanceof ParseError && error.problem)) throw new Refusal(describe(path, error));
    return {
      value: parseJson(bytes, READING),
      remarks: [`${path}:${error.message}: its last value is used`],
    };
  }
}

/** The job that gives the value of the JSON file `input` as the type `typeName`. */
export function jsonTypeJob(input: string, output: string, typeName: string): Job {
  function produce(): Product {
    const { value, remarks } = read(input, readBytes(input));
    const heading = headingFor(relative(dirname(output), input).replaceAll(sep, "/"));
    const text = `${heading}\nexport type ${typeName} = ${typeOf(value, "")};\n`;
    return { files: [{ path: output, text }], summary: `type ${typeName}`, remarks };
  }
  return { banner: BANNER, inputs: () => [input], produce };
}
