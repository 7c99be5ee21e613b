import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent } from "vue";
import Chart from "./Chart.vue";
import { showHovers } from "./hovers.ts";
import "./site.css";

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component("Chart", Chart);
    // The server never renders the playground, so its build need not bundle the compiler.
    if (!import.meta.env.SSR) {
      showHovers();
      app.component(
        "Playground",
        defineAsyncComponent(() => import("../../playground/view/Playground.vue")),
      );
    }
  },
} satisfies Theme;
