import ts from "virtual:twintype/typescript";
import type { Outcome, Problem } from "../outcome.ts";
import { GRAMMAR, MAIN, service, write } from "./service.ts";

/** The errors that say that something "implicitly has type 'any'", which mostly follow from another. */
function isImplicitAny({ code }: ts.Diagnostic): boolean {
  return code >= 7000 && code < 8000;
}

/** The likeliest cause comes first. */
function problemsIn(file: string): Problem[] {
  const semantic = service.getSemanticDiagnostics(file);
  return [
    ...service.getSyntacticDiagnostics(file),
    ...semantic.filter((found) => !isImplicitAny(found)),
    ...semantic.filter(isImplicitAny),
  ].map(({ start = 0, length = 0, messageText }) => ({
    from: start,
    to: start + length,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

/** The type of a constant of the main file, as text. */
function readType(name: string): string {
  const program = service.getProgram()!;
  const checker = program.getTypeChecker();
  const flags =
    ts.TypeFormatFlags.NoTruncation |
    ts.TypeFormatFlags.InTypeAlias |
    ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const constant = checker.resolveName(name, program.getSourceFile(MAIN), ts.SymbolFlags.Variable, true)!;
  return checker.typeToString(checker.getTypeOfSymbol(constant), undefined, flags);
}

/** Places the `line:column:` of a compile error in the text. The editor ends every line with LF. */
function locate(text: string, message: string): Problem[] {
  const [, line, column] = /Throw<"(\d+):(\d+): /.exec(message) ?? [];
  if (line === undefined) return [];
  const above = text.split("\n").slice(0, Number(line) - 1);
  const from = above.reduce((sum, { length }) => sum + length + 1, Number(column) - 1);
  return [{ from, to: from + 1, message }];
}

/** One mistake, such as a missing import, can cause many errors. All are underlined, and the first is told. */
function refuseGrammar(inGrammar: Problem[]): Outcome {
  const { from, message } = inGrammar[0]!;
  const { line } = service.getProgram()!.getSourceFile(GRAMMAR)!.getLineAndCharacterOfPosition(from);
  return { shown: `Grammar, line ${line + 1}: ${message}`, isError: true, inGrammar };
}

function writeMain(text: string, more = ""): void {
  const literal = JSON.stringify(text);
  write(
    MAIN,
    `import { type Declared, type Field, type Fields, type IsExact, parse } from "twintype/parsec";
    import grammar from "./grammar";
    type Context = typeof import("./grammar") extends { context: infer Given } ? Given : undefined;
    const value = parse(grammar, ${literal}, {} as { context: Context });
    declare const isExact: IsExact<typeof grammar, ${literal}, Context>;
    ${more}`,
  );
}

/** `Spelt` writes each field out as the object that it is at run time. */
const DECLARATIONS = `type Spelt<T> =
      T extends readonly unknown[] | Record<string, unknown> | Field<unknown, unknown> ? { [K in keyof T]: Spelt<T[K]> } : T;
    declare const spelt: Spelt<typeof value>;
    declare const fields: Fields<typeof value>;
    declare const declared: Declared<typeof value>;`;

/** The point of a value that holds a `field` or an `ofType` is the type that it declares. */
function readDeclared(text: string, valueType: string): Pick<Outcome, "shown" | "valueType"> {
  if (!/\b(?:OfType|Field|FieldOf)</.test(valueType)) return { shown: valueType };
  writeMain(text, DECLARATIONS);
  const fields = readType("fields");
  const shown = fields === "{}" ? readType("declared") : fields;
  return shown === valueType ? { shown } : { shown, valueType: readType("spelt") };
}

/** What the compiler makes of `parse(grammar, "text")`, with the text as a literal. */
export function infer(text: string): Outcome {
  const inGrammar = problemsIn(GRAMMAR);
  if (inGrammar.length > 0) return refuseGrammar(inGrammar);

  writeMain(text);
  const [problem] = problemsIn(MAIN);
  if (problem) return { shown: problem.message, isError: true, inText: locate(text, problem.message) };

  const valueType = readType("value");
  if (readType("isExact") !== "true")
    return { shown: valueType, isError: false, note: "text not checked: the ordinary output type" };
  return { ...readDeclared(text, valueType), isError: false, note: "text checked" };
}
