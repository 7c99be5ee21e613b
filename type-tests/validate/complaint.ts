import * as v from "twintype/validate";

/** What the checker must say of a literal: where the runtime's grammar stops in it, and what it expects there. */
export function complaintAbout(schema: v.AnySchema, name: string, text: string): string | undefined {
  const result = v.safeParse(schema, text);
  if (result.ok) return undefined;
  const [issue] = result.issues;
  if (issue?.code !== "format" && issue?.code !== "ambiguous") return issue?.code;
  const { line, column, expected } = issue.params;
  const names = [expected.slice(0, -1).join(", "), expected.at(-1)].filter(Boolean).join(" or ");
  return `not ${name}: ${line}:${column}: expected ${names}`;
}
