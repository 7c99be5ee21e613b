import { computed, type ComputedRef, type Ref, ref, shallowRef, watch } from "vue";
import { type Draft, isSameDraft } from "../draft.ts";
import { addCopy, listSlots, readSlot, type Slot, writeSlot } from "./slots.ts";
import { store } from "./store.ts";

export interface Drafts {
  /** The name of the slot that is open. There is none while a link is open. */
  chosen: Readonly<Ref<string | undefined>>;
  draft: ComputedRef<Slot>;
  /** The last link that was opened, until it is edited. */
  link: Readonly<Ref<Slot | undefined>>;
  /** Counts the drafts that have been opened, so that each can have editors with a history of their own. */
  opened: Ref<number>;
  /** Opens a slot, or with no name the link. */
  choose(name?: string): void;
  openLink(draft: Draft): void;
  edit(part: keyof Draft, value: string): void;
  trust(): void;
}

/** The draft that this tab has open. A link is stored only once it is edited, and then in a new slot. */
export function useDrafts(): Drafts {
  const chosen = ref<string | undefined>(store.get("chosen") ?? "");
  const link = shallowRef<Slot>();
  const opened = ref(0);
  const draft = computed(() => (chosen.value === undefined ? link.value! : readSlot(chosen.value)));

  function open(name: string | undefined): void {
    if (name !== chosen.value) opened.value++;
    chosen.value = name;
  }

  function choose(name?: string): void {
    open(name);
    if (name !== undefined) store.set({ chosen: name });
  }

  function openLink(linked: Draft): void {
    const own = listSlots().find((name) => isSameDraft(readSlot(name), linked));
    if (own === undefined) link.value = { ...linked, isTrusted: false };
    chosen.value = own;
    opened.value++;
  }

  function edit(part: keyof Draft, value: string): void {
    if (chosen.value !== undefined) return writeSlot(chosen.value, { [part]: value });
    // The editors stay as they are, since the reader is typing in one.
    chosen.value = addCopy({ ...draft.value, [part]: value });
    link.value = undefined;
    store.set({ chosen: chosen.value });
  }

  function trust(): void {
    if (chosen.value === undefined) link.value = { ...draft.value, isTrusted: true };
    else writeSlot(chosen.value, { isTrusted: true });
  }

  // A copy can be deleted, here or in another tab.
  watch(
    [chosen, listSlots],
    ([name, names]) => {
      if (name !== undefined && !names.includes(name)) open(names[0]!);
    },
    { immediate: true },
  );
  return { chosen, draft, link, opened, choose, openLink, edit, trust };
}
