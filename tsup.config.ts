import { packageBuild } from "./tsup.base.ts";

export default packageBuild((name) => `src/${name}.ts`);
