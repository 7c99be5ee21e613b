// Keeps the page's address a link to the open draft, and opens the links that arrive in it.
import { onScopeDispose, type Ref, ref, watch } from "vue";
import { isLink, readLink, writeLink } from "./link.ts";
import { store } from "./store.ts";
import type { Drafts } from "./use-drafts.ts";

/** Browsers limit how often a page may change its address. */
const PAUSE_MS = 150;
const OWN_ADDRESS = "twintype-playground/address";

/**
 * A tab notes the address that it last wrote for a slot. After a reload or Back, that address opens the slot, which
 * may have newer edits. Without the note it opens as a link, which loses nothing.
 */
function noteOwnAddress(slot: string | undefined): void {
  try {
    sessionStorage.removeItem(OWN_ADDRESS);
    if (slot !== undefined) sessionStorage.setItem(OWN_ADDRESS, slot + location.hash);
  } catch {
    // Storage is blocked or full, and the page says so.
  }
}

function slotOfAddress(): string | undefined {
  try {
    const [slot, fragment] = sessionStorage.getItem(OWN_ADDRESS)?.split("#") ?? [];
    return (fragment ?? "") === location.hash.slice(1) ? slot : undefined;
  } catch {
    return undefined;
  }
}

export interface Address {
  /** Whether the address that the page was opened with has been read. */
  isReady: Ref<boolean>;
  /** Why a link could not be read or written. */
  problem: Ref<string | undefined>;
  /** Brings the address up to date at once. */
  update(): Promise<void>;
}

export function useAddress({ chosen, draft, choose, openLink }: Drafts): Address {
  const isReady = ref(false);
  const problem = ref<string>();
  /** The address as it was last read or written. Any other is a new link or another page, and is not overwritten. */
  let known: string | undefined;
  /** Reading and writing both wait for zlib, and only the latest of them may finish. */
  let turns = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const page = location.pathname;

  async function update(): Promise<void> {
    clearTimeout(timer);
    if (location.href !== known) return;
    const turn = ++turns;
    const slot = chosen.value;
    const link = await writeLink(draft.value).catch((error: Error) => error);
    if (turn !== turns || location.href !== known) return;
    const isWritten = typeof link === "string";
    problem.value = isWritten ? undefined : link.message;
    history.replaceState(history.state ?? {}, "", page + location.search + (isWritten ? link : ""));
    known = location.href;
    // An edit that could not be saved lives on in the address alone.
    noteOwnAddress(store.refusal.value ? undefined : slot);
  }

  async function read(): Promise<void> {
    if (location.pathname !== page || location.href === known) return;
    clearTimeout(timer);
    known = undefined;
    const turn = ++turns;
    const { href, hash } = location;
    const slot = slotOfAddress();
    const found = slot ?? (isLink(hash) ? await readLink(hash).catch((error: Error) => error) : undefined);
    if (turn !== turns) return;
    known = href;
    isReady.value = true;
    if (found instanceof Error) return void (problem.value = found.message);
    if (typeof found === "string") choose(found);
    else if (found) openLink(found);
    await update();
  }

  watch([chosen, () => draft.value.grammar, () => draft.value.text, store.refusal], ([slot], [before]) => {
    clearTimeout(timer);
    if (store.refusal.value) noteOwnAddress(undefined);
    if (slot === before) timer = setTimeout(update, PAUSE_MS);
    else void update();
  });
  addEventListener("hashchange", read);
  onScopeDispose(() => {
    removeEventListener("hashchange", read);
    clearTimeout(timer);
    turns++;
  });
  void read();
  return { isReady, problem, update };
}
