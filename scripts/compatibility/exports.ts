import ts from "typescript";
import { listEntryPoints } from "../api/entry-points.ts";
import { createProgram } from "../api/exports.ts";

/** For each entry point, the names that can be used as values and as types. A class is in both lists. */
export type Exports = Record<string, Record<"values" | "types", string[]>>;

/** What a module exports. A value that is passed on by `export type` is no longer a value. */
export function exportsOf(program: ts.Program, file: string): Exports[string] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  const symbols = checker.getExportsOfModule(module);
  const isValue = ({ name }: ts.Symbol): boolean => !!checker.getTypeOfSymbol(module).getProperty(name);
  const isType = (symbol: ts.Symbol): boolean => {
    const declared = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return !!(declared.flags & (ts.SymbolFlags.Type | ts.SymbolFlags.NamespaceModule));
  };
  const namesOf = (some: ts.Symbol[]): string[] => some.map(({ name }) => name).sort();
  return { values: namesOf(symbols.filter(isValue)), types: namesOf(symbols.filter(isType)) };
}

/** The exports of all four packages in the tree at `root`. */
export function listExports(root: string): Exports {
  const entryPoints = listEntryPoints(root);
  const program = createProgram(
    entryPoints.map(({ source }) => source),
    root,
  );
  return Object.fromEntries(entryPoints.map(({ name, source }) => [name, exportsOf(program, source)]));
}

/** A line for each entry point or export that was released and is gone. */
export function findMissing(released: Exports, current: Exports): string[] {
  return Object.entries(released).flatMap(([entryPoint, { values, types }]) => {
    const kept = current[entryPoint];
    if (kept === undefined) return [`The entry point ${entryPoint} is gone`];
    return [
      ...values.filter((name) => !kept.values.includes(name)).map((name) => `value ${name}`),
      ...types.filter((name) => !kept.types.includes(name)).map((name) => `type ${name}`),
    ].map((what) => `${entryPoint} no longer exports the ${what}`);
  });
}
