import ts from "typescript";

/** `//=> T` claims that a type is exactly T. `//! text` claims that its line has an error containing the text. */
export interface Claim {
  kind: "type" | "error";
  text: string;
  /** Starts at 1. */
  line: number;
  offset: number;
}

const CLAIM = /(?<=^|\s)\/\/(=>|!) (.+)$/gm;

/** Identity, not assignability, so that `any` and `never` match only themselves. */
const EXACTLY = `type $Exactly<Actual, Claimed> =
  (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Claimed ? 1 : 2 ? "the claim" : { actual: Actual };`;

export function readClaims(code: string): Claim[] {
  return [...code.matchAll(CLAIM)].map(({ 1: mark, 2: text, index }) => ({
    kind: mark === "!" ? "error" : "type",
    text: text!.trim(),
    line: code.slice(0, index).split("\n").length,
    offset: index,
  }));
}

/** The innermost statement that only white space separates from `offset`. */
function statementBefore(node: ts.Node, end: number): ts.Node | undefined {
  const inner = node.forEachChild((child) =>
    child.pos < end && end <= child.end ? statementBefore(child, end) : undefined,
  );
  return inner ?? (ts.isStatement(node) && node.end === end ? node : undefined);
}

/** A statement, rewritten if need be so that it names its result, and the type of that result. */
function subjectOf(statement: ts.Node | undefined, line: number): { code: string; type: string } | undefined {
  if (statement === undefined) return undefined;
  const code = statement.getText();
  if (ts.isTypeAliasDeclaration(statement)) return { code, type: statement.name.text };
  if (ts.isExpressionStatement(statement))
    return { code: `const $value${line} = ${code}`, type: `typeof $value${line}` };
  const name =
    ts.isVariableStatement(statement) ? statement.declarationList.declarations[0]?.name : undefined;
  return name && ts.isIdentifier(name) ? { code, type: `typeof ${name.text}` } : undefined;
}

/** Turns each claim about a type into code that compiles only if it holds. No line moves. */
export function assertClaims(code: string): string {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  for (const { kind, text, line, offset } of readClaims(code).reverse()) {
    if (kind !== "type") continue;
    const end = code.slice(0, offset).trimEnd().length;
    const statement = statementBefore(source, end);
    const subject = subjectOf(statement, line);
    const checked =
      subject ?
        `${subject.code}; "the claim" satisfies $Exactly<${subject.type}, ${text}>;`
      : `; "//=> must follow a type alias, one named variable, or an expression" satisfies never;`;
    code = code.slice(0, subject ? statement!.getStart() : end) + checked + code.slice(end);
  }
  return `${code}\n${EXACTLY}\n`;
}
