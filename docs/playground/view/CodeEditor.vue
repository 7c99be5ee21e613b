<script setup lang="ts">
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, tooltips } from "@codemirror/view";
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from "vue";
import type { Problem } from "../outcome.ts";
import "./editor.css";

const { label, problems, language } = defineProps<{
  label: string;
  problems: Problem[];
  language?: Extension;
}>();
const text = defineModel<string>({ required: true });
const host = useTemplateRef<HTMLElement>("host");

const view = new EditorView({
  doc: text.value,
  extensions: [
    language ?? [],
    lineNumbers(),
    history(),
    bracketMatching(),
    highlightSpecialChars(),
    tooltips({ position: "fixed" }),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": label }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) text.value = state.doc.toString();
    }),
  ],
});

watch(text, (insert) => {
  if (insert !== view.state.doc.toString())
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
});

watch(
  () => problems,
  () => {
    const inside = (offset: number): number => Math.min(offset, view.state.doc.length);
    const marks = problems.map(({ from, to, message }) => ({
      from: inside(from),
      to: inside(to),
      message,
      severity: "error" as const,
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  },
);

onMounted(() => host.value!.append(view.dom));
onBeforeUnmount(() => view.destroy());
</script>

<template>
  <div ref="host" class="code-editor" />
</template>
