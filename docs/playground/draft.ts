/** What the user edits. `grammar` is a module whose default export is a parser. It may export a `context` too. */
export interface Draft {
  grammar: string;
  text: string;
}

export function isDraft(value: unknown): value is Draft {
  const { grammar, text } = (value ?? {}) as Partial<Draft>;
  return typeof grammar === "string" && typeof text === "string";
}

export function isSameDraft(a: Draft, b: Draft): boolean {
  return a.grammar === b.grammar && a.text === b.text;
}
