// How a `lookup` reads its table. docs/parsec/semantics.md has the rules.
import { hasMember } from "../../grammar/members.ts";

/** A `Map`, a `Set`, or anything that is read as they are. */
interface Collection {
  has(name: unknown): boolean;
  keys(): Iterable<unknown>;
  get?(name: unknown): unknown;
}

function isCollection(table: object): table is Collection {
  const { has, keys } = table as Partial<Collection>;
  return typeof has === "function" && typeof keys === "function" && Symbol.iterator in table;
}

/** `null` is a table with no names. `undefined` and the other primitives are no tables, and so lack no name. */
export function isTable(value: unknown): boolean {
  return typeof value === "object" || typeof value === "function";
}

export function hasName(table: unknown, name: string | number): boolean {
  // The `name` and the `call` of every function are not its data.
  if (typeof table === "function") return Object.prototype.propertyIsEnumerable.call(table, name);
  if (typeof table !== "object" || table === null) return false;
  return isCollection(table) ? table.has(name) : hasMember(table, name);
}

export function lacksName(table: unknown, name: unknown): name is string {
  return typeof name === "string" && isTable(table) && !hasName(table, name);
}

export function entryOf(table: unknown, name: unknown): unknown {
  if ((typeof name !== "string" && typeof name !== "number") || !hasName(table, name)) return undefined;
  const found = table as Record<string, unknown>;
  if (!isCollection(found)) return found[name];
  return found.get ? found.get(name) : name;
}

export function namesOf(table: unknown): string[] {
  if (!isTable(table) || table === null) return [];
  const found = table as object;
  return isCollection(found) ?
      [...found.keys()].filter((key) => typeof key === "string")
    : Object.keys(found);
}
