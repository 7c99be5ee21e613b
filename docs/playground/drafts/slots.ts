// A slot holds one draft. Each preset has a slot, and a link that the reader edits gets one, named "Copy 1" and so on.
//
// The stored format is version 1. Every later release must open it, and one that changes a key's meaning must take a
// new key for it. Keys that are not listed here are left alone.
//
//   NAME/grammar, NAME/text   That part, as plain text. It is absent while it equals the preset's.
//   NAME/trusted              Present once the reader has agreed to run a copy's code.
//   discarded/NUMBER          A `Discarded`, as JSON. The highest number is the latest.
//   chosen                    The name of the slot that was opened last.
import { type Draft, isDraft, isSameDraft } from "../draft.ts";
import { presets } from "../presets/index.ts";
import { store } from "./store.ts";

export const MOST_DISCARDED = 20;

export interface Slot extends Draft {
  /** Whether its code may run. Code from a link may not, until the reader says so. */
  isTrusted: boolean;
}

/** What a slot held before it was reset. */
interface Discarded extends Slot {
  name: string;
}

export function isPreset(name: string): boolean {
  return Object.hasOwn(presets, name);
}

export function listSlots(): string[] {
  const copies = store.keys().flatMap((key) => /^(Copy \d+)\/(?:grammar|text)$/.exec(key)?.[1] ?? []);
  const byNumber = new Intl.Collator("en", { numeric: true }).compare;
  return [...Object.keys(presets), ...[...new Set(copies)].sort(byNumber)];
}

export function readSlot(name: string): Slot {
  const read = (part: keyof Draft): string => store.get(`${name}/${part}`) ?? presets[name]?.[part] ?? "";
  const isTrusted = isPreset(name) || store.get(`${name}/trusted`) !== undefined;
  return { grammar: read("grammar"), text: read("text"), isTrusted };
}

/** Writes only the parts that it is given, since another tab may be editing the rest. */
export function writeSlot(name: string, { isTrusted, ...parts }: Partial<Slot>): void {
  const changes: Record<string, string | undefined> = {};
  if (isTrusted !== undefined && !isPreset(name)) changes[`${name}/trusted`] = isTrusted ? "" : undefined;
  for (const [part, value] of Object.entries(parts))
    changes[`${name}/${part}`] = value === presets[name]?.[part as keyof Draft] ? undefined : value;
  store.set(changes);
}

/** Whether a slot holds anything of the reader's. */
export function hasWork(name: string): boolean {
  return isPreset(name) ? !isSameDraft(readSlot(name), presets[name]!) : listSlots().includes(name);
}

/** Puts a draft in a new slot, and gives its name. */
export function addCopy(slot: Slot): string {
  let number = 1;
  while (hasWork(`Copy ${number}`)) number++;
  writeSlot(`Copy ${number}`, slot);
  return `Copy ${number}`;
}

const DISCARDED_KEY = /^discarded\/(\d+)$/;

function discardedNumbers(): number[] {
  return store
    .keys()
    .flatMap((key) => DISCARDED_KEY.exec(key)?.[1] ?? [])
    .map(Number)
    .sort((a, b) => b - a);
}

function readDiscarded(key: string): Discarded | undefined {
  try {
    const found = JSON.parse(store.get(key)!) as Partial<Discarded>;
    const { name, isTrusted } = found;
    if (!isDraft(found) || typeof name !== "string") return undefined;
    return { name, grammar: found.grammar, text: found.text, isTrusted: isTrusted === true };
  } catch {
    return undefined;
  }
}

/** The discarded drafts that this release can read, the latest first. */
export function listDiscarded(): (Discarded & { key: string })[] {
  return discardedNumbers().flatMap((number) => {
    const key = `discarded/${number}`;
    const found = readDiscarded(key);
    return found ? [{ ...found, key }] : [];
  });
}

/** Takes a preset's slot back to the preset, or removes a copy. `undoReset` brings the work back. */
export function resetSlot(name: string): void {
  const discarded: Discarded = { name, ...readSlot(name) };
  const oldest = listDiscarded().slice(MOST_DISCARDED - 1);
  // Removals come first, to make room.
  store.set({
    ...Object.fromEntries(oldest.map(({ key }) => [key, undefined])),
    [`${name}/trusted`]: undefined,
    [`${name}/grammar`]: undefined,
    [`${name}/text`]: undefined,
    [`discarded/${(discardedNumbers()[0] ?? 0) + 1}`]: JSON.stringify(discarded),
  });
}

/** Brings back the latest discarded draft, as a copy if its slot has new work, and gives the name of its slot. */
export function undoReset(): string {
  const { key, name, ...slot } = listDiscarded()[0]!;
  store.set({ [key]: undefined });
  if (!isPreset(name) || hasWork(name)) return addCopy(slot);
  writeSlot(name, slot);
  return name;
}
