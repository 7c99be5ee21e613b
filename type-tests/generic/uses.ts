// Every public type, as it is used in a user's generic code.
import ts from "typescript";
import { readExports } from "../../scripts/api/exports.ts";

export interface Use {
  /** Unique within its file. */
  id: string;
  /** The type parameters with their constraints, and just their names. */
  declared: string;
  names: string;
  type: string;
}

/** For each constraint that has no public name, one that a user would write. */
const CONSTRAINTS: Record<string, string> = {
  KeyOf: "keyof $1",
  GenericSignature: "Fn & { arg: [unknown]; parameters: unknown[] }",
  OperationName: '"at"',
  Printable: "string",
  Indexable: "{ type: string }",
  Table: "{ uuid: 0 }",
  Selecting: "never",
  PathsOf: "never",
};

/** An argument for each constraint. Any other constraint is its own argument. */
const SAMPLES: Record<string, string> = {
  unknown: "{ a: { b: 1 } }",
  object: "{ a: { b: 1 } }",
  string: '"a"',
  number: "2",
  boolean: "true",
  "readonly unknown[]": "[1, 2]",
};

function boundOf({ constraint }: ts.TypeParameterDeclaration): string {
  return (constraint?.getText() ?? "unknown").replace(
    /(\w+)(?:<([\w, ]+)>)?/g,
    (type, name: string, inner: string) => CONSTRAINTS[name]?.replace("$1", inner) ?? type,
  );
}

/** The type with all of its arguments generic, and with each alone. */
function usesOf(name: string, parameters: readonly ts.TypeParameterDeclaration[]): Use[] {
  const choices = parameters.length > 1 ? [parameters, ...parameters.map((each) => [each])] : [parameters];
  return choices.map((generic, index) => {
    const given = new Map<string, string>();
    const filled = (parameter: ts.TypeParameterDeclaration): string =>
      boundOf(parameter).replace(/\w+/g, (word) => given.get(word) ?? word);
    for (const parameter of parameters.filter((each) => !generic.includes(each)))
      given.set(parameter.name.text, SAMPLES[filled(parameter)] ?? filled(parameter));
    return {
      id: name + index,
      declared: generic.map((parameter) => `${parameter.name.text} extends ${filled(parameter)}`).join(),
      names: generic.map(({ name }) => name.text).join(),
      type: `${name}<${parameters.map(({ name }) => given.get(name.text) ?? name.text).join()}>`,
    };
  });
}

// Only generated files name what `compiled` exports, and never with a type parameter of the user's.
const entries = [...readExports()].filter(
  ([entry]) => entry.startsWith("twintype/") && !entry.endsWith("/compiled"),
);

/** A file for each entry point, with what `write` makes of each use. */
export function writeUses(write: (use: Use) => string): Record<string, string> {
  return Object.fromEntries(
    entries.map(([entry, exports]) => {
      const uses = exports.flatMap(({ name, declarations }) =>
        declarations
          .filter((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
          .flatMap(({ typeParameters }) => (typeParameters ? usesOf(name, typeParameters) : [])),
      );
      const types = exports.map(({ name }) => name).filter((name) => /^(?:[A-Z_]|x1e9)/.test(name));
      const borrowed = types.includes("Fn") ? "" : 'import type { Fn } from "twintype/types";';
      const imports = `import type { ${types.join()} } from "${entry}";${borrowed}`;
      return [`${entry.replaceAll("/", "-")}.ts`, [imports, ...uses.map(write)].join("\n")];
    }),
  );
}
