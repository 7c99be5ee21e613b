// The options of TypeScript 5.9, 6 and 7. A test holds them to the tables of the first two.

import type { Flat } from "../../internal/members.ts";

// prettier-ignore
type Flag =
  | "allowArbitraryExtensions" | "allowImportingTsExtensions" | "allowJs" | "allowSyntheticDefaultImports"
  | "allowUmdGlobalAccess" | "allowUnreachableCode" | "allowUnusedLabels" | "alwaysStrict"
  | "assumeChangesOnlyAffectDirectDependencies" | "checkJs" | "composite" | "declaration" | "declarationMap"
  | "deduplicatePackages" | "diagnostics" | "disableDynamicImportExtensionRewriting"
  | "disableReferencedProjectLoad" | "disableSizeLimit" | "disableSolutionSearching"
  | "disableSourceOfProjectReferenceRedirect" | "downlevelIteration" | "emitBOM" | "emitDeclarationOnly"
  | "emitDecoratorMetadata" | "erasableSyntaxOnly" | "esModuleInterop" | "exactOptionalPropertyTypes"
  | "experimentalDecorators" | "explainFiles" | "extendedDiagnostics" | "forceConsistentCasingInFileNames"
  | "importHelpers" | "incremental" | "inlineSourceMap" | "inlineSources" | "isolatedDeclarations"
  | "isolatedModules" | "keyofStringsOnly" | "libReplacement" | "listEmittedFiles" | "listFiles" | "noCheck"
  | "noEmit" | "noEmitHelpers" | "noEmitOnError" | "noErrorTruncation" | "noFallthroughCasesInSwitch"
  | "noImplicitAny" | "noImplicitOverride" | "noImplicitReturns" | "noImplicitThis" | "noImplicitUseStrict"
  | "noLib" | "noPropertyAccessFromIndexSignature" | "noResolve" | "noStrictGenericChecks"
  | "noUncheckedIndexedAccess" | "noUncheckedSideEffectImports" | "noUnusedLocals" | "noUnusedParameters"
  | "preserveConstEnums" | "preserveSymlinks" | "preserveValueImports" | "preserveWatchOutput" | "pretty"
  | "removeComments" | "resolveJsonModule" | "resolvePackageJsonExports" | "resolvePackageJsonImports"
  | "rewriteRelativeImportExtensions" | "skipDefaultLibCheck" | "skipLibCheck" | "sourceMap"
  | "stableTypeOrdering" | "strict" | "strictBindCallApply" | "strictBuiltinIteratorReturn"
  | "strictFunctionTypes" | "strictNullChecks" | "strictPropertyInitialization" | "stripInternal"
  | "suppressExcessPropertyErrors" | "suppressImplicitAnyIndexErrors" | "traceResolution"
  | "useDefineForClassFields" | "useUnknownInCatchVariables" | "verbatimModuleSyntax";

// prettier-ignore
type TextOption =
  | "baseUrl" | "charset" | "declarationDir" | "generateCpuProfile" | "generateTrace" | "ignoreDeprecations"
  | "jsxFactory" | "jsxFragmentFactory" | "jsxImportSource" | "mapRoot" | "out" | "outDir" | "outFile"
  | "reactNamespace" | "rootDir" | "sourceRoot" | "tsBuildInfoFile";

type ListOption = "customConditions" | "moduleSuffixes" | "rootDirs" | "typeRoots" | "types";

/** The compiler reads a name in any case. These are the spellings in use. */
type Name<Spelling extends string> = Spelling | Lowercase<Spelling> | Capitalize<Spelling>;

type Edition = `ES${number}` | "ESNext";

type Library =
  | Name<Edition | "DOM" | "WebWorker" | "ScriptHost" | "Decorators">
  | `${Name<Edition | "DOM" | "WebWorker" | "Decorators">}.${string}`;

type CompilerOptions = Flat<
  { [_ in Flag]?: boolean } & { [_ in TextOption]?: string } & { [_ in ListOption]?: string[] } & {
    importsNotUsedAsValues?: "remove" | "preserve" | "error";
    jsx?: "preserve" | "react" | "react-jsx" | "react-jsxdev" | "react-native";
    lib?: Library[];
    maxNodeModuleJsDepth?: number;
    module?: Name<
      Edition | "None" | "CommonJS" | "AMD" | "System" | "UMD" | "Preserve" | `Node${number}` | "NodeNext"
    >;
    moduleDetection?: "auto" | "legacy" | "force";
    moduleResolution?: Name<"Bundler" | "Classic" | "Node" | "Node10" | "Node16" | "NodeNext">;
    newLine?: Name<"CRLF" | "LF">;
    paths?: { [pattern: string]: string[] };
    plugins?: { name: string; [setting: string]: unknown }[];
    target?: Name<Edition>;
  }
>;

type Polling = "dynamicPriorityPolling" | "fixedChunkSizePolling" | "fixedPollingInterval";

type WatchOptions = {
  watchFile?: Name<Polling | "priorityPollingInterval" | "useFsEvents" | "useFsEventsOnParentDirectory">;
  watchDirectory?: Name<Polling | "useFsEvents">;
  fallbackPolling?: Name<"dynamicPriority" | "fixedChunkSize" | "fixedInterval" | "priorityInterval">;
  synchronousWatchDirectory?: boolean;
  excludeDirectories?: string[];
  excludeFiles?: string[];
};

/**
 * The contents of a `tsconfig.json`, as they are written in the file.
 *
 * @example
 * ```ts
 * import type { TsConfigJson } from "twintype/types";
 *
 * const config: TsConfigJson = { compilerOptions: { module: "nodenext", lib: ["ES2023", "DOM"] } };
 * const wrong: TsConfigJson = { compilerOptions: { module: "esm" } }; //! not assignable
 * ```
 */
export type TsConfigJson = {
  $schema?: string;
  extends?: string | string[];
  compilerOptions?: CompilerOptions;
  files?: string[];
  include?: string[];
  exclude?: string[];
  references?: { path: string; prepend?: boolean; circular?: boolean }[];
  watchOptions?: WatchOptions;
  typeAcquisition?: {
    enable?: boolean;
    include?: string[];
    exclude?: string[];
    disableFilenameBasedTypeAcquisition?: boolean;
  };
  compileOnSave?: boolean;
};
