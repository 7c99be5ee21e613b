// Completions for the text's editor: what `complete` says can come at the cursor.
import type { CompletionSource } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { askRuntime } from "../machines.ts";
import { completeWith } from "./completions.ts";

/** `grammar` gives the source of the grammar as it stands, or `undefined` while it may not run. */
export function textSupport(grammar: () => string | undefined): Extension {
  const complete: CompletionSource = async ({ state, pos }) => {
    const source = grammar();
    if (source === undefined) return null;
    const text = state.doc.toString();
    // If the grammar fails to run, the pane of the value says why.
    const found = await askRuntime({ about: "completions", grammar: source, text, offset: pos }).catch(
      () => [],
    );
    if (found.length === 0) return null;
    // The editor replaces one range, whichever word is chosen, so a word that starts later brings the text before it.
    const from = found.reduce((least, { start }) => Math.min(least, start), pos);
    const options = found.map(({ word, start }) => ({ label: word, apply: text.slice(from, start) + word }));
    return { from, options, filter: false };
  };
  return completeWith(complete);
}
