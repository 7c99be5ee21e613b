import { workspaceBuild } from "../../tsup.base.ts";

export default workspaceBuild();
