import { commandBuild, workspaceBuild } from "../../tsup.base.ts";

export default [workspaceBuild(), commandBuild("src/command/main.ts")];
