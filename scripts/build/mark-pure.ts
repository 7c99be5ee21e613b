import ts from "typescript";

function hasCall(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  return ts.isCallOrNewExpression(node) || Boolean(ts.forEachChild(node, hasCall));
}

/**
 * Marks the constants at the top of a module as free of side effects. A bundler cannot tell that of a call to a combinator,
 * so it would keep a whole grammar for a program that uses only the compiled parser.
 */
export function markPure(source: string): string {
  const { statements } = ts.createSourceFile("module.ts", source, ts.ScriptTarget.Latest, true);
  const values = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) =>
      declarationList.declarations.flatMap(({ initializer }) => initializer ?? []),
    );
  return values
    .filter(hasCall)
    .reduceRight(
      (text, value) =>
        `${text.slice(0, value.getStart())}/* @__PURE__ */ (() => (${value.getText()}))()${text.slice(value.end)}`,
      source,
    );
}
