import { onScopeDispose, type Ref, ref, shallowRef, watch } from "vue";
import type { Draft } from "../draft.ts";
import type { Outcome } from "../outcome.ts";

const PAUSE_MS = 200;

export interface Live<Result> {
  outcome: Ref<(Outcome & Partial<Result>) | undefined>;
  /** Whether the outcome belongs to an earlier draft. */
  isStale: Ref<boolean>;
}

/**
 * Keeps a machine's outcome up to date with a draft, which is `undefined` while it may not run. Edits made while the
 * machine is busy cost one more run.
 */
export function useOutcome<Result extends Outcome>(
  draft: () => Draft | undefined,
  machine: (draft: Draft) => Promise<Result>,
): Live<Result> {
  const outcome: Ref<Outcome | undefined> = shallowRef();
  const isStale = ref(true);
  let edits = 0;
  let queue = Promise.resolve();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function refresh(edit: number): Promise<void> {
    const asked = draft();
    if (edit !== edits || !asked) return;
    const result = await machine(asked).catch((error: Error) => ({ shown: error.message, isError: true }));
    if (edit !== edits) return;
    outcome.value = result;
    isStale.value = false;
  }

  watch(
    [() => draft()?.grammar, () => draft()?.text],
    () => {
      const edit = ++edits;
      isStale.value = true;
      clearTimeout(timer);
      if (!draft()) outcome.value = undefined;
      timer = setTimeout(() => (queue = queue.then(() => refresh(edit))), PAUSE_MS);
    },
    { immediate: true },
  );
  onScopeDispose(() => clearTimeout(timer));
  return { outcome, isStale } as Live<Result>;
}
