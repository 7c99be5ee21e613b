<script setup lang="ts">
defineProps<{ title: string; note?: string }>();
</script>

<template>
  <section class="pane" :aria-label="`${title} pane`">
    <header>
      <h2>{{ title }}</h2>
      <span>{{ note }}</span>
    </header>
    <slot />
  </section>
</template>

<style scoped>
.pane {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
.pane:focus-within {
  border-color: var(--vp-c-brand-1);
}
header {
  display: flex;
  gap: 12px;
  align-items: baseline;
  justify-content: space-between;
  padding: 5px 12px;
  border-bottom: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg-soft);
}
h2 {
  font-size: 13px;
  font-weight: 600;
  white-space: nowrap;
}
span {
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 1.4;
  text-align: right;
}
</style>
