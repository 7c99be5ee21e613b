<!-- Bars for one figure of a benchmark: <Chart of="validate.parsing" value="valid" unit="ns" title="…" /> -->
<script setup lang="ts">
import { computed } from "vue";
import { readBars } from "./bars.ts";

const { of, value } = defineProps<{
  /** A dotted path: the name of a file in bench/results, then the keys that lead to its rows. */
  of: string;
  /** A dotted path to the figure inside each row. */
  value?: string;
  title: string;
  unit: string;
}>();

const bars = computed(() =>
  readBars(of, value).sort(({ figure: a }, { figure: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return a - b;
  }),
);
const longest = computed(() => Math.max(...bars.value.map(({ figure }) => figure ?? 0)));
const numbers = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
</script>

<template>
  <figure class="chart">
    <figcaption>
      {{ title }} <span>{{ unit }}; lower is better</span>
    </figcaption>
    <dl>
      <div v-for="{ name, figure } in bars" :key="name" :class="{ own: /twintype/i.test(name) }">
        <dt>{{ name }}</dt>
        <dd v-if="figure === null">did not finish</dd>
        <dd v-else><i :style="{ '--share': figure / longest }" />{{ numbers.format(figure) }}</dd>
      </div>
    </dl>
  </figure>
</template>

<style scoped>
.chart {
  margin: 20px 0;
  padding: 14px 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  font-size: 14px;
}
figcaption {
  font-weight: 600;
}
figcaption span {
  margin-left: 6px;
  color: var(--vp-c-text-2);
  font-size: 13px;
  font-weight: 400;
}
dl {
  display: grid;
  grid-template-columns: fit-content(42%) 1fr;
  gap: 6px 12px;
  align-items: center;
  margin: 10px 0 0;
  line-height: 1.3;
}
dl > div {
  display: contents;
}
dd {
  display: flex;
  gap: 8px;
  align-items: center;
  margin: 0;
  font-variant-numeric: tabular-nums;
}
i {
  width: max(2px, (100% - 5.5em) * var(--share));
  height: 16px;
  border-radius: 3px;
  background: var(--vp-c-gray-1);
}
.own {
  font-weight: 600;
}
.own i {
  background: var(--vp-c-brand-3);
}
</style>
