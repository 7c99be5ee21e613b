// What the playground keeps in `localStorage`, as a reactive map that all tabs share.
import { computed, shallowReactive, shallowRef } from "vue";

const PREFIX = "twintype-playground/";

/** What the browser held when it was last read. */
const stored = shallowRef(new Map<string, string>());
/** Changes that the browser refused, where `undefined` is a removal. They last as long as the page. */
const unsaved = shallowReactive(new Map<string, string | undefined>());
const refusal = shallowRef<"full" | "blocked">();

function refresh(): void {
  try {
    const own = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(PREFIX));
    stored.value = new Map(own.map(([key, value]) => [key.slice(PREFIX.length), value]));
  } catch {
    refusal.value = "blocked";
  }
}

function save(): void {
  refusal.value = undefined;
  for (const [key, value] of unsaved) {
    try {
      if (value === undefined) localStorage.removeItem(PREFIX + key);
      else localStorage.setItem(PREFIX + key, value);
      unsaved.delete(key);
    } catch (error) {
      refusal.value = (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
    }
  }
  refresh();
}

refresh();
addEventListener("storage", refresh);
// A page that comes back from the browser's cache has missed the events of other tabs.
addEventListener("pageshow", refresh);

export const store = {
  get: (key: string): string | undefined => (unsaved.has(key) ? unsaved.get(key) : stored.value.get(key)),
  keys: (): string[] =>
    [...new Set([...stored.value.keys(), ...unsaved.keys()])].filter((key) => store.get(key) !== undefined),
  /** Writes these keys and no others, so it never undoes another tab's work or erases what it cannot read. */
  set(changes: Record<string, string | undefined>): void {
    for (const [key, value] of Object.entries(changes)) unsaved.set(key, value);
    save();
  },
  /** Why changes are not being saved, if they are not. */
  refusal: computed(() => refusal.value),
};
