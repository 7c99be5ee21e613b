import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect, styleText } from "node:util";
import { codeFrame, parse, safeParse } from "twintype/parsec";
import ts from "typescript";
import { openEditor } from "../../type-tests/harness/editor.ts";
import { element } from "./grammar.ts";

const VALID: string = "(01(2))";
const MALFORMED: string = "(01(2)";

function show(heading: string, body: string): void {
  console.log(`${styleText("bold", heading)}\n\n${body.trimEnd().replace(/^(?=.)/gm, "  ")}\n`);
}

function callOn(text: string): string {
  return `parse(element, ${JSON.stringify(text)})`;
}

/** Gives one grammar and two texts to the runtime and to the real compiler, and prints what each says. */
export function demonstrate(): void {
  const grammar = readFileSync(join(import.meta.dirname, "grammar.ts"), "utf8");
  show("One grammar", grammar);
  show(`At run time, ${callOn(VALID)} gives the value`, inspect(parse(element, VALID), { depth: null }));

  const editor = openEditor(`${grammar}
    import { parse } from "twintype/parsec";
    const value = ${callOn(VALID)};
    ${callOn(MALFORMED)};`);
  try {
    show(`TypeScript ${ts.version} infers its type`, editor.hover("value"));
    show(`${callOn(MALFORMED)} does not compile`, editor.errors().join("\n"));
  } finally {
    editor.close();
  }

  const result = safeParse(element, MALFORMED);
  if (!result.ok)
    show("The runtime stops at the same place", `${result.error.message}\n${codeFrame(result.error)}`);
  console.log("To parse a JSON file of your own: npm start -- FILE");
}
