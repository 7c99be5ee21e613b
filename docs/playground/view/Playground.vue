<script setup lang="ts">
import { computed } from "vue";
import { askChecker, askRuntime } from "../machines.ts";
import type { Problem } from "../outcome.ts";
import { type Draft, presets } from "../presets/index.ts";
import CodeEditor from "./CodeEditor.vue";
import OutcomeView from "./OutcomeView.vue";
import Pane from "./Pane.vue";
import Railroad from "./Railroad.vue";
import { textSupport } from "./text-support.ts";
import { typescriptSupport } from "./typescript-support.ts";
import { useDrafts } from "./use-drafts.ts";
import { useOutcome } from "./use-outcome.ts";

const { chosen, draft, isEdited, reset } = useDrafts();
const current = (): Draft => ({ ...draft.value });
const runtime = useOutcome(current, (asked) => askRuntime({ about: "value", ...asked }));
const checker = useOutcome(current, (asked) => askChecker({ about: "type", ...asked }));
const completions = textSupport(() => draft.value.grammar);

function problems(place: "inGrammar" | "inText"): Problem[] {
  return [runtime, checker].flatMap(({ outcome, isStale }) =>
    isStale.value ? [] : (outcome.value?.[place] ?? []),
  );
}
const inGrammar = computed(() => problems("inGrammar"));
const inText = computed(() => problems("inText"));

const checkerNote = computed(() => {
  const { version, note } = checker.outcome.value ?? {};
  return [version && `TypeScript ${version}`, note].filter(Boolean).join(" · ");
});
</script>

<template>
  <div class="playground">
    <div class="presets" role="group" aria-label="Presets">
      <button v-for="(_, name) in presets" :key="name" :aria-pressed="name === chosen" @click="chosen = name">
        {{ name }}
      </button>
      <button class="reset" :disabled="!isEdited" @click="reset">Reset</button>
    </div>
    <Pane class="grammar" title="Grammar" note="The default export is the parser">
      <CodeEditor
        :key="chosen"
        v-model="draft.grammar"
        label="Grammar"
        :problems="inGrammar"
        :language="typescriptSupport"
      />
    </Pane>
    <Pane class="text" title="Text" note="Ctrl+Space lists what can come next">
      <CodeEditor
        :key="chosen"
        v-model="draft.text"
        label="Text"
        :problems="inText"
        :language="completions"
      />
    </Pane>
    <Pane class="outcome" title="Value" note="At run time">
      <OutcomeView :outcome="runtime.outcome.value" :is-stale="runtime.isStale.value" waiting="Running…" />
    </Pane>
    <Pane class="outcome" title="Type" :note="checkerNote">
      <OutcomeView
        :outcome="checker.outcome.value"
        :is-stale="checker.isStale.value"
        waiting="Loading TypeScript…"
      />
    </Pane>
    <Pane class="diagram" title="Diagram">
      <Railroad :rules="runtime.outcome.value?.rules ?? []" />
    </Pane>
  </div>
</template>

<style scoped>
.playground {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
}
.grammar,
.text,
.outcome {
  max-height: 45vh;
}
.presets {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
button {
  padding: 4px 14px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 20px;
  font-size: 14px;
  font-weight: 500;
}
button:enabled:hover {
  border-color: var(--vp-c-brand-1);
}
button[aria-pressed="true"] {
  border-color: var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
}
.reset {
  margin-left: auto;
}
.reset:disabled {
  color: var(--vp-c-text-3);
}

@media (min-width: 960px) {
  .playground {
    grid-template: auto 180px clamp(220px, 100vh - 560px, 460px) auto / minmax(0, 2fr) repeat(
        2,
        minmax(0, 1fr)
      );
  }
  .grammar,
  .text,
  .outcome {
    max-height: none;
  }
  .presets,
  .diagram {
    grid-column: 1 / -1;
  }
  .grammar {
    grid-row: span 2;
  }
  .text {
    grid-column: span 2;
  }
}
</style>
