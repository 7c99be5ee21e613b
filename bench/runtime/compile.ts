// Runs `twintype compile` on the benchmark's grammars, for compiled.ts to load.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { bundleScripts } from "../../type-tests/harness/bundle.ts";
import { FOLDER, GRAMMARS, ROOT } from "./compiled.ts";

export function compileGrammars(): void {
  mkdirSync(join(FOLDER, "written"), { recursive: true });
  for (const [name, input] of Object.entries(GRAMMARS)) {
    const output = join(FOLDER, "written", `${name}.js`);
    execFileSync(process.execPath, ["dist/twintype.js", "compile", input, "--out", output], { cwd: ROOT });
    // Node 20 can't run the grammar's TypeScript.
    bundleScripts([output], FOLDER);
  }
}
