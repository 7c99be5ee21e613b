import { commandBuild, packageBuild } from "./tsup.base.ts";

export default [
  packageBuild((name) => `src/${name}.ts`),
  commandBuild("packages/parsec/src/command/main.ts"),
];
