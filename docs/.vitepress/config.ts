import { defineConfig } from "vitepress";
import { playgroundFiles } from "../playground/files.ts";
import { hoverTypes } from "./hover-types.ts";
import { readPlainMarkdown } from "./markdown.ts";
import { sidebar } from "./sidebar.ts";

export default defineConfig({
  title: "Twintype",
  description: "Write a grammar once. The type checker and the runtime both parse with it, and agree.",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    codeTransformers: [hoverTypes],
    config: readPlainMarkdown,
  },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/getting-started", activeMatch: "^/(?!reference|examples|playground|$)" },
      { text: "Examples", link: "/examples", activeMatch: "/examples" },
      { text: "Reference", link: "/reference/", activeMatch: "^/reference/(?!examples)" },
      { text: "Playground", link: "/playground/" },
    ],
    sidebar,
    search: {
      provider: "local",
      // Without its code, or every example would be compiled a second time.
      options: {
        _render: (source, env, markdown) => markdown.render(source.replace(/^(`{3,})\w[^]*?^\1$/gm, ""), env),
      },
    },
  },
  vite: {
    plugins: [playgroundFiles()],
    worker: { plugins: () => [playgroundFiles()] },
    build: { target: "es2022", reportCompressedSize: false, chunkSizeWarningLimit: 2000 },
  },
});
