import ts from "virtual:twintype/typescript";
import type { Outcome, Problem } from "../outcome.ts";
import { GRAMMAR, MAIN, service, write } from "./service.ts";

function problemsIn(file: string): Problem[] {
  return [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(
    ({ start = 0, length = 0, messageText }) => ({
      from: start,
      to: start + length,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }),
  );
}

/** The type of each constant of the main file, as text. */
function readTypes(): string[] {
  const program = service.getProgram()!;
  const checker = program.getTypeChecker();
  const flags =
    ts.TypeFormatFlags.NoTruncation |
    ts.TypeFormatFlags.InTypeAlias |
    ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  return program
    .getSourceFile(MAIN)!
    .statements.filter(ts.isVariableStatement)
    .map(({ declarationList }) => checker.getTypeAtLocation(declarationList.declarations[0]!.name))
    .map((type) => checker.typeToString(type, undefined, flags));
}

/** Places the `line:column:` of a compile error in the text. The editor ends every line with LF. */
function locate(text: string, message: string): Problem[] {
  const [, line, column] = /Throw<"(\d+):(\d+): /.exec(message) ?? [];
  if (line === undefined) return [];
  const above = text.split("\n").slice(0, Number(line) - 1);
  const from = above.reduce((sum, { length }) => sum + length + 1, Number(column) - 1);
  return [{ from, to: from + 1, message }];
}

function refusal(problems: Problem[]): Outcome {
  return { shown: problems.map(({ message }) => message).join("\n\n"), isError: true };
}

/** What the compiler makes of `parse(grammar, "text")`, with the text as a literal. */
export function infer(text: string): Outcome {
  const inGrammar = problemsIn(GRAMMAR);
  if (inGrammar.length > 0) return { ...refusal(inGrammar), inGrammar };

  const literal = JSON.stringify(text);
  write(
    MAIN,
    `import { type IsExact, parse } from "twintype/parsec";
    import grammar from "./grammar";
    type Context = typeof import("./grammar") extends { context: infer Given } ? Given : undefined;
    const value = parse(grammar, ${literal}, {} as { context: Context });
    declare const isExact: IsExact<typeof grammar, ${literal}, Context>;`,
  );
  const problems = problemsIn(MAIN);
  if (problems.length > 0)
    return { ...refusal(problems), inText: problems.flatMap(({ message }) => locate(text, message)) };

  const [value, isExact] = readTypes();
  return {
    shown: value!,
    isError: false,
    note: isExact === "true" ? "text checked" : "text not checked: the ordinary output type",
  };
}
