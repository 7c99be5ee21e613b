// Puts the compiler's hovers and errors on every `ts` block. Each is only an attribute, which theme/hovers.ts shows:
// a component for each of some ten thousand names would take minutes to build.
import { join } from "node:path";
import { transformerTwoslash, type TwoslashRenderer } from "@shikijs/twoslash";
import ts from "typescript";
import type { MarkdownOptions } from "vitepress";

type Content = Parameters<NonNullable<TwoslashRenderer["nodesError"]>>[1];

function annotate(children: Content, kind: string, text: string): Content[number] {
  return { type: "element", tagName: "span", properties: { class: kind, "data-hover": text }, children };
}

const renderer: TwoslashRenderer = {
  nodeStaticInfo: ({ text }, node) =>
    annotate([node], "has-type", text.replace(/^\(alias\) |\nimport \w+$/g, "")),
  nodesError: ({ text }, children) => [annotate(children, "has-error", text)],
};

const transformer = transformerTwoslash({
  renderer,
  // The reference's signatures are `typescript` blocks, which are not programs.
  filter: (language) => language === "ts",
  langAlias: {},
  twoslashOptions: {
    vfsRoot: join(import.meta.dirname, ".."),
    // Examples have errors on purpose, and `npm run examples` checks which.
    handbookOptions: { noErrorValidation: true },
    compilerOptions: {
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      noUncheckedIndexedAccess: true,
      types: ["node"],
    },
  },
});

/** VitePress has an older shiki, whose transformers have the same shape under other type names. */
export const hoverTypes = transformer as unknown as NonNullable<MarkdownOptions["codeTransformers"]>[number];
