// The project's own TypeScript, behind the few questions that the compiler asks. Version 7 has another API than 5.9 and 6.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type Classic from "typescript";
import { CompileError } from "./compile-error.ts";

export type Type = Classic.Type;

/** What both APIs have, under the same names. */
export type Checker = Pick<
  Classic.TypeChecker,
  | "getAliasedSymbol"
  | "getBaseTypeOfLiteralType"
  | "getDeclaredTypeOfSymbol"
  | "getExportsOfModule"
  | "getIndexInfosOfType"
  | "getPropertiesOfType"
  | "getPropertyOfType"
  | "getSymbolAtLocation"
  | "getTypeArguments"
  | "getTypeAtLocation"
  | "getTypeOfSymbol"
  | "getUndefinedType"
  | "isArrayType"
  | "isTupleType"
  | "typeToString"
>;

type Enums = Pick<typeof Classic, "ElementFlags" | "ObjectFlags" | "SymbolFlags" | "TypeFlags">;

/** A module and all that it imports, checked with the options of the nearest tsconfig.json. */
export interface Project {
  readonly checker: Checker;
  readonly enums: Enums;
  /** In order of name. Each symbol is the one that is declared, wherever that is. */
  readonly exports: ReadonlyMap<string, Classic.Symbol>;
  readonly files: readonly string[];
  /** Whether the project's imports end in ".ts", and not in ".js". */
  readonly importsSource: boolean;
  /** The members of a union or an intersection, or the placeholders of a template. */
  membersOf(type: Type): readonly Type[];
  /** The generic type that a reference, such as a tuple, fills in. */
  targetOf(reference: Type): Type;
  declarationOf(symbol: Classic.Symbol): Classic.Declaration | undefined;
  valuesOf(signature: Classic.IndexInfo): Type;
  isReadonly(property: Classic.Symbol): boolean;
  globalType(name: string): Classic.Symbol | undefined;
  /** Its place in the module and its message, as in "3:7: Cannot find name". */
  firstTypeError(): string | undefined;
  close(): void;
}

interface Config {
  options: Classic.CompilerOptions;
  fileNames: readonly string[];
}

/** For a module with no tsconfig.json above it. */
const DEFAULTS = { module: "preserve", target: "esnext", strict: true, skipLibCheck: true };

/** The codes for a tsconfig.json that lists no file, which does not matter here. */
const NO_INPUTS = [18002, 18003];

/** Types are read strictly, also from JavaScript, and untidy code is no error here. */
const OVERRIDES = { allowJs: true, strictNullChecks: true, noUnusedLocals: false, noUnusedParameters: false };

function describeError(text: string, offset: number, message: string): string {
  const lines = text.slice(0, offset).split("\n");
  return `${lines.length}:${lines.at(-1)!.length + 1}: ${message}`;
}

export function findConfig(file: string): string | undefined {
  const folder = dirname(file);
  const config = join(folder, "tsconfig.json");
  if (existsSync(config)) return config;
  return folder === file ? undefined : findConfig(folder);
}

/** The other files of the project matter only for the globals that they declare. */
function rootsOf(file: string, { fileNames }: Config): string[] {
  return [file, ...fileNames.filter((name) => /(?<!\.compiled)\.d\.[cm]?ts$/.test(name))];
}

function importsSource({
  allowImportingTsExtensions,
  rewriteRelativeImportExtensions,
}: Config["options"]): boolean {
  return Boolean(allowImportingTsExtensions ?? rewriteRelativeImportExtensions);
}

/** With options that are half read, the types could differ from those that the project sees. */
function refuseConfig(path: string | undefined, errors: readonly { code: number; text: string }[]): void {
  const error = errors.find(({ code }) => !NO_INPUTS.includes(code));
  if (path && error) throw new CompileError(`${path} is wrong: ${error.text}`);
}

function exportsOf(checker: Checker, enums: Enums, module: Classic.Symbol | undefined): Project["exports"] {
  const symbols = module ? checker.getExportsOfModule(module) : [];
  return new Map(
    symbols
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map((symbol) => [
        symbol.name,
        symbol.flags & enums.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ]),
  );
}

/** What 5.9 and 6 export and do not declare. Nothing else says what a mapped type or `as const` has made readonly. */
interface Undeclared {
  getCheckFlags(symbol: Classic.Symbol): number;
  CheckFlags: { Readonly: number };
}

function isReadonlyIn(ts: typeof Classic & Undeclared, property: Classic.Symbol): boolean {
  const { flags, valueDeclaration } = property;
  return Boolean(
    ts.getCheckFlags(property) & ts.CheckFlags.Readonly ||
    (flags & ts.SymbolFlags.Accessor) === Number(ts.SymbolFlags.GetAccessor) ||
    (valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly),
  );
}

