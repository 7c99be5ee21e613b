import type { Exception } from "./exceptions.ts";

/** The released examples, with each exception written in. Throws if one doesn't name exactly one place. */
export function amend(examples: string, exceptions: Exception[]): string {
  const sections = examples.split(/^(?=# )/m);
  for (const { example, released, current } of exceptions) {
    const index = sections.findIndex((section) => section.startsWith(`# ${example}\n`));
    if (index < 0) throw new Error(`An exception names ${example}, which is not a released example`);
    const pieces = sections[index]!.split(released);
    if (pieces.length !== 2) {
      throw new Error(`An exception must match ${example} once, not ${pieces.length - 1} times: ${released}`);
    }
    sections[index] = pieces.join(current);
  }
  return sections.join("");
}
