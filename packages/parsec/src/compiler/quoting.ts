// Spells text in printed code.

/** Beyond printable ASCII all is escaped, so no editor, compiler or line end can change it. */
function escape(text: string, special: RegExp): string {
  return text
    .replace(special, "\\$&")
    .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function quoted(text: string): string {
  return `"${escape(text, /["\\]/g)}"`;
}

/** Text as it stands in a template literal type. */
export function literally(text: string): string {
  return escape(text, /[`$\\]/g);
}
