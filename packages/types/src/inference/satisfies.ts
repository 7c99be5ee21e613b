import type { Exact } from "../objects/exact.ts";

// Nothing is added to a value that passes, since an intersection could change what is inferred.
type Surplus<Wide, T> = [T] extends [Exact<Wide, T>] ? unknown : Exact<Wide, T>;

/**
 * The type of an identity function that checks its argument against `Wide` and returns it with its own
 * narrow type. It does for a library's callers what `as const satisfies Wide` does, unknown keys included.
 *
 * @example
 * ```ts
 * import type { Satisfies } from "twintype/types";
 *
 * const defineConfig: Satisfies<{ port: number; hosts?: string[] }> = (config) => config;
 *
 * const config = defineConfig({ port: 80 });
 * type Port = typeof config.port; //=> 80
 * defineConfig({ port: 80, host: "a" }); //! is not assignable
 * ```
 */
export type Satisfies<Wide> = <const T extends Wide>(value: T & NoInfer<Surplus<Wide, T>>) => T;
