import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { getSystemErrorMap } from "node:util";
import { codeFrame, ParseError } from "twintype/parsec";
import { parseJson } from "twintype/parsec/json";

const { rawJSON } = JSON as unknown as { rawJSON(text: string): unknown };

/** `JSON.stringify` would write these numbers as `0` and `null`. */
function keepNumber(_key: string, value: unknown): unknown {
  if (Object.is(value, -0)) return rawJSON("-0");
  if (value === Infinity || value === -Infinity) return rawJSON(value > 0 ? "1e999" : "-1e999");
  return value;
}

function format(bytes: Uint8Array): string {
  const value = parseJson(bytes);
  try {
    return JSON.stringify(value, keepNumber, 2);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    console.error("The JSON is valid, but too deep or too large to indent. It follows as written.");
    return new TextDecoder().decode(bytes).trim();
  }
}

function explain(error: unknown, file: string): string {
  if (error instanceof ParseError) return `${file}:${error.message}\n${codeFrame(error)}`;
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return `${file}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`;
}

/** Parses a JSON file and prints its value, or else prints the error and sets a failing exit code. */
export function printJson(file: string): void {
  try {
    // npm runs a script in the package's folder, and notes where the user stood.
    console.log(format(readFileSync(resolve(process.env["INIT_CWD"] ?? "", file))));
  } catch (error) {
    console.error(explain(error, file));
    process.exitCode = 1;
  }
}
