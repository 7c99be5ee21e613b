// A module that stands in for type-fest. It does for each name what docs/migrating.md tells a reader to do.
import { counterparts } from "../counterparts.ts";

/** Our name for each of theirs. Of two for one, the later holds. */
const renamed: Record<string, string> = {
  ...Object.fromEntries(counterparts.map(({ ours, theirs }) => [theirs, ours])),
  Replace: "Replace",
  PackageJson: "PackageJson",
  TsConfigJson: "TsConfigJson",
  Tagged: "Brand",
  RemoveIndexSignature: "OmitIndexSignature",
};

/** Those whose arguments are arranged differently. */
const rewritten: Record<string, string> = {
  MergeExclusive: "<A, B> = T.ExclusiveUnion<A | B>",
  FixedLengthArray: "<Item, Length extends number> = T.TupleOf<Length, Item>",
  ReadonlyTuple: "<Item, Length extends number> = readonly [...T.TupleOf<Length, Item>]",
};

export const hasCounterpart = (name: string): boolean => name in renamed || name in rewritten;

/** A name with no counterpart still comes from `original`, as the two libraries can be used side by side. */
export function writeStandIn(ours: string, original: string): string {
  return [
    `import type * as T from ${JSON.stringify(ours)};`,
    `export type * from ${JSON.stringify(original)};`,
    ...Object.entries(renamed).map(
      ([theirs, name]) => `export type { ${name} as ${theirs} } from ${JSON.stringify(ours)};`,
    ),
    ...Object.entries(rewritten).map(([theirs, definition]) => `export type ${theirs}${definition};`),
  ].join("\n");
}
