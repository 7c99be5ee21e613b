<script setup lang="ts">
import { computed, ref, watch } from "vue";
import {
  hasWork,
  isPreset,
  listDiscarded,
  listSlots,
  MOST_DISCARDED,
  resetSlot,
  undoReset,
} from "../drafts/slots.ts";
import { store } from "../drafts/store.ts";
import type { Address } from "../drafts/use-address.ts";
import type { Drafts } from "../drafts/use-drafts.ts";

const { drafts, address } = defineProps<{ drafts: Drafts; address: Address }>();
const { chosen, draft, link } = drafts;

const STORAGE_PROBLEMS = {
  full: "This browser's storage is full, so your latest edits are not saved. Copy the link to keep them.",
  blocked: "This browser blocks storage, so your edits are not saved. Copy the link to keep them.",
};

const discarded = computed(() => listDiscarded()[0]?.name);
const copying = ref<"done" | "refused">();
watch([chosen, () => draft.value.grammar, () => draft.value.text], () => (copying.value = undefined));

const problems = computed(() =>
  [
    address.problem.value,
    store.refusal.value && STORAGE_PROBLEMS[store.refusal.value],
    copying.value === "refused" &&
      "This browser did not let the page copy the link. Copy it from the address bar.",
  ].filter((problem) => typeof problem === "string"),
);

async function copyLink(): Promise<void> {
  await address.update();
  if (address.problem.value) return;
  try {
    await navigator.clipboard.writeText(location.href);
    copying.value = "done";
  } catch {
    copying.value = "refused";
  }
}
</script>

<template>
  <div class="toolbar">
    <div role="group" aria-label="Drafts">
      <button
        v-for="name in listSlots()"
        :key="name"
        :aria-pressed="name === chosen"
        @click="drafts.choose(name)"
      >
        {{ name }}
      </button>
      <button v-if="link" :aria-pressed="chosen === undefined" @click="drafts.choose()">Link</button>
    </div>
    <div class="commands">
      <button v-if="discarded !== undefined" @click="drafts.choose(undoReset())">
        Undo {{ isPreset(discarded) ? "reset" : "delete" }} of {{ discarded }}
      </button>
      <button
        :disabled="chosen === undefined || !hasWork(chosen)"
        :title="`The last ${MOST_DISCARDED} can be undone`"
        @click="resetSlot(chosen!)"
      >
        {{ chosen === undefined || isPreset(chosen) ? "Reset" : "Delete" }}
      </button>
      <button aria-live="polite" @click="copyLink">
        {{ copying === "done" ? "Link copied" : "Copy link" }}
      </button>
    </div>
    <p v-for="problem in problems" :key="problem" role="alert" class="problem">{{ problem }}</p>
    <p v-if="!draft.isTrusted" class="held">
      <span>
        This grammar came in a link, and has not run. It is code, which could use the network, so read it
        first. Your own drafts are unchanged.
      </span>
      <button class="run" @click="drafts.trust()">Run</button>
    </p>
  </div>
</template>

<style scoped>
.toolbar,
.toolbar > div {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
.commands {
  margin-left: auto;
}
button {
  padding: 4px 14px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 20px;
  font-size: 14px;
  font-weight: 500;
}
.commands button {
  border-radius: 6px;
}
button:enabled:hover {
  border-color: var(--vp-c-brand-1);
}
button:disabled {
  color: var(--vp-c-text-3);
}
button[aria-pressed="true"] {
  border-color: var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
}
p {
  display: flex;
  flex-basis: 100%;
  gap: 12px;
  align-items: center;
  justify-content: space-between;
  padding: 8px 12px;
  border-radius: 8px;
  font-size: 14px;
}
.problem {
  background: var(--vp-c-danger-soft);
}
.held {
  background: var(--vp-c-warning-soft);
}
.run {
  flex: none;
  border-radius: 6px;
  background: var(--vp-button-brand-bg);
  color: var(--vp-button-brand-text);
}
</style>
