import type { ConvertibleTo } from "@twintype/types";
import { shared } from "../core/copies.ts";
import { type Rules, rulesOf } from "../core/rules.ts";
import type { AnySchema, Infer, InferInput } from "../core/schema.ts";
import { sortOf } from "../core/words.ts";
import { isSame, looksAlike } from "./compare.ts";
import { ConversionError } from "./conversion-error.ts";
import type { Converter } from "./converter.ts";
import { measureDistances } from "./distances.ts";
import { nameOf } from "./members.ts";
import { createPlanner, type Graph } from "./planner.ts";
import { follow } from "./search.ts";

/** A converter, a registry, or any nesting of them in arrays and objects. */
type Plugin = Converter | Registered | readonly Plugin[] | { readonly [name: string]: Plugin };

interface Registered<All = Converter> {
  readonly converters: readonly All[];
}

type ConvertersIn<Given> =
  Plugin extends Given ? Converter
  : Given extends Converter ? Given
  : Given extends Registered<infer All extends Converter> ? All
  : Given extends readonly unknown[] ? ConvertersIn<Given[number]>
  : ConvertersIn<Given[keyof Given]>;

/**
 * A fixed set of converters. `All` is the union of their types.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const printers: v.Conversions<v.Converter<number, string>> = v.conversions(
 *   v.converter(v.number(), v.string(), String),
 * );
 * ```
 */
export interface Conversions<All> extends Registered<All> {
  /** Converts by the route with the fewest steps, and gives the output of `to`. Throws a `ConversionError`. */
  readonly convert: <To extends AnySchema>(
    value: NoInfer<ConvertibleTo<InferInput<To>, All>>,
    to: To,
  ) => Infer<To>;
  /** Whether the schemas show a route for a value of unknown type. It runs no converter. */
  readonly canConvert: <To extends AnySchema>(
    value: unknown,
    to: To,
  ) => value is ConvertibleTo<InferInput<To>, All>;
}

function refuse(found: string): never {
  throw new TypeError(`Expected a converter, found ${found}`);
}

function gather(plugin: unknown, above: readonly unknown[]): Converter[] {
  if (typeof plugin !== "object" || plugin === null) refuse(sortOf(plugin));
  if ("~rules" in plugin) refuse("a schema");
  if (above.includes(plugin)) refuse("a plugin that contains itself");
  if ("~edge" in plugin) return [plugin as Converter];
  const isRegistry = typeof (plugin as Partial<Conversions<unknown>>).convert === "function";
  const parts = isRegistry ? (plugin as Registered).converters : Object.values(plugin);
  return parts.flatMap((part) => gather(part, [...above, plugin]));
}

/** A brand exists only in types, so a value in one unit would be taken for a value in the other. */
function checkBrands(schemas: readonly Rules[]): void {
  const branded = schemas.filter(({ definition }) => definition.brand !== undefined);
  for (const [index, one] of branded.entries()) {
    const twin = branded
      .slice(0, index)
      .find((other) => other.definition.brand !== one.definition.brand && looksAlike(one, other));
    if (!twin) continue;
    const names = `${nameOf(twin)} and ${nameOf(one)}`;
    throw new RangeError(`${names} look alike, as a brand exists only in types: give each its own shape`);
  }
}

function connect(converters: readonly Converter[]): Graph {
  const edges = converters.map((converter) => converter["~edge"]);
  edges.forEach(({ from, to }, index) => {
    if (edges.slice(0, index).some((earlier) => isSame(earlier.from, from) && isSame(earlier.to, to))) {
      throw new RangeError(`The conversion from ${nameOf(from)} to ${nameOf(to)} is registered twice`);
    }
  });
  checkBrands(edges.flatMap(({ from, to }) => [from, to]));
  return { edges, distance: measureDistances(edges) };
}

/**
 * A registry of converters. Each argument is a converter, another registry, or an array or object of them,
 * such as a plugin. It throws if two converters join the same pair of schemas.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const lengths = v.conversions(
 *   v.converter(v.object({ feet: v.number() }), v.number(), ({ feet }) => feet * 0.3048),
 *   v.converter(v.number(), v.string(), (metres) => `${metres} m`),
 * );
 * const label = lengths.convert({ feet: 10 }, v.string()); //=> string
 * lengths.convert(true, v.string()); //! not assignable
 * ```
 */
export function conversions<const Plugins extends readonly Plugin[]>(
  ...plugins: Plugins
): Conversions<ConvertersIn<Plugins[number]>> {
  const converters = Object.freeze(gather(plugins, []));
  const graph = connect(converters);
  const target = (to: AnySchema): AnySchema["~rules"] => rulesOf(to, "the second argument");
  const registry = {
    converters,
    convert: (value: unknown, to: AnySchema) => follow(graph, value, target(to)),
    canConvert(value: unknown, to: AnySchema) {
      try {
        return createPlanner(graph).steps(value, target(to)) < Infinity;
      } catch (error) {
        if (error instanceof ConversionError) return false;
        throw error;
      }
    },
  };
  return registry as unknown as Conversions<ConvertersIn<Plugins[number]>>;
}

const registered = (): Conversions<Converter> =>
  (shared().conversions as Conversions<Converter> | undefined) ?? conversions();

/**
 * Adds converters to the default registry, which `convert` uses. Declare them in `Twintype.Conversions` too,
 * so that the checker knows them. If a pair is already registered, it throws and adds nothing.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const dates = [v.converter(v.date(), v.number(), (date) => date.getTime())];
 * v.register(dates);
 *
 * declare global {
 *   namespace Twintype {
 *     interface Conversions {
 *       dates: typeof dates;
 *     }
 *   }
 * }
 * const time = v.convert(new Date(), v.number()); //=> number
 * ```
 */
export function register(...plugins: readonly Plugin[]): void {
  shared().conversions = conversions(registered(), plugins);
}

/**
 * Converts by the shortest route in the default registry: see `register`. No route is a compile error, and
 * a `ConversionError` at run time.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const same = v.convert("text", v.string()); //=> string
 * v.convert(true, v.string()); //! not assignable
 * ```
 */
export function convert<To extends AnySchema>(
  value: NoInfer<ConvertibleTo<InferInput<To>>>,
  to: To,
): Infer<To> {
  return registered().convert(value as never, to);
}

/**
 * Whether the default registry shows a route for a value of unknown type. It runs no converter.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const data: unknown = JSON.parse('"text"');
 * if (v.canConvert(data, v.string())) v.convert(data, v.string());
 * ```
 */
export function canConvert<To extends AnySchema>(
  value: unknown,
  to: To,
): value is ConvertibleTo<InferInput<To>> {
  return registered().canConvert(value, to);
}