function openClassic(ts: typeof Classic, file: string): Project {
  const path = findConfig(file);
  const config =
    path ?
      ts.parseJsonSourceFileConfigFileContent(
        ts.readJsonConfigFile(path, (name) => ts.sys.readFile(name)),
        ts.sys,
        dirname(path),
        undefined,
        path,
      )
    : ts.parseJsonConfigFileContent({ compilerOptions: DEFAULTS, files: [file] }, ts.sys, dirname(file));
  const wordsOf = ({ messageText }: Classic.Diagnostic): string =>
    ts.flattenDiagnosticMessageText(messageText, "\n");
  refuseConfig(
    path,
    ts.getConfigFileParsingDiagnostics(config).map((error) => ({ code: error.code, text: wordsOf(error) })),
  );
  const program = ts.createProgram(rootsOf(file, config), { ...config.options, ...OVERRIDES });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  return {
    checker,
    enums: ts,
    exports: exportsOf(checker, ts, module),
    files: program.getSourceFiles().map(({ fileName }) => fileName),
    importsSource: importsSource(config.options),
    membersOf: (type) => (type as Classic.UnionType).types,
    targetOf: (reference) => (reference as Classic.TypeReference).target,
    declarationOf: (symbol) => symbol.declarations?.[0],
    valuesOf: ({ type }) => type,
    isReadonly: (property) => isReadonlyIn(ts as typeof Classic & Undeclared, property),
    globalType: (name) => checker.resolveName(name, undefined, ts.SymbolFlags.Type, false),
    firstTypeError() {
      const [error] = source ? program.getSemanticDiagnostics(source) : [];
      return error && describeError(source!.text, error.start ?? 0, wordsOf(error));
    },
    close() {},
  };
}

/** The part of `typescript/sync` that is used here. */
interface Native extends Enums {
  API: new (options: { cwd: string }) => {
    parseConfigFile(path: string): Config & { errors: readonly { code: number; text: string }[] };
    createProgram(
      roots: string[],
      options: object,
    ): {
      getSourceFileNames(): string[];
      getSourceFile(file: string): { text: string } | undefined;
      getSemanticDiagnostics(file: string): readonly { pos: number; text: string }[];
      getProject(): {
        checker: Checker & {
          getSymbolOfSourceFile(file: string): Classic.Symbol | undefined;
          resolveName(name: string, meaning: Classic.SymbolFlags): Classic.Symbol | undefined;
          isReadonlySymbol(symbol: Classic.Symbol): boolean;
        };
      };
    };
    close(): void;
  };
  ModuleKind: typeof Classic.ModuleKind;
}

type NativeType = Type & { getTypes(): Type[]; getTarget(): Type };
type Handle = Classic.Declaration & { resolve(): Classic.Declaration | undefined };

function openNative(ts: Native, file: string): Project {
  const api = new ts.API({ cwd: dirname(file) });
  try {
    const path = findConfig(file);
    const { target: _, ...defaults } = { ...DEFAULTS, module: ts.ModuleKind.Preserve };
    const config = path ? api.parseConfigFile(path) : { options: defaults, fileNames: [], errors: [] };
    refuseConfig(path, config.errors);
    const program = api.createProgram(rootsOf(file, config), { ...config.options, ...OVERRIDES });
    const { checker } = program.getProject();
    const module = checker.getSymbolOfSourceFile(file);
    return {
      checker,
      enums: ts,
      exports: exportsOf(checker, ts, module),
      files: program.getSourceFileNames(),
      importsSource: importsSource(config.options),
      membersOf: (type) => (type as NativeType).getTypes(),
      targetOf: (reference) => (reference as NativeType).getTarget(),
      declarationOf: (symbol) => (symbol.declarations?.[0] as Handle | undefined)?.resolve(),
      valuesOf: (signature) => (signature as Classic.IndexInfo & { valueType: Type }).valueType,
      isReadonly: (property) => checker.isReadonlySymbol(property),
      globalType: (name) => checker.resolveName(name, ts.SymbolFlags.Type),
      firstTypeError() {
        const source = program.getSourceFile(file);
        const [error] = source ? program.getSemanticDiagnostics(file) : [];
        return error && describeError(source!.text, error.pos, error.text);
      },
      close: () => api.close(),
    };
  } catch (error) {
    api.close();
    throw error;
  }
}

/** Opens `file`, an absolute path, with the package of that name that it would import. */
export async function openProject(file: string, typescript = "typescript"): Promise<Project> {
  const require = createRequire(file);
  let version: string;
  try {
    ({ version } = require(`${typescript}/package.json`) as { version: string });
  } catch {
    throw new CompileError("TypeScript is not installed in its project: npm install --save-dev typescript");
  }
  if (parseInt(version) < 7) return openClassic(require(typescript) as typeof Classic, file);
  let api: string;
  try {
    api = require.resolve(`${typescript}/sync`);
  } catch {
    throw new CompileError(
      `TypeScript ${version} has no API to read it with: install 5.9, 6, or 7.1 or later`,
    );
  }
  return openNative((await import(pathToFileURL(api).href)) as Native, file);
}
