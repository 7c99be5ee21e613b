/** The name of each parser's function: "selectList" gives "parseSelectList". A parser has none if that is in `taken`. */
export function functionNames(parsers: Iterable<string>, taken: Iterable<string>): Map<string, string> {
  const used = new Set(taken);
  const names = new Map<string, string>();
  for (const exported of parsers) {
    const words = exported.match(/[$\p{ID_Continue}]+/gu) ?? [];
    const name = `parse${words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("")}`;
    if (!used.has(name)) names.set(exported, name);
    used.add(name);
  }
  return names;
}
