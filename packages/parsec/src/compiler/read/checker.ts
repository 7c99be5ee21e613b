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
    exports: module ? checker.getExportsOfModule(module) : [],
    files: program.getSourceFiles().map(({ fileName }) => fileName),
    importsSource: importsSource(config.options),
    membersOf: (union) => (union as Classic.UnionType).types,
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
    const config = path ? api.parseConfigFile(path) : { options: defaults, fileNames: [], errors: [] };
    refuseConfig(path, config.errors);
    const program = api.createProgram(rootsOf(file, config), { ...config.options, ...OVERRIDES });
    const { checker } = program.getProject();
    const module = checker.getSymbolOfSourceFile(file);
    return {
      checker,
      enums: ts,
      exports: module ? checker.getExportsOfModule(module) : [],
      files: program.getSourceFileNames(),
      importsSource: importsSource(config.options),
      membersOf: (union) => (union as Type & { getTypes(): Type[] }).getTypes(),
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
