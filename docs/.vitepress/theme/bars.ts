export interface Bar {
  name: string;
  /** `null` if the run did not finish. */
  figure: number | null;
}

const files = import.meta.glob("../../../bench/results/*.json", { eager: true, import: "default" });
const results = Object.fromEntries(
  Object.entries(files).map(([path, data]) => [/([^/]+)\.json$/.exec(path)![1], data]),
);

/** In a list of rows, a key is a row's name or its index. */
function follow(data: unknown, path: string): unknown {
  return path.split(".").reduce((inside, key) => {
    const named: unknown =
      Array.isArray(inside) ? inside.find((row: { name?: string }) => row.name === key) : undefined;
    return named ?? (inside as Record<string, unknown> | null | undefined)?.[key];
  }, data);
}

/** The rows at `path` are a list of objects with a `name`, or an object with a key for each name. */
export function readBars(path: string, field: string | undefined): Bar[] {
  const rows = follow(results, path);
  if (typeof rows !== "object" || rows === null) throw new Error(`bench/results has no rows at ${path}`);
  const bars = Object.entries(rows).map(([key, row]: [string, { name?: string } | null]) => {
    const figure = field === undefined ? row : follow(row, field);
    return { name: row?.name ?? key, figure: typeof figure === "number" ? figure : null };
  });
  if (bars.every(({ figure }) => figure === null))
    throw new Error(`No row at ${path} has a number at ${field}`);
  return bars;
}
