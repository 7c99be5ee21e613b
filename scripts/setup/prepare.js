// The `prepare` script. A package manager that installs from git has brought the tools; `npm pack` has not.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { build, install, root } from "./steps.js";

if (!existsSync(join(root, "node_modules/tsup"))) install();
build();
