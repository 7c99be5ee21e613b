import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect, styleText } from "node:util";
import { codeFrame, parse, safeParse } from "twintype/parsec";
import ts from "typescript";
import { openEditor } from "../../type-tests/harness/editor.ts";
import { route } from "./grammar.ts";

const VALID: string = "/users/:id{/:tab}";
const MALFORMED: string = "/users/:/posts";

function show(heading: string, body: string): void {
  console.log(`${styleText("bold", heading)}\n\n${body.trimEnd().replace(/^(?=.)/gm, "  ")}\n`);
}

function callOn(text: string): string {
  return `parse(route, ${JSON.stringify(text)})`;
}

/** Gives one grammar and two routes to the runtime and to the real compiler, and prints what each says. */
export function demonstrate(): void {
  const grammar = readFileSync(join(import.meta.dirname, "grammar.ts"), "utf8");
  show("One grammar", grammar);
  show(
    `At run time, ${callOn(VALID)} gives the route's parts`,
    inspect(parse(route, VALID), { depth: null }),
  );

  const editor = openEditor(`${grammar}
    const parts = p.${callOn(VALID)};
    declare const params: p.Fields<typeof parts>;
    p.${callOn(MALFORMED)};`);
  try {
    show(`TypeScript ${ts.version} reads the same text, and knows its params`, editor.hover("params"));
    show(`A typo does not compile: ${callOn(MALFORMED)}`, editor.errors().join("\n"));
  } finally {
    editor.close();
  }

  const result = safeParse(route, MALFORMED);
  if (!result.ok)
    show("The runtime stops at the same place", `${result.error.message}\n${codeFrame(result.error)}`);
  console.log("To parse a JSON file of your own: npm start -- FILE");
}
