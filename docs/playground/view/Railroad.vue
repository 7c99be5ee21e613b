<script setup lang="ts">
import { Diagram, Options } from "@prantlf/railroad-diagrams/lib/index.mjs";
import type { Directive } from "vue";
import type { Rule, Track } from "../runtime/rules.ts";

defineProps<{ rules: Rule[] }>();

Options.CHAR_WIDTH = 7.8;
Options.INTERNAL_ALIGNMENT = "left";

// `toSVG` builds elements and sets their text content, so no markup is ever parsed.
const vTrack: Directive<HTMLElement, Track> = (host, { value, oldValue }) => {
  if (value !== oldValue) host.replaceChildren(Diagram.fromJSON(value).toSVG());
};
</script>

<template>
  <div class="railroad">
    <figure v-for="{ name, track } in rules" :key="name">
      <figcaption>{{ name }}</figcaption>
      <div v-track="track" />
    </figure>
  </div>
</template>

<style>
.railroad {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 20px;
  min-height: 120px;
  padding: 12px;
}
.railroad figure {
  max-width: 100%;
  margin: 0;
}
.railroad figure > div {
  overflow-x: auto;
}
.railroad figcaption {
  margin-bottom: -8px;
  color: var(--vp-c-brand-1);
  font: 600 13px var(--vp-font-family-mono);
}
.railroad svg :is(path, rect) {
  fill: none;
  stroke: var(--vp-c-text-2);
  stroke-width: 1.5;
}
.railroad svg .terminal rect {
  fill: var(--vp-c-bg-soft);
}
.railroad svg .non-terminal rect {
  fill: var(--vp-c-brand-soft);
  stroke: var(--vp-c-brand-1);
}
.railroad svg .group-box {
  stroke-dasharray: 4 4;
}
.railroad svg text {
  fill: var(--vp-c-text-1);
  font: 13px var(--vp-font-family-mono);
  text-anchor: middle;
  white-space: pre;
}
.railroad svg text.comment {
  font-size: 11px;
  font-style: italic;
}
</style>
