// Most statements of an example make no claim about their type (`//=> T`), and yet users rely on it.
// This writes those claims down, as the compiler infers them from the release.
import { join } from "node:path";
import ts from "typescript";
import { createProject, type ProjectOptions } from "../../type-tests/harness/project.ts";
import type { Exports } from "./exports.ts";

/** A longer type is nearly always that of a whole grammar. What it parses is claimed on later lines. */
const LONGEST_CLAIM = 400;
const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.UseFullyQualifiedType;

/** The node whose type a claim after the statement is about. */
function subjectOf(statement: ts.Statement): ts.Node | undefined {
  if (ts.isExpressionStatement(statement)) return statement.expression;
  if (ts.isTypeAliasDeclaration(statement)) return statement.typeParameters ? undefined : statement.name;
  if (!ts.isVariableStatement(statement)) return undefined;
  const { name, type } = statement.declarationList.declarations[0]!;
  return ts.isIdentifier(name) && !type ? name : undefined;
}

/** The compiler imports a type from the file that declares it. A user has to go through an entry point. */
function throughEntryPoints(type: string, exports: Exports): string {
  return type.replace(/import\("([^"]*)"[^)]*\)\.(\w+)/g, (whole, path: string, name: string) => {
    const home = /(?:packages|twintype)\/(types|parsec|validate)\b/.exec(path)?.[1];
    if (home === undefined) return whole;
    const offering = Object.keys(exports).filter(
      (entryPoint) => entryPoint.startsWith("twintype/") && exports[entryPoint]!.types.includes(name),
    );
    const chosen = offering.find((entryPoint) => entryPoint.includes(`/${home}`)) ?? offering[0];
    // A private type keeps its bare name. That doesn't compile, so the claim is dropped.
    return chosen === undefined ? name : `import("${chosen}").${name}`;
  });
}

/** The type to claim at the end of each line, by the line's index. */
function claimsIn(source: ts.SourceFile, checker: ts.TypeChecker, exports: Exports): Map<number, string> {
  const claims = new Map<number, string>();
  for (const statement of source.statements) {
    const subject = subjectOf(statement);
    const after = source.text.slice(statement.end);
    const endsItsLine = /^ *(?:\n|$)/.test(after);
    const isClaimed = /^\s*\/\/(?:=>|!) /.test(after) || statement.getText().includes("//! ");
    if (!subject || !endsItsLine || isClaimed) continue;
    const printed = checker.typeToString(checker.getTypeAtLocation(subject), statement, FORMAT);
    const type = throughEntryPoints(printed, exports);
    if (type === "void" || type.length > LONGEST_CLAIM) continue;
    claims.set(source.getLineAndCharacterOfPosition(statement.end).line, type);
  }
  return claims;
}

/** The examples, with a claim after each top-level statement that had none. No line moves. */
export function inferClaims(texts: string[], exports: Exports, settings: ProjectOptions): string[] {
  const project = createProject(Object.fromEntries(texts.map((text, at) => [`${at}.ts`, text])), settings);
  try {
    const { config } = ts.readConfigFile(join(project.folder, "tsconfig.json"), ts.sys.readFile);
    const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, project.folder);
    const program = ts.createProgram(fileNames, options);
    return texts.map((text, at) => {
      const source = program.getSourceFile(join(project.folder, `${at}.ts`))!;
      const claims = claimsIn(source, program.getTypeChecker(), exports);
      return text
        .split("\n")
        .map((line, index) => (claims.has(index) ? `${line} //=> ${claims.get(index)}` : line))
        .join("\n");
    });
  } finally {
    project.remove();
  }
}
