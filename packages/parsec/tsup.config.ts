import { commandBuild, compileTypes, workspaceBuild } from "../../tsup.base.ts";

compileTypes("../..");

export default [workspaceBuild(), commandBuild("src/command/main.ts")];
