// Messages by key, from a catalogue whose type `twintype --json` wrote. The checker reads only those that are used.
import type { IsUnion, Sealed, Throw, Unless } from "twintype/types";
import { formatter, type ParseMessage, type ValuesOf } from "./format.ts";
import type { FormatOptions } from "./render.ts";

/** The same keys, with any texts: a catalogue as TypeScript imports it, or a translation of it. */
export type Translation<Catalogue> = {
  readonly [Key in keyof Catalogue]: Catalogue[Key] extends string ? string : Translation<Catalogue[Key]>;
};

interface Entry<Key, Text> {
  key: Key;
  text: Text;
}

/** The keys of a nested message are joined by dots. A dictionary may have any. */
type EntriesOf<Group, Prefix extends string> =
  string extends keyof Group ? Entry<string, string>
  : {
      [Key in keyof Group & string]: Group[Key] extends string ? Entry<`${Prefix}${Key}`, Group[Key]>
      : EntriesOf<Group[Key], `${Prefix}${Key}.`>;
    }[keyof Group & string];

type ByKey<Entries extends Entry<string, string>> = { [Each in Entries as Each["key"]]: Each["text"] };

/** A misspelt key is inferred as all the keys. Reading every message for it would stall the editor. */
type TextAt<Texts, Keys, Key> =
  ([Keys] extends [Key] ? IsUnion<Key> : false) extends true ? string : Sealed<Texts>[Key & string] & string;

type FaultIn<Outcome> = Outcome extends Throw<infer Message> ? `its message is malformed: ${Message}` : never;

/** They may be left out if there are none. Of several messages, each must have its own. */
type Arguments<Values> = {} extends Values ? [values?: NoInfer<Values>] : [values: NoInfer<Values>];

/** `Keys` are given apart, since the compiler would work out `keyof Texts` anew at each call. */
export interface Translate<in out Texts, in out Keys> {
  <Key extends Keys>(
    key: Unless<Key, FaultIn<ParseMessage<TextAt<Texts, Keys, Key>>>, "pass">,
    ...values: Arguments<ValuesOf<TextAt<Texts, Keys, Key>>>
  ): string;
}

type TranslateWith<Entries extends Entry<string, string>> = Translate<ByKey<Entries>, Entries["key"]>;

function entriesOf(group: object, prefix: string): [key: string, text: string][] {
  return Object.entries(group).flatMap(([key, value]: [string, unknown]) => {
    if (typeof value === "string") return [[prefix + key, value]];
    return typeof value === "object" && value !== null ? entriesOf(value, `${prefix}${key}.`) : [];
  });
}

/** Gives `t(key, values)`. `Catalogue` types it, and `messages` are in any language. Each is read when first used. */
export function translator<Catalogue extends object>(
  messages: Translation<Catalogue>,
  options?: FormatOptions,
): TranslateWith<Sealed<EntriesOf<Catalogue, "">>>;
export function translator(
  messages: object,
  options?: FormatOptions,
): (key: never, values?: never) => string {
  const texts = new Map(entriesOf(messages, ""));
  const formatters = new Map<string, (values: {}) => string>();
  return (key: string, values: {} = {}) => {
    const text = texts.get(key);
    if (text === undefined) throw new TypeError(`t: there is no message '${key}'`);
    try {
      if (!formatters.has(key)) formatters.set(key, formatter(text, options));
      return formatters.get(key)!(values);
    } catch (cause) {
      throw new TypeError(`t: in the message '${key}': ${(cause as Error).message}`, { cause });
    }
  };
}
