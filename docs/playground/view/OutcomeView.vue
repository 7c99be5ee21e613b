<script setup lang="ts">
import { computed } from "vue";
import type { Outcome } from "../outcome.ts";
import { layOut } from "./lay-out.ts";

const COLUMNS = 40;

const { outcome, waiting } = defineProps<{
  outcome: Outcome | undefined;
  isStale: boolean;
  waiting: string;
}>();
const shown = computed(() => {
  if (!outcome) return waiting;
  return outcome.isError ? outcome.shown : layOut(outcome.shown, COLUMNS);
});
</script>

<template>
  <pre role="status" tabindex="0" :aria-busy="isStale" :class="{ error: outcome?.isError }">{{ shown }}</pre>
</template>

<style scoped>
pre {
  overflow: auto;
  margin: 0;
  padding: 10px 12px;
  font: 13px/1.6 var(--vp-font-family-mono);
  overflow-wrap: anywhere;
  white-space: pre-wrap;
  transition: opacity 0.15s;
}
pre[aria-busy="true"] {
  opacity: 0.45;
}
.error {
  color: var(--vp-c-danger-1);
}
</style>
