import { computed, type ComputedRef, reactive, type Ref, ref, watch } from "vue";
import { type Draft, presets } from "../presets/index.ts";

const KEY = "twintype-playground";

/** Storage may be switched off or full. Edits then last as long as the page. */
function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

function restore(name: string): Draft {
  const read = (part: keyof Draft): string =>
    withStorage((storage) => storage.getItem(`${KEY}/${name}/${part}`)) ?? presets[name]![part];
  return { grammar: read("grammar"), text: read("text") };
}

function store(name: string, draft: Draft): void {
  for (const part of ["grammar", "text"] as const) {
    const key = `${KEY}/${name}/${part}`;
    withStorage((storage) =>
      draft[part] === presets[name]![part] ? storage.removeItem(key) : storage.setItem(key, draft[part]),
    );
  }
}

export interface Drafts {
  chosen: Ref<string>;
  draft: ComputedRef<Draft>;
  isEdited: ComputedRef<boolean>;
  reset(): void;
}

/** One draft for each preset. Edits are kept in the browser, across a change of preset and a reload. */
export function useDrafts(): Drafts {
  const names = Object.keys(presets);
  const drafts = reactive(Object.fromEntries(names.map((name) => [name, restore(name)])));
  const chosen = ref(names[0]!);
  const draft = computed(() => drafts[chosen.value]!);
  watch(drafts, () => store(chosen.value, draft.value));
  return {
    chosen,
    draft,
    isEdited: computed(() => JSON.stringify(draft.value) !== JSON.stringify(presets[chosen.value])),
    reset: () => void Object.assign(draft.value, presets[chosen.value]),
  };
}
