import { type Export, printDeclaration } from "./exports.ts";

const HEADER = `# The public API

\`npm run api\` writes this report, and CI fails when it is out of date. A change here needs a changeset.`;

/** What makes two lists of exports the same list. */
function identity(exports: Export[]): string {
  return exports.map(({ name, file }) => `${name} ${file}`).join();
}

/** Every export of every entry point. A declaration is spelled out once, under the package that holds it. */
export function writeReport(entryPoints: Map<string, Export[]>): string {
  const sections = [...entryPoints].map(([entryPoint, exports]) => {
    const original = `@${entryPoint}`;
    if (entryPoints.has(original) && identity(entryPoints.get(original)!) === identity(exports)) {
      return `## ${entryPoint}\n\nAll of \`${original}\`.`;
    }
    const home = `packages/${entryPoint.split("/")[1]}/`;
    const lines = exports.flatMap(({ name, file, declarations }) =>
      file.startsWith(home) ?
        declarations.map((declaration) => `${name}: ${printDeclaration(declaration)}`)
      : [`${name}: from @twintype/${file.split("/")[1]}`],
    );
    return `## ${entryPoint}\n\n\`\`\`text\n${lines.join("\n")}\n\`\`\``;
  });
  return `${[HEADER, ...sections].join("\n\n")}\n`;
}
