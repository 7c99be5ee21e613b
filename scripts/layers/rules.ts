import { relative } from "node:path";
import type { IForbiddenRuleType } from "dependency-cruiser";
import { repositoryRoot } from "../../type-tests/harness/project.ts";
import { type EntryPoint, listEntryPoints } from "../api/entry-points.ts";

function patternOf({ source }: EntryPoint): string {
  return `^${relative(repositoryRoot, source).replaceAll("\\", "/").replaceAll(".", "\\.")}$`;
}

/** A pattern for each file that users can import. */
const PUBLIC = listEntryPoints().map(patternOf);

/** The files behind `twintype/parsec` and `twintype/types`, which are all that a copied language can reach. */
const COPYABLE = listEntryPoints()
  .filter(({ name }) => name === "@twintype/parsec" || name === "@twintype/types")
  .map(patternOf);

/** The command and the compiler, which run only on Node. */
const COMMAND = "^packages/parsec/src/(command|compiler)/";

/** The imports that dependency-cruiser refuses. In `to`, `$1` is what the group of `from` matched. */
export const forbidden: IForbiddenRuleType[] = [
  {
    name: "types imports no other package",
    from: { path: "^packages/types/" },
    to: { path: "^packages/(parsec|validate)/" },
  },
  {
    name: "parsec does not import validate",
    from: { path: "^packages/parsec/" },
    to: { path: "^packages/validate/" },
  },
  {
    name: "a package imports only its own source and the entry points of others",
    from: { path: "^(packages/[^/]+/src/)", pathNot: COMMAND },
    to: { pathNot: ["^$1", ...PUBLIC.filter((pattern) => pattern.startsWith("^packages/"))] },
  },
  {
    name: "the command imports only its package's source, its own libraries and Node's modules",
    from: { path: COMMAND },
    to: {
      pathNot: ["^packages/parsec/src/", "acorn|eslint-scope|estree|jiti|regexpp|typescript"],
      dependencyTypesNot: ["core"],
    },
  },
  {
    name: "the library, which runs anywhere, does not import the command",
    from: { pathNot: COMMAND },
    to: { path: COMMAND },
  },
  {
    name: "a shipped language imports only twintype/parsec and twintype/types",
    from: { path: "^(packages/parsec/src/languages/[^/]+)", pathNot: "[.]built[.]ts$" },
    to: { pathNot: ["^$1/", ...COPYABLE] },
  },
];
