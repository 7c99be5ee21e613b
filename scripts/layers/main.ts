// Part of `npm run lint`: checks which way the imports of the packages go. Run it from the root of the repository.
import { inspectLayers } from "./inspect.ts";

const faults = await inspectLayers();
for (const fault of faults) console.log(fault);
process.exitCode = faults.length === 0 ? 0 : 1;
