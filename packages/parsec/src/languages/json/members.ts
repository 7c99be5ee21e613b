// An object that is being read. It is the context of its next member, so a repeated key is refused where it stands.
import type { Fn, Sealed } from "@twintype/types";
import { type Quote, twin } from "../../index.ts";
import type { Scope } from "./settings.ts";

type Entry = [key: string, value: unknown];

/**
 * At run time. To copy the earlier members for each new one would take quadratic time, so all the stages of one object
 * share `entries` and `firstIndexes`, and each owns only what is below its `count`. The text decides what goes at each
 * index, so a member that is read again writes what was there.
 */
interface Stage extends Scope {
  count: number;
  entries: Entry[];
  /** Absent unless keys must be unique. */
  firstIndexes: Map<string, number> | undefined;
}

/**
 * In the checker. `Keys` is the union of the keys that it knows exactly. To copy a long tuple for each member would take
 * quadratic memory, so the `Recent` entries join the `Older` by the hundred.
 */
interface Known<Given, Keys, Older, Recent> extends Scope<Given> {
  keys: Keys;
  older: Older;
  recent: Recent;
}

type EntriesIn<Stage> = [...Sealed<Stage>["older"], ...Sealed<Stage>["recent"]];

/** The checker reads some escapes as any text. */
type IfExact<Key> = {} extends Record<Key & string, 0> ? never : Key;

export interface Open extends Fn {
  output: unknown;
  return: Known<Sealed<this["arg"]>["settings"], never, [], []>;
}

export const open = /* @__PURE__ */ twin<Open>(({ settings }: Scope): Stage => {
  return { settings, count: 0, entries: [], firstIndexes: settings.uniqueKeys ? new Map() : undefined };
});

type RepeatOf<UniqueKeys, Key extends string, Keys> =
  UniqueKeys extends false ? undefined
  : [IfExact<Key>] extends [never] ? string | undefined
  : Key extends Keys ? `the key ${Quote<Key>} is repeated`
  : undefined;

export interface IfRepeated extends Fn {
  output: string | undefined;
  return: RepeatOf<
    Sealed<this["arg"]>[0]["settings"]["uniqueKeys"],
    Sealed<this["arg"]>[1],
    Sealed<this["arg"]>[0]["keys"]
  >;
}

export const ifRepeated = /* @__PURE__ */ twin<IfRepeated>(
  ([{ count, firstIndexes }, key]: [Stage, string]) => {
    if ((firstIndexes?.get(key) ?? count) >= count) return undefined;
    return `the key '${key.replace(/[\t\n\r]/g, (blank) => JSON.stringify(blank).slice(1, -1))}' is repeated`;
  },
);

// In an alias, each `Known` would be worked out late, and hold the one before: a chain that is too deep for the compiler.
export interface Add extends Fn {
  output: unknown;
  earlier: Sealed<this["arg"]>[0][0];
  key: Sealed<this["arg"]>[0][1];
  isFull: Sealed<this["earlier"]>["recent"]["length"] extends 100 ? true : false;
  return: Known<
    Sealed<this["earlier"]>["settings"],
    Sealed<this["earlier"]>["keys"] | IfExact<this["key"]>,
    this["isFull"] extends true ? EntriesIn<this["earlier"]> : Sealed<this["earlier"]>["older"],
    [
      ...(this["isFull"] extends true ? [] : Sealed<this["earlier"]>["recent"]),
      [this["key"], Sealed<this["arg"]>[1]],
    ]
  >;
}

export const add = /* @__PURE__ */ twin<Add>(([[earlier, key], value]: [[Stage, string], unknown]): Stage => {
  const { settings, count, entries, firstIndexes } = earlier;
  entries[count] = [key, value];
  if (firstIndexes && !firstIndexes.has(key)) firstIndexes.set(key, count);
  return { settings, count: count + 1, entries, firstIndexes };
});

export interface Close extends Fn {
  output: Entry[];
  return: EntriesIn<this["arg"]>;
}

export const close = /* @__PURE__ */ twin<Close>(({ count, entries }: Stage) => entries.slice(0, count));
