// Joins a query's text with the fragments that it spreads, into a document that a server will accept.
import type { ExecutableDefinitionNode, FragmentDefinitionNode, SelectionSetNode } from "./ast.ts";
import { parseSpanned } from "./compiled.ts";
import { demandUnicode } from "./parse-graphql.ts";

/**
 * A server refuses a fragment that no operation uses, so a document leaves those out of its definitions. It can still
 * lend them on, from under this key, which no client sees.
 */
const LENT = /* @__PURE__ */ Symbol.for("twintype.graphql.fragments");

/** The text of each definition that was parsed here. */
const TEXT = /* @__PURE__ */ Symbol.for("twintype.graphql.text");

type Written = ExecutableDefinitionNode & { [TEXT]?: string };

export interface Composed {
  kind: "Document";
  definitions: ExecutableDefinitionNode[];
  [LENT]?: FragmentDefinitionNode[];
}

function isFragment(definition: ExecutableDefinitionNode): definition is FragmentDefinitionNode {
  return definition.kind === "FragmentDefinition";
}

function byName(fragments: FragmentDefinitionNode[]): Map<string, FragmentDefinitionNode> {
  const known = new Map<string, FragmentDefinitionNode>();
  for (const fragment of fragments) {
    const name = fragment.name.value;
    const earlier = known.get(name);
    if (!earlier) known.set(name, fragment);
    else if (earlier !== fragment && JSON.stringify(earlier) !== JSON.stringify(fragment))
      throw new TypeError(`two different fragments are named '${name}'`);
  }
  return known;
}

/** The fragments that the definitions spread, at any remove. */
function reachedFrom(
  definitions: ExecutableDefinitionNode[],
  known: Map<string, FragmentDefinitionNode>,
): Set<FragmentDefinitionNode> {
  const reached = new Set<FragmentDefinitionNode>();
  const pending: SelectionSetNode[] = definitions.map(({ selectionSet }) => selectionSet);
  for (const { selections } of pending) {
    for (const selection of selections) {
      if (selection.kind !== "FragmentSpread") {
        if (selection.selectionSet) pending.push(selection.selectionSet);
        continue;
      }
      const fragment = known.get(selection.name.value);
      if (!fragment || reached.has(fragment)) continue;
      reached.add(fragment);
      pending.push(fragment.selectionSet);
    }
  }
  return reached;
}

/** graphql-tag reads `loc.source.body` of a document that is put into its template. */
function locationOf(definitions: Written[]): object | undefined {
  const texts = definitions.map((definition) => definition[TEXT]);
  if (texts.includes(undefined)) return undefined;
  const body = texts.join("\n");
  return {
    start: 0,
    end: body.length,
    source: { body, name: "GraphQL request", locationOffset: { line: 1, column: 1 } },
  };
}

export function compose(text: string, lenders: readonly Composed[] = []): Composed {
  const areDocuments = Array.isArray(lenders) && lenders.every((each) => each?.kind === "Document");
  if (!areDocuments) throw new TypeError("the fragments must be an array of documents");
  const own = parseSpanned(text).definitions.map(({ value, start, end }) =>
    Object.defineProperty(value, TEXT, { value: text.slice(start.offset, end.offset) }),
  );
  demandUnicode(text);
  const lent = lenders.flatMap((lender: Composed) => lender[LENT] ?? lender.definitions.filter(isFragment));
  const known = byName([...own.filter(isFragment), ...lent]);
  const fragments = [...known.values()];
  const needed = own.every(isFragment) ? new Set(fragments) : reachedFrom(own, known);
  const sent = new Set([
    ...own.filter((definition) => !isFragment(definition) || known.get(definition.name.value) === definition),
    ...fragments.filter((fragment) => needed.has(fragment)),
  ]);
  const definitions = [...sent];
  return Object.defineProperties<Composed>(
    { kind: "Document", definitions },
    // urql writes its own `loc`.
    {
      [LENT]: { value: fragments },
      loc: { value: locationOf(definitions), writable: true, configurable: true },
    },
  );
}
