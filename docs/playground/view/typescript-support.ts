// Colours, hovers and completions for the grammar's editor.
import type { CompletionSource } from "@codemirror/autocomplete";
import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { askChecker } from "../machines.ts";
import { completeWith } from "./completions.ts";

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

const hovers = hoverTooltip(async ({ state }, offset) => {
  const info = await askChecker({ about: "hover", grammar: state.doc.toString(), offset });
  if (!info) return null;
  const dom = element("div", element("pre", info.signature), element("p", info.documentation));
  dom.className = "type-hover";
  return { pos: offset, create: () => ({ dom }) };
});

const complete: CompletionSource = async (context) => {
  if (!context.explicit && !context.matchBefore(/[\w.]/)) return null;
  const names = await askChecker({
    about: "completions",
    grammar: context.state.doc.toString(),
    offset: context.pos,
  });
  return {
    from: context.matchBefore(/\w*/)!.from,
    options: names.map((label) => ({ label })),
    validFor: /^\w*$/,
  };
};

export const typescriptSupport: Extension = [
  javascript({ typescript: true }),
  syntaxHighlighting(classHighlighter),
  hovers,
  completeWith(complete),
];
