import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";

/** The list opens by itself as one types, so nothing in it is selected, and Enter still starts a new line. */
export function completeWith(source: CompletionSource): Extension {
  return autocompletion({ override: [source], icons: false, selectOnOpen: false });
}
