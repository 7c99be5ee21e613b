import { check, type Compiler, type Report } from "../../type-tests/harness/index.ts";
import type { Case, Library } from "./cases.ts";

/** The number of different inputs in the figure for repeated use. */
export const USES = 10;

/** Each answer is assigned to the expected type and back, which also makes the compiler work out lazy members. */
function program(subject: Case, library: Library, size: number, uses: number): string {
  const call = subject.calls[library]!;
  const applied = library === "hotscript" ? `Call<${call}>` : call;
  const names = new Set(applied.match(/(?<![.\w])\w+(?=[.<])/g));
  names.delete("PropertyKey");
  const blocks = Array.from({ length: uses }, (_, salt) => {
    const { a, b = "never", expected } = subject.sample(size, salt);
    return `export declare namespace Use${salt} {
      type A = ${a};
      type B = ${b};
      type Actual = ${applied};
      type Expected = ${expected};
      const actual: Actual, expected: Expected, notAny: 0 extends 1 & Actual ? false : true;
    }
    Use${salt}.actual satisfies Use${salt}.Expected;
    Use${salt}.expected satisfies Use${salt}.Actual;
    Use${salt}.notAny satisfies true;`;
  });
  const source = library === "twintype" ? "twintype/types" : library;
  return [`import type { ${[...names].join(", ")} } from "${source}";`, ...blocks].join("\n");
}

function run(
  compiler: Compiler,
  subject: Case,
  library: Library,
  size: number,
  uses: number,
): Promise<Report> {
  return check(compiler, program(subject, library, size, uses), { workspace: "bench" });
}

/** The instantiations in a program with that many everyday uses, or `null` if an answer is not the expected one. */
export async function cost(
  compiler: Compiler,
  subject: Case,
  library: Library,
  uses: number,
): Promise<number | null> {
  const report = await run(compiler, subject, library, subject.typical, uses);
  return report.diagnostics.length === 0 ? report.instantiations : null;
}

/** The last of the case's sizes before the first error, wrong answer or compiler timeout. */
export async function largest(compiler: Compiler, subject: Case, library: Library): Promise<number> {
  let reached = 0;
  for (const size of subject.sizes) {
    const report = await run(compiler, subject, library, size, 1).catch(() => undefined);
    if (report?.diagnostics.length !== 0) break;
    reached = size;
  }
  return reached;
}

/** The cost of checking all of a package's declarations, as a project with `skipLibCheck` off does. */
export function checkPackage(compiler: Compiler, name: string): Promise<Report> {
  return check(compiler, `export type * from "${name}";`, {
    workspace: "bench",
    compilerOptions: { skipLibCheck: false, skipDefaultLibCheck: true },
  });
}
