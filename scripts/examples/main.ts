// `npm run examples -- [--compiler 5.9|6|7] [PART_OF_A_PATH…]` compiles the examples of the manual and of the
// doc comments. It uses the built declarations, or the source when TWINTYPE_SOURCE is set.
import { parseArgs } from "node:util";
import { compilers } from "../../type-tests/harness/index.ts";
import { findExamples } from "./find.ts";
import { verify } from "./verify.ts";

const { values, positionals } = parseArgs({
  options: { compiler: { type: "string", default: "7" } },
  allowPositionals: true,
});
const compiler = compilers.find((name) => name === values.compiler);
if (compiler === undefined) throw new Error(`--compiler must be one of ${compilers.join(", ")}`);

const examples = findExamples(positionals);
if (examples.length === 0)
  throw new Error(`No example is in a file whose path contains: ${positionals.join(", ")}`);

const faults = await verify(compiler, examples);
for (const fault of faults) console.log(fault);
console.log(`${examples.length} examples on TypeScript ${compiler}: ${faults.length} faults`);
process.exitCode = faults.length === 0 ? 0 : 1;
