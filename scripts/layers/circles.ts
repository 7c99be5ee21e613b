// Circles between sibling folders. The rule that dependency-cruiser has for folders misses one that enters a folder
// by one of its subfolders and leaves by another, so this works from its list of imports.

export interface Import {
  from: string;
  to: string;
}

/** For each folder or file, the siblings that it imports, each with one import that shows it. A folder ends in "/". */
type Graph = Map<string, Map<string, Import>>;

/** An import links the two siblings at which its paths part: `a/b/c.ts` to `a/d/e/f.ts` links `a/b/` to `a/d/`. */
function linkSiblings(imports: Import[]): Graph {
  const graph: Graph = new Map();
  for (const link of imports) {
    const from = link.from.split(/(?<=\/)/);
    const to = link.to.split(/(?<=\/)/);
    const depth = from.findIndex((part, index) => part !== to[index]) + 1;
    const importer = from.slice(0, depth).join("");
    const imported = graph.get(importer) ?? new Map<string, Import>();
    graph.set(importer, imported.set(to.slice(0, depth).join(""), link));
  }
  return graph;
}

/** For each sibling that `start` reaches, the fewest imports that lead there. */
function routesFrom(graph: Graph, start: string): Map<string, Import[]> {
  const routes = new Map<string, Import[]>([[start, []]]);
  // A Map's loop also visits the entries that are added during it, so this is a breadth-first search.
  for (const [place, route] of routes) {
    for (const [next, link] of graph.get(place) ?? []) {
      if (!routes.has(next)) routes.set(next, [...route, link]);
    }
  }
  return routes;
}

/** A message for each group of sibling folders that reach each other, even through a third folder or a file. */
export function findCircles(imports: Import[]): string[] {
  const graph = linkSiblings(imports);
  const folders = [...graph.keys()].filter((path) => path.endsWith("/")).sort();
  const routes = new Map(folders.map((folder) => [folder, routesFrom(graph, folder)]));
  const route = (from: string, to: string): Import[] | undefined => routes.get(from)!.get(to);

  return folders.flatMap((folder) => {
    const [first, second, ...rest] = folders.filter((other) => route(folder, other) && route(other, folder));
    if (first !== folder || second === undefined) return [];
    const steps = [...route(first, second)!, ...route(second, first)!];
    const lines = steps.map(({ from, to }) => `\n  ${from} → ${to}`);
    return [`These folders import each other: ${[first, second, ...rest].join(", ")}${lines.join("")}`];
  });
}
