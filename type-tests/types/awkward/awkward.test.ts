// Every object utility, on every input of the shared table.
import { expect, test } from "vitest";
import { check, compilers } from "../../harness/index.ts";
import { type Edit, edits, subject } from "./edits.ts";
import { atoms, builtIns, isSignature, print, type Shell, shells } from "./inputs.ts";

// Assignability sees signatures, elements and brands. `IsEqual` on the other properties sees their modifiers.
const PRELUDE = `import type * as T from "twintype/types";
  type Identical<A, B> = (<P>() => P extends A ? 1 : 0) extends <P>() => P extends B ? 1 : 0 ? true : [A];
  type Data<A> = A extends unknown ? { [K in keyof A as Exclude<K, keyof unknown[] | "~brand">]: A[K] } : never;
  type Alike<A, B> = [A, B, T.IsEqual<Data<A>, Data<B>>] extends [B, A, true] ? true : [A];`.replaceAll(
  "\n",
  "",
);

const inputOf = (shell: Shell, frozen: boolean): string =>
  `In${shells.indexOf(shell)}${frozen ? "Frozen" : ""}`;
const propertiesOf = (shell: Shell) => [...(shell.own ?? []), ...subject];

function declare(shell: Shell, frozen: boolean): string {
  const type = shell.wrap(print(propertiesOf(shell)), frozen);
  const name = inputOf(shell, frozen);
  return shell.declared ? `declare ${shell.declared} ${name} ${type}` : `type ${name} = ${type};`;
}

function editClaim(
  { use, changes, plain, frozen: [before, after] = [false, false] }: Edit,
  shell: Shell,
): string {
  const members = changes.map((change) => print(change(propertiesOf(shell))));
  const expected = members.map((each) => (plain ? `{ ${each} }` : `(${shell.wrap(each, after)})`));
  return `Alike<T.${use.replace("$", inputOf(shell, before))}, ${expected.join(" | ")}>`;
}

/** The utilities that list keys or values. None of them may list a brand. */
function listClaims(shell: Shell): string[] {
  const input = inputOf(shell, false);
  const named = propertiesOf(shell).filter((each) => !isSignature(each));
  const keys = (found: typeof named): string => ["never", ...found.map(({ key }) => `"${key}"`)].join(" | ");
  const position = shell.name === "a tuple" ? ` | "0"` : "";
  const claims = [
    [`T.OptionalKeys<${input}>`, keys(named.filter((each) => each.optional))],
    [`T.RequiredKeys<${input}>`, keys(named.filter((each) => !each.optional)) + position],
    [`T.ReadonlyKeys<${input}>`, keys(named.filter((each) => each.readonly))],
    [`T.WritableKeys<${input}>`, keys(named.filter((each) => !each.readonly)) + position],
    [`T.KeysByValue<${input}, object>`, `"home"`],
    [`Extract<T.ValueOf<${input}>, object>`, `${input}["home"]`],
    [`T.Invert<${input}>[1]`, `"the_id"`],
    [`Extract<T.StringKeyOf<${input}>, "nick" | "map" | "~brand">`, `"nick"`],
    [
      `Extract<T.DottedKey<${input}>, "home.city" | \`~\${string}\`>`,
      shell.kind === "function" ? "never" : `"home.city"`,
    ],
  ];
  if (shell.kind === undefined) {
    claims.push(
      [`Extract<T.Entries<${input}>[number], [string, object]>[0]`, `"home"`],
      [`T.Jsonify<${input}>["home"]`, "{ zip_code: 3 | null; city?: 4 }"],
    );
  }
  return claims.map(([actual, expected]) => `Identical<${actual}, ${expected}>`);
}

/** The uses that name no key, or that can name none, which suit an input with no properties. */
const keyless = [
  ...new Set(
    edits
      .filter(({ use }) => !/^(?:Merge|DeepMerge|SetAt|DeepOmit<\{)/.test(use))
      .map(({ use }) => use.replace(/, .*>$/, ", never>")),
  ),
];
const deep = keyless.filter((use) => /Deep\w*<\$>|Cased/.test(use));
const unchanged = (uses: string[], inputs: string[]): string[] =>
  uses.flatMap((use) => inputs.map((input) => `Identical<T.${use.replace("$", input)}, ${input}>`));

const claims = [
  ...edits.flatMap((edit) =>
    shells.filter((shell) => !edit.skip?.(shell)).map((shell) => editClaim(edit, shell)),
  ),
  ...shells.flatMap(listClaims),
  ...unchanged(
    keyless.filter((use) => !use.includes("Pick")),
    atoms,
  ),
  ...unchanged(deep, builtIns),
];

/** Each is false on purpose, to show that a lost signature, brand or modifier is noticed. */
const CONTROLS = [
  "Alike<{ a: 1 }, { (): 1; a: 1 }>",
  `Alike<{ a: 1 }, T.Brand<{ a: 1 }, "A">>`,
  "Alike<1[] & { a: { b: 1 } }, 1[] & { a: { readonly b: 1 } }>",
  "Alike<any, { a: 1 }>",
  "Alike<never, { a: 1 }>",
];

test.each(compilers)(
  "the object utilities keep what awkward inputs are on TypeScript %s",
  async (compiler) => {
    const declarations = shells.flatMap((shell) => [declare(shell, false), declare(shell, true)]);
    const all = [...claims, ...CONTROLS];
    const lines = all.map((claim) => `true satisfies ${claim};`);
    const { diagnostics } = await check(compiler, [PRELUDE + declarations.join(" "), ...lines].join("\n"));
    expect(claims.length).toBeGreaterThan(900);
    expect(
      diagnostics.map(({ line, message }) =>
        line > claims.length + 1 ? all[line - 2] : `${all[line - 2]}: ${message}`,
      ),
    ).toEqual(CONTROLS);
  },
);
