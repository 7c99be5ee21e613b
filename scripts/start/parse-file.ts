import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { getSystemErrorMap } from "node:util";
import { codeFrame, ParseError } from "twintype/parsec";
import { parseJson } from "twintype/parsec/json";

function explain(error: unknown, file: string): string {
  if (error instanceof ParseError) return `${file}:${error.message}\n${codeFrame(error)}`;
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return `${file}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`;
}

/** Parses a JSON file and prints its value, or else prints the error and sets a failing exit code. */
export function parseFile(file: string): void {
  try {
    // npm runs a script in the package's folder, and notes where the user stood.
    const value = parseJson(readFileSync(resolve(process.env["INIT_CWD"] ?? "", file)));
    console.dir(value, { depth: null, maxArrayLength: null, maxStringLength: null });
  } catch (error) {
    console.error(explain(error, file));
    process.exitCode = 1;
  }
}
