import { afterAll, expect, test } from "vitest";
import { openEditor } from "../../harness/editor.ts";
import { check } from "../../harness/index.ts";

const IMPORT = `import type * as T from "twintype/types";`;

const refusals: [type: string, culprit: string][] = [
  [`T.StrictOmit<{ a: 1 }, "b">`, `"b"`],
  [`T.StrictOmit<{ a: 1 } | { b: 2 }, "a">`, `"a"`],
  [`T.DistributedOmit<{ a: 1 } | { b: 2 }, "c">`, `"c"`],
  [`T.SetOptional<{ a: 1 }, "b">`, `"b"`],
  [`T.SetRequired<{ a?: 1 }, "b">`, `"b"`],
  [`T.RequireAtLeastOne<{ a?: 1 }, "b">`, `"b"`],
  [`T.StrictExclude<"a" | "b", "a" | "c">`, `"c"`],
  [`T.StrictExclude<string, "a">`, `"a"`],
  [`T.StrictExtract<{ kind: 1 }, { kind: 2 }>`, `{ kind: 2; }`],
  [`T.StrictExtract<unknown, "a">`, `"a"`],

  [`T.DistributedPick<{ a: 1 } | { b: 2 }, "c">`, `"c"`],
  [`T.Join<[Date], "">`, "[Date]"],
  ...[
    ...["Not", "FromEntries", "Head", "Tail", "Last", "Reverse", "Slice", "Flatten", "TupleOf"],
    ...["Trim", "Length", "Words", "ToNumber", "Abs", "Negate"],
  ].map((name): [string, string] => [`T.${name}<unknown>`, "unknown"]),
  ...[
    ...[
      "And",
      "Or",
      "Xor",
      "At",
      "Concat",
      "Zip",
      "Includes",
      "Split",
      "Join",
      "Repeat",
      "StartsWith",
      "EndsWith",
    ],
    ...["Add", "Subtract", "Multiply", "Divide", "Modulo", "Compare", "LessThan", "Min", "Max", "IntRange"],
  ].map((name): [string, string] => [`T.${name}<unknown, never>`, "unknown"]),
  ...["If", "Replace", "ReplaceAll"].map((name): [string, string] => [
    `T.${name}<unknown, "", "">`,
    "unknown",
  ]),
];

test("a wrong argument is refused by name", async () => {
  const lines = refusals.map(([type], at) => `export type Use${at} = ${type};`);
  const { diagnostics } = await check("7", [IMPORT, ...lines].join("\n"));
  expect(diagnostics.map(({ line, message }) => [refusals[line - 2]?.[0], message])).toEqual(
    refusals.map(([type, culprit]) => [
      type,
      expect.stringContaining(`${culprit}' does not satisfy the constraint`),
    ]),
  );
});

const hovers: [type: string, shown: string][] = [
  [`T.Simplify<{ a: 1 } & { b: 2 }>`, "{ a: 1; b: 2; }"],
  [`T.Merge<{ a: 1; b: 1 }, { b: 2 }>`, "{ a: 1; b: 2; }"],
  [`T.StrictOmit<{ a: 1; b: 2 }, "b">`, "{ a: 1; }"],
  [`T.SetRequired<{ a: 1; b?: 2 }, "b">`, "{ a: 1; b: 2; }"],
  [`T.PickByValue<{ a: 1; b: "x" }, number>`, "{ a: 1; }"],
  [`T.Invert<{ a: "b" }>`, `{ b: "a"; }`],
  [`T.Entries<{ a: 1 }>`, `["a", 1][]`],
  [`T.FromEntries<[["a", 1]]>`, "{ a: 1; }"],
  [`T.RequireExactlyOne<{ a?: 1 }>`, "{ a: 1; }"],
  [`T.DeepReadonly<{ a: { b: 1[] } }>`, "{ readonly a: { readonly b: readonly 1[]; }; }"],
  [`T.DeepMerge<{ a: { b: 1 } }, { a: { c: 2 } }>`, "{ a: { b: 1; c: 2; }; }"],
  [`T.DeepPick<{ a: { b: 1; c: 2 } }, "a.b">`, "{ a: { b: 1; }; }"],
  [`T.Jsonify<{ a: { b: Date }[] }>`, "{ a: { b: string; }[]; }"],
  [`T.CamelCasedPropertiesDeep<{ a_b: { c_d: 1 } }>`, "{ aB: { cD: 1; }; }"],
];

const editor = openEditor([IMPORT, ...hovers.map(([type], at) => `type Use${at} = ${type};`)].join("\n"));
afterAll(() => editor.close());

test("a hover shows a result as a plain type", () => {
  expect(hovers.map((_, at) => editor.hover(`Use${at}`))).toEqual(
    hovers.map(([, shown], at) => `type Use${at} = ${shown}`),
  );
});

test("a library can export values whose types are inferred from the utilities", async () => {
  const source = `${IMPORT}
    interface Tree { label?: string; children: Tree[] }
    declare const freeze: <V>(value: V) => T.DeepReadonly<V>;
    declare const send: <V>(value: V) => T.Jsonify<V>;
    declare const tree: Tree, id: T.Brand<1 | "a", "Id">;
    export const frozen = freeze({ at: new Date(), ids: [id] });
    export const sent = send({ at: new Date() });
    export const narrowed = typeof id === "string" ? id : undefined;
    export const partial: T.DeepPartial<Tree> = tree;`;
  const { diagnostics } = await check("7", source, { compilerOptions: { declaration: true } });
  expect(diagnostics).toEqual([]);
});
