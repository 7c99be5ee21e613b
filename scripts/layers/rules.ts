import { relative } from "node:path";
import type { IForbiddenRuleType } from "dependency-cruiser";
import { repositoryRoot } from "../../type-tests/harness/project.ts";
import { listEntryPoints } from "../api/entry-points.ts";

/** A pattern for each file that users can import. */
const PUBLIC = listEntryPoints().map(
  ({ source }) => `^${relative(repositoryRoot, source).replaceAll("\\", "/").replaceAll(".", "\\.")}$`,
);

const COMMAND = "^packages/parsec/src/command/";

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
    name: "the command imports only its package's source and Node's own modules",
    from: { path: COMMAND },
    to: { pathNot: "^packages/parsec/src/", dependencyTypesNot: ["core"] },
  },
  {
    name: "the library, which runs anywhere, does not import the command",
    from: { pathNot: COMMAND },
    to: { path: COMMAND },
  },
  {
    name: "a shipped language imports only the public API",
    from: { path: "^(packages/parsec/src/languages/[^/]+)" },
    to: { path: "^packages/parsec/", pathNot: ["^$1/", ...PUBLIC] },
  },
];
