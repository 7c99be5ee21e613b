import { inlined } from "../core/compile.ts";
import { sortOf } from "../core/words.ts";
import { isOfType, leaf, type LeafSchema } from "./leaf.ts";

/**
 * `true` or `false`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const flag = v.boolean();
 * type Flag = v.Infer<typeof flag>; //=> boolean
 * ```
 */
export function boolean(): LeafSchema<boolean, true> {
  return leaf({
    kind: "boolean",
    parts: [],
    names: ["a boolean"],
    fits: isOfType("boolean"),
    describe: () => ({ type: "boolean" }),
  });
}

/**
 * Any value. It is passed through as it is, with no look inside.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const message = v.object({ payload: v.unknown() });
 * type Message = v.Infer<typeof message>; //=> { payload: unknown }
 * ```
 */
export function unknown(): LeafSchema<unknown, true> {
  return leaf({
    kind: "unknown",
    parts: [],
    names: ["anything"],
    fits: inlined(
      () => true,
      () => "true",
    ),
    describe: () => ({}),
  });
}

/**
 * An instance of a class. It is passed through as it is.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const pattern = v.instanceOf(RegExp);
 * type Pattern = v.Infer<typeof pattern>; //=> RegExp
 * ```
 */
export function instanceOf<Instance>(
  type: abstract new (...args: never) => Instance,
): LeafSchema<Instance, true> {
  if (typeof type !== "function") throw new TypeError(`Expected a class, found ${sortOf(type)}`);
  const name = `an instance of ${type.name}`;
  return leaf({
    kind: "instanceOf",
    parts: [type],
    names: [name],
    fits: (value) => value instanceof type,
    describe: (describer) => describer.refuse(name),
  });
}
