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
  <div class="view" tabindex="0" :class="{ stale: isStale, error: outcome?.isError }">
    <pre role="status" :aria-busy="isStale">{{ shown }}</pre>
    <pre
      v-if="outcome?.excerpt"
      class="excerpt">{{ outcome.excerpt.before }}<mark><span class="caret" aria-hidden="true">^</span>{{ outcome.excerpt.at }}</mark>{{ outcome.excerpt.after }}</pre>
    <details v-if="outcome?.valueType">
      <summary>The type of the value itself</summary>
      <pre>{{ layOut(outcome.valueType, COLUMNS) }}</pre>
    </details>
  </div>
</template>

<style scoped>
.view {
  overflow: auto;
  padding: 10px 12px;
  transition: opacity 0.15s;
}
.stale {
  opacity: 0.45;
}
.error {
  color: var(--vp-c-danger-1);
}
pre {
  margin: 0;
  font: 13px/1.6 var(--vp-font-family-mono);
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
/* The caret hangs from its character, so it stays there however the line wraps. The lines leave room for it. */
.excerpt {
  margin-top: 8px;
  color: var(--vp-c-text-1);
  line-height: 2.2;
  word-break: break-all;
}
mark {
  position: relative;
  display: inline-block;
  min-width: 1ch;
  background: var(--vp-c-danger-soft);
  color: var(--vp-c-danger-1);
  line-height: 1.3;
}
.caret {
  position: absolute;
  top: 100%;
  left: 0;
  user-select: none;
}
summary {
  margin: 12px 0 4px;
  color: var(--vp-c-text-2);
  font-size: 12px;
  cursor: pointer;
}
</style>
