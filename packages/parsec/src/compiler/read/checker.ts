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
  | "getDeclaredTypeOfSymbol"
  | "getExportsOfModule"
  | "getPropertyOfType"
  | "getSymbolAtLocation"
  | "getTypeArguments"
  | "getTypeOfSymbol"
  | "isTupleType"
  | "resolveName"
  | "typeToString"
>;

type Enums = Pick<typeof Classic, "SymbolFlags" | "TypeFlags">;

/** A module and all that it imports, checked with the options of the nearest tsconfig.json. */
export interface Project {
  readonly checker: Checker;
  readonly enums: Enums;
  readonly exports: readonly Classic.Symbol[];
  readonly files: readonly string[];
  /** Whether the project's imports end in ".ts", and not in ".js". */
  readonly importsSource: boolean;
  membersOf(union: Type): readonly Type[];
  close(): void;
}

interface Config {
  options: Classic.CompilerOptions;
  fileNames: readonly string[];
}

/** For a module with no tsconfig.json above it. */
const DEFAULTS = { module: "preserve", target: "esnext", strict: true, allowJs: true, skipLibCheck: true };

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

function openClassic(ts: typeof Classic, file: string): Project {
  const path = findConfig(file);
  const json: unknown =
    path ? ts.readConfigFile(path, (name) => ts.sys.readFile(name)).config : { compilerOptions: DEFAULTS };
  const config = ts.parseJsonConfigFileContent(json, ts.sys, dirname(path ?? file), undefined, path);
  const program = ts.createProgram(rootsOf(file, config), { ...config.options, strictNullChecks: true });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  return {
    checker,
    enums: ts,
    exports: module ? checker.getExportsOfModule(module) : [],
    files: program.getSourceFiles().map(({ fileName }) => fileName),
    importsSource: importsSource(config.options),
    membersOf: (union) => (union as Classic.UnionType).types,
    close() {},
  };
}

/** The part of `typescript/sync` that is used here. */
interface Native extends Enums {
  API: new (options: { cwd: string }) => {
    parseConfigFile(path: string): Config;
    createProgram(
      roots: string[],
      options: object,
    ): {
      getSourceFileNames(): string[];
      getProject(): {
        checker: Checker & { getSymbolOfSourceFile(file: string): Classic.Symbol | undefined };
      };
    };
    close(): void;
  };
  ModuleKind: typeof Classic.ModuleKind;
}

function openNative(ts: Native, file: string): Project {
  const api = new ts.API({ cwd: dirname(file) });
  try {
    const path = findConfig(file);
    const { target: _, ...defaults } = { ...DEFAULTS, module: ts.ModuleKind.Preserve };
    const config = path ? api.parseConfigFile(path) : { options: defaults, fileNames: [] };
    const program = api.createProgram(rootsOf(file, config), { ...config.options, strictNullChecks: true });
    const { checker } = program.getProject();
    const module = checker.getSymbolOfSourceFile(file);
    return {
      checker,
      enums: ts,
      exports: module ? checker.getExportsOfModule(module) : [],
      files: program.getSourceFileNames(),
      importsSource: importsSource(config.options),
      membersOf: (union) => (union as Type & { getTypes(): Type[] }).getTypes(),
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
