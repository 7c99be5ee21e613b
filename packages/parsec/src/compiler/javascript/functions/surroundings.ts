// What compiled code can have in place of the values that the grammar holds.
import { quoted } from "../../types/aliases.ts";
import type { Imports } from "./imports.ts";

export interface Surroundings {
  /** The code that imports each of this package's exports. */
  readonly library: ReadonlyMap<unknown, string>;
  /** The same for the author's own modules. To import from one may bring all of it, so a copy is better. */
  readonly own: ReadonlyMap<unknown, string>;
  readonly imports?: Imports;
  /**
   * Whether a text or a number stands in the grammar's source. Any other was computed while that loaded, and may be the time,
   * a setting or a secret. It must not be written out.
   */
  readonly isSpelled: (value: string | number | bigint) => boolean;
}

/** The exports of modules, each of which the compiled module imports under a name. Primitives have no identity to go by. */
export function exportsOf(modules: Record<string, object>): Map<unknown, string> {
  const codes = new Map<unknown, string>();
  for (const [module, exports] of Object.entries(modules))
    for (const [name, value] of Object.entries(exports)) {
      if (Object(value) !== value || codes.has(value)) continue;
      codes.set(value, `${module}[${quoted(name)}]`);
      if ("~run" in value && !codes.has(value["~run"]))
        codes.set(value["~run"], `${codes.get(value)}["~run"]`);
    }
  return codes;
}

/** Looks for the usual spellings only. To miss one costs some bytes in a bundle, and no more. */
export function spelledIn(source: string): Surroundings["isSpelled"] {
  return (value) => {
    if (typeof value !== "string")
      return new RegExp(
        `(?<![\\w.])${String(value).replace(/^-/, "").replace(/[.+]/g, "\\$&")}n?(?![\\w.])`,
      ).test(source);
    const spellings = [value, JSON.stringify(value).slice(1, -1), quoted(value).slice(1, -1)];
    return spellings.some((inside) => ['"', "'", "`"].some((mark) => source.includes(mark + inside + mark)));
  };
}

const BUILT_IN: Record<string, object> = { globalThis, JSON, Object, Array, Number, String, Math, Date };

/** The code for a function such as `Number` or `JSON.parse`. */
export function builtIn(fn: { name: string }): string | undefined {
  if (!Function.prototype.toString.call(fn).endsWith("{ [native code] }")) return undefined;
  const holder = Object.keys(BUILT_IN).find((name) => Reflect.get(BUILT_IN[name]!, fn.name) === fn);
  return holder && `globalThis${holder === "globalThis" ? "" : `.${holder}`}[${quoted(fn.name)}]`;
}
