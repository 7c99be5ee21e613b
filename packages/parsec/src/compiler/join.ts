// Joins a printed module and its declaration into one TypeScript file, for the author's build to take like any other.

const DECLARED = /^(?:export )?declare const ([^\s:]+)(:.*);$/;
const DEFINED = /^((?:export )?const (\S+))( =.*)$/s;

/** Both printers start each top-level statement on a new line, and a `declare` takes just one. */
export function joinHalves({ javascript, declaration }: { javascript: string; declaration: string }): string {
  const code = javascript.split("\n");
  const links = new Set(code.filter((line) => /^(?:import|export) [*{]/.test(line)));
  const annotations = new Map<string, string>();
  const types: string[] = [];
  for (const line of declaration.split("\n")) {
    const [, name, annotation] = DECLARED.exec(line) ?? [];
    if (name) annotations.set(name, annotation!);
    else if (!links.has(line.replace(/^import type/, "import"))) types.push(line);
  }

  const annotated = code.map((line) => {
    const [, head, name = "", rest] = DEFINED.exec(line) ?? [];
    const annotation = annotations.get(name);
    if (!annotations.delete(name)) return line;
    return `${head}${annotation}${rest}`;
  });
  if (annotations.size > 0)
    throw new Error(`Declared but not defined: ${[...annotations.keys()].join(", ")}`);
  return [...annotated, ...types].join("\n");
}
