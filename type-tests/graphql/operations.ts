// A client's file of operations as a program: one call for each definition, with the fragments that it spreads.
import * as js from "graphql";
import { PRELUDE, type SetUp } from "./programs.ts";

export interface Definition {
  name: string;
  /** As the file has it, with its indentation and its comments. */
  text: string;
  isFragment: boolean;
  spreads: string[];
}

export function definitionsIn(file: string): Definition[] {
  return (js.parse(file).definitions as js.ExecutableDefinitionNode[]).map((node) => {
    const spreads = new Set<string>();
    js.visit(node, { FragmentSpread: ({ name }) => void spreads.add(name.value) });
    const text = file.slice(node.loc!.start, node.loc!.end);
    return {
      name: node.name!.value,
      text,
      isFragment: node.kind === "FragmentDefinition",
      spreads: [...spreads],
    };
  });
}

/** The operations and all that they spread, with each fragment before its first use. */
export function withFragments(operations: Definition[], all: Definition[]): Definition[] {
  const ordered = new Set<Definition>();
  function add(definition: Definition): void {
    for (const name of definition.spreads) add(all.find((each) => each.isFragment && each.name === name)!);
    ordered.add(definition);
  }
  operations.forEach(add);
  return [...ordered];
}

/** As `typing`, it makes the compiler work out every member of each operation's result and variables. */
export function typingAll({ declaration, code }: SetUp, definitions: Definition[]): Record<string, string> {
  const lines = definitions.map(({ name, text, isFragment, spreads }, index) => {
    const lent = spreads.length > 0 ? `, [${spreads.map((each) => `f${each}`).join(", ")}]` : "";
    const call = `gql(${JSON.stringify(text)}${lent})`;
    return isFragment ?
        `const f${name} = ${call};`
      : `export const typed${index}: [Json, Json] = typesOf(${call});`;
  });
  return { "schema.d.ts": declaration, "main.ts": [code, PRELUDE, ...lines].join("\n") };
}
