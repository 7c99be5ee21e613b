<script setup lang="ts">
import { computed } from "vue";
import type { Draft } from "../draft.ts";
import { useAddress } from "../drafts/use-address.ts";
import { useDrafts } from "../drafts/use-drafts.ts";
import { askChecker, askRuntime } from "../machines.ts";
import type { Problem } from "../outcome.ts";
import CodeEditor from "./CodeEditor.vue";
import OutcomeView from "./OutcomeView.vue";
import Pane from "./Pane.vue";
import Railroad from "./Railroad.vue";
import { textSupport } from "./text-support.ts";
import Toolbar from "./Toolbar.vue";
import { typescriptSupport } from "./typescript-support.ts";
import { useOutcome } from "./use-outcome.ts";

const drafts = useDrafts();
const address = useAddress(drafts);
const { draft, opened } = drafts;

/** The machines get the draft only through this, so code from a link cannot run before the reader asks. */
function runnable(): Draft | undefined {
  const { grammar, text, isTrusted } = draft.value;
  return isTrusted && address.isReady.value ? { grammar, text } : undefined;
}
const runtime = useOutcome(runnable, (asked) => askRuntime({ about: "value", ...asked }));
const checker = useOutcome(runnable, (asked) => askChecker({ about: "type", ...asked }));
const completions = textSupport(() => runnable()?.grammar);
const waiting = (words: string): string => (draft.value.isTrusted ? words : "Press Run to see it.");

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
  <div v-if="address.isReady.value" class="playground">
    <Toolbar class="top" :drafts="drafts" :address="address" />
    <Pane class="grammar" title="Grammar" note="The default export is the parser">
      <CodeEditor
        :key="opened"
        :model-value="draft.grammar"
        @update:model-value="drafts.edit('grammar', $event)"
        label="Grammar"
        :problems="inGrammar"
        :language="typescriptSupport"
      />
    </Pane>
    <Pane class="text" title="Text" note="Ctrl+Space lists what can come next">
      <CodeEditor
        :key="opened"
        :model-value="draft.text"
        @update:model-value="drafts.edit('text', $event)"
        label="Text"
        :problems="inText"
        :language="completions"
      />
    </Pane>
    <Pane class="outcome" title="Value" note="At run time">
      <OutcomeView
        :outcome="runtime.outcome.value"
        :is-stale="runtime.isStale.value"
        :waiting="waiting('Running…')"
      />
    </Pane>
    <Pane class="outcome" title="Type" :note="checkerNote">
      <OutcomeView
        :outcome="checker.outcome.value"
        :is-stale="checker.isStale.value"
        :waiting="waiting('Loading TypeScript…')"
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
  .top,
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
