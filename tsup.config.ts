import { commandBuild, compileTypes, packageBuild } from "./tsup.base.ts";

compileTypes(".");

export default [
  packageBuild((name) => `src/${name}.ts`),
  commandBuild("packages/parsec/src/command/main.ts"),
];
