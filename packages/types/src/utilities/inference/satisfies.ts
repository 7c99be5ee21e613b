import type { Sneaky } from "../constraints/sneaky.ts";
import type { Exact } from "../objects/exact.ts";

// `Sneaky` lets the function's body return its parameter.
type WithNoSurplus<Wide, T> = [T] extends [Exact<Wide, T>] ? T : NoInfer<Sneaky<T, Exact<Wide, T>, T>>;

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
export type Satisfies<Wide> = <const T extends Wide>(value: WithNoSurplus<Wide, T>) => T;
