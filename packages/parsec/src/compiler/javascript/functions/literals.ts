// Values as code.
import { quoted } from "../../types/aliases.ts";
import type { Surroundings } from "./surroundings.ts";

/** The code of an object with these members, whose values are code already. */
export function objectOf(members: readonly (readonly [key: string, code: string])[]): string {
  const codeOfKey = (key: string): string => (key === "__proto__" ? `[${quoted(key)}]` : quoted(key));
  return `{ ${members.map(([key, code]) => `${codeOfKey(key)}: ${code}`).join(", ")} }`;
}

/** Code that makes a new copy of a value, if it is plain data. What is frozen may be compared by identity, so it is not. */
export function literalOf(
  value: unknown,
  isSpelled: Surroundings["isSpelled"],
  seen = new Set<unknown>(),
): string | undefined {
  const mayBeComputed = typeof value === "string" || typeof value === "number" || typeof value === "bigint";
  if (mayBeComputed && !isSpelled(value)) return undefined;
  if (typeof value === "string") return quoted(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "symbol" || typeof value === "function") return undefined;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);

  const isList = Object.getPrototypeOf(value) === Array.prototype;
  const keys = Object.keys(value);
  const isPlain =
    isList ?
      keys.length === (value as unknown[]).length && keys.every((key, index) => key === String(index))
    : Object.getPrototypeOf(value) === Object.prototype;
  if (!isPlain || Object.getOwnPropertySymbols(value).length > 0 || Object.isFrozen(value) || seen.has(value))
    return undefined;
  seen.add(value);
  const codes = Object.values(value).map((member) => literalOf(member, isSpelled, seen));
  if (!codes.every((code) => code !== undefined)) return undefined;
  return isList ? `[${codes.join(", ")}]` : objectOf(keys.map((key, index) => [key, codes[index]!]));
}
