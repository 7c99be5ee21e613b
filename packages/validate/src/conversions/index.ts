// Conversions are a search in a graph. Its nodes are schemas, and its edges are converters. A route is a chain of
// converters, and its length in steps is how many it runs. A compound is a tuple or an array schema, whose items are
// converted first, and their steps count too.
//
// `distances.ts` measures routes between schemas, `planner.ts` measures them from an actual value, and `search.ts`
// follows the shortest. `compare.ts` says when one converter's result suits the next.
export { ConversionError } from "./conversion-error.ts";
export { converter, type Converter } from "./converter.ts";
export { canConvert, conversions, type Conversions, convert, register } from "./registry.ts";
