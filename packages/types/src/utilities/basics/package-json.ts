// The fields follow npm's "package.json" page and Node's "Modules: Packages" page. `types`, `typesVersions`,
// `module` and `sideEffects` are read by TypeScript and by bundlers.

import type { JsonObject, JsonValue } from "./json.ts";

type Person = string | { name: string; email?: string; url?: string };

type Funding = string | { type?: string; url: string };

/** A version range, a URL or a path, by the name of a package. */
type Dependencies = { [name: string]: string | undefined };

/** A version, or more overrides that hold beneath that package. */
type Overrides = { [name: string]: string | Overrides | undefined };

/** A path; `null` to hide one; fallbacks to try in order; or targets by subpath or by condition. */
type Target = string | null | readonly Target[] | { [subpathOrCondition: string]: Target | undefined };

type DevEngine = { name: string; version?: string; onFail?: "ignore" | "warn" | "error" | "download" };

type Fields = {
  name?: string;
  version?: string;
  description?: string;
  keywords?: string[];
  homepage?: string;
  bugs?: string | { url?: string; email?: string };
  /** An SPDX expression, `"UNLICENSED"`, or `"SEE LICENSE IN <file>"`. */
  license?: string;
  author?: Person;
  contributors?: Person[];
  maintainers?: Person[];
  funding?: Funding | Funding[];
  repository?: string | { type?: string; url: string; directory?: string };

  /** Whether Node reads the package's `.js` files as ES modules or as CommonJS. */
  type?: "module" | "commonjs";
  /** The entry point, where `exports` is absent. */
  main?: string;
  /** What other packages may import. */
  exports?: Target;
  /** What the package's own files may import by a name that starts with `#`. */
  imports?: { [name: `#${string}`]: Target | undefined };
  browser?: string | { [file: string]: string | false | undefined };
  module?: string;
  types?: string;
  typings?: string;
  typesVersions?: { [range: string]: { [pattern: string]: string[] | undefined } | undefined };
  sideEffects?: boolean | string[];
  bin?: string | { [command: string]: string | undefined };
  man?: string | string[];
  /** Patterns of the files to publish. */
  files?: string[];
  directories?: { bin?: string; doc?: string; example?: string; lib?: string; man?: string; test?: string };

  scripts?: { [name: string]: string | undefined };
  config?: JsonObject;
  /** `false` stops npm from building a `binding.gyp` on install. */
  gypfile?: boolean;

  dependencies?: Dependencies;
  devDependencies?: Dependencies;
  peerDependencies?: Dependencies;
  peerDependenciesMeta?: { [name: string]: { optional?: boolean } | undefined };
  optionalDependencies?: Dependencies;
  /** The dependencies to pack with the package, or `true` for all of them. */
  bundleDependencies?: boolean | string[];
  bundledDependencies?: boolean | string[];
  overrides?: Overrides;
  workspaces?: string[] | { packages?: string[]; nohoist?: string[] };

  engines?: { [engine: string]: string | undefined };
  /** What those who work on the package need. */
  devEngines?: { [_ in "cpu" | "os" | "libc" | "runtime" | "packageManager"]?: DevEngine | DevEngine[] };
  /** A name and a version, such as `"pnpm@10.0.0"`. */
  packageManager?: string;
  /** Values of `process.platform`. One that starts with `!` is refused. */
  os?: string[];
  /** Values of `process.arch`. One that starts with `!` is refused. */
  cpu?: string[];
  libc?: string | string[];

  /** `true` makes npm refuse to publish the package. */
  private?: boolean;
  publishConfig?: {
    access?: "public" | "restricted";
    registry?: string;
    tag?: string;
    provenance?: boolean;
  } & { [setting: string]: JsonValue | undefined };
};

/**
 * The contents of a `package.json`. Every field is optional, and a field that some other tool adds is
 * a `JsonValue`.
 *
 * @example
 * ```ts
 * import type { PackageJson } from "twintype/types";
 *
 * const manifest: PackageJson = { name: "app", type: "module", exports: { ".": "./index.js" }, prettier: {} };
 * const range = manifest.dependencies?.["react"]; //=> string | undefined
 * const wrong: PackageJson = { type: "esm" }; //! not assignable
 * ```
 */
export type PackageJson = Fields & JsonObject;
