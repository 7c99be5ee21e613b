import { join, relative } from "node:path";
import ts from "typescript";
import { repositoryRoot } from "../../type-tests/harness/project.ts";
import { listEntryPoints } from "./entry-points.ts";

export interface Export {
  name: string;
  /** Where it is declared, from the root of the repository. */
  file: string;
  /** As a declaration file has them: one for each overload, or for a type and a value of one name. */
  declarations: ts.Statement[];
  /** The doc comments, without their margins. */
  comment: string;
}

/** A program of some source files, set up to emit declarations. */
function createProgram(files: string[]): ts.Program {
  const { config } = ts.readConfigFile(join(repositoryRoot, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, repositoryRoot);
  return ts.createProgram(files, {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
}

function emitDeclarations(program: ts.Program, source: ts.SourceFile): ts.SourceFile {
  let text = "";
  program.emit(source, (_name, emitted) => (text = emitted));
  return ts.createSourceFile("emitted.d.ts", text, ts.ScriptTarget.Latest, true);
}

function declares(statement: ts.Statement, name: string): boolean {
  const declared = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return declared.some((node) => ts.getNameOfDeclaration(node as ts.Declaration)?.getText() === name);
}

function commentOf(statement: ts.Statement): string {
  const trivia = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
  const [, inside = ""] = /^[^]*\/\*\*\s([^]*)\*\/\s*$/.exec(trivia) ?? [];
  return inside.replace(/^ *\* ?/gm, "").trim();
}

/** The exports of each entry point, sorted by name. They are read from the source, so no build is needed. */
export function readExports(): Map<string, Export[]> {
  const entryPoints = listEntryPoints();
  const program = createProgram(entryPoints.map(({ source }) => source));
  const checker = program.getTypeChecker();
  const emitted = new Map<ts.SourceFile, ts.SourceFile>();

  function describe(exported: ts.Symbol): Export {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const source = symbol.declarations?.[0]?.getSourceFile();
    if (source === undefined) throw new Error(`The export ${exported.name} is not declared`);
    if (!emitted.has(source)) emitted.set(source, emitDeclarations(program, source));
    const declarations = emitted
      .get(source)!
      .statements.filter((statement) => declares(statement, symbol.name));
    if (declarations.length === 0)
      throw new Error(`${source.fileName} emits no declaration of ${symbol.name}`);
    const comment = declarations.map(commentOf).filter(Boolean).join("\n\n");
    return { name: exported.name, file: relative(repositoryRoot, source.fileName), declarations, comment };
  }

  return new Map(
    entryPoints.map(({ name, source }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(source)!)!;
      const exports = checker.getExportsOfModule(module).map(describe);
      return [name, exports.sort((a, b) => a.name.localeCompare(b.name, "en"))];
    }),
  );
}

const printer = ts.createPrinter({ removeComments: true });

/** A declaration on one line, with no comment and no `export declare` before it. */
export function printDeclaration(statement: ts.Statement): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/(?<=\[)\n\s*|\n\s*(?=\])/g, "")
    .replace(/\n\s*/g, " ")
    .replace(/^(?:export )?(?:declare )?/, "");
}
