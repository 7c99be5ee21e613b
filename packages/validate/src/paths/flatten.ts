import type { DottedKey } from "@twintype/types";
import { rulesOf } from "../core/rules.ts";
import type { AnySchema, InferInput } from "../core/schema.ts";
import type { Issue } from "../core/issues.ts";
import { sortOf } from "../core/words.ts";

/**
 * Messages by the dotted path of their field. Those about the data as a whole are in `root`.
 *
 * @example
 * ```ts
 * import type { FlatIssues } from "twintype/validate";
 *
 * const shown: FlatIssues<{ user: { name: string } }> = { root: [], fields: { "user.name": ["too short"] } };
 * ```
 */
export interface FlatIssues<Data> {
  root: string[];
  fields: { [_ in DottedKey<Data>]?: string[] };
}

/**
 * Groups issues by field, for a form. The schema gives the keys their type. An issue at a key that the
 * schema lacks, such as an unknown one, is kept under its own path too.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const form = v.object({ tags: v.array(v.string()) });
 * const result = v.safeParse(form, { tags: [1] });
 * if (!result.ok) v.flatten(form, result.issues).fields["tags.0"]; // ["Must be a string, not a number"]
 * ```
 */
export function flatten<S extends AnySchema>(schema: S, issues: readonly Issue[]): FlatIssues<InferInput<S>> {
  rulesOf(schema);
  if (!Array.isArray(issues)) throw new TypeError(`Expected an array of issues, found ${sortOf(issues)}`);
  const root: string[] = [];
  const fields = new Map<string, string[]>();
  for (const { message, path } of issues as readonly Issue[]) {
    const key = path.join(".");
    if (path.length > 0 && !fields.has(key)) fields.set(key, []);
    (path.length > 0 ? fields.get(key)! : root).push(message);
  }
  return { root, fields: Object.fromEntries(fields) } as FlatIssues<InferInput<S>>;
}
