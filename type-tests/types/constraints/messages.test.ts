import { expect, test } from "vitest";
import { openEditor } from "../../harness/editor.ts";
import { check, compilers } from "../../harness/index.ts";

const DECLARATIONS = `
  import type * as T from "twintype/types";
  type Loud<Word extends string> = Word;
  interface IsShort extends T.Fn {
    return: this["arg"] extends "" ? T.Throw<"it is empty"> : T.Extends<this["arg"], "a" | "b">;
  }
  interface Load extends T.Fn {
    arg: [url: string, body: unknown];
    parameters: [url: this["arg"][0], body: this["arg"][1]];
    return: this["arg"][1];
  }
  type Solids = [T.Conversion<"cube", "mesh">, T.Conversion<readonly ["move", "mesh"], "mesh">];
  type Files = { read(path: string, done: (error: Error | null, text: string) => void): void };
  declare function short<S extends string>(text: T.Match<IsShort, S, "it is too long">): void;
  declare function divide<N extends number>(by: T.NonZero<N>): void;
  declare function name<S extends string>(text: T.Complement<S, "new">): void;
  declare function route<S extends string>(path: T.StrictSubtype<S, string>): void;
  declare function single<S extends string>(key: T.NonUnion<S>): void;
  declare function slot<S extends symbol>(key: T.UniqueSymbol<S>): void;
  declare function draw(solid: T.ConvertibleTo<"mesh", Solids>): void;
  declare function paint(colour: T.LiteralUnion<"red" | "green">): void;
  declare const load: T.InferRest<Load>, pad: T.Curry<(width: number, text: string) => string>;
  declare const define: T.Satisfies<{ port: number; db?: { host: string } }>;
  declare const state: T.DeepRef<{ n: { value: number } }>, files: T.PromisifyAll<Files>;
  declare const either: "a" | "b", someSymbol: symbol;`.replaceAll("\n", " ");

const refusals: [code: string, message: string][] = [
  [`type A = T.Is<1, string>`, "Type 'number' does not satisfy the constraint 'string'"],
  [`type B = T.Assert<"a", "a" | "b">`, `does not satisfy the constraint '"a"'`],
  [`type C<V> = Loud<T.Sneaky<V, V, number>>`, "does not satisfy the constraint 'string'"],
  [`type D = Loud<T.Sneaky<1, 1, string>>`, "does not satisfy the constraint 'string'"],
  [`type E = T.Pipe<1, [string]>`, "does not satisfy the constraint 'readonly Fn[]'"],
  [`type F = T.Assert<never, T.DuplicateConversions<[Solids, Solids[0]]>>`, `<"cube", "mesh">`],
  [`const thrown: T.Throw<"no"> = { "~message": "no" }`, `Throw<"no">`],
  [`short("abc")`, `parameter of type 'Throw<"it is too long">'`],
  [`short("")`, `parameter of type 'Throw<"it is empty">'`],
  [`divide(0)`, `parameter of type 'Throw<"the number may be zero">'`],
  [`divide(Math.random())`, "the number may be zero"],
  [`const unchecked = <N extends number>(n: N) => divide(n)`, "the number may be zero"],
  [`name("new")`, "the type overlaps an excluded type"],
  [`route(String())`, "the type must be a strict subtype"],
  [`single(either)`, "the type must not be a union"],
  [`slot(someSymbol)`, "the type must be a unique symbol"],
  [`draw(${`["move", `.repeat(20)}"cone"${"]".repeat(20)})`, `"cone"`],
  [`paint(1)`, "Argument of type '1' is not assignable"],
  [`load<1>()`, "does not satisfy the constraint 'string | _'"],
  [`load<T._, Date>()("/", 1)`, "not assignable to parameter of type 'Date'"],
  [`load()(1, 1)`, "not assignable to parameter of type 'string'"],
  [`pad(1)(2)`, "not assignable to parameter of type 'string'"],
  [`define({ port: "80" })`, "Type 'string' is not assignable to type 'number'"],
  [`define({})`, "'port' is missing"],
  [`define({ port: 80, db: { host: "a", user: "b" } })`, "is not assignable to type 'undefined'"],
  [`state.value = { n: "a" }`, "Type 'string' is not assignable"],
  [`files.readAsync()`, "Expected 1 arguments"],
];

const generics = [
  ...["DottedKey<V>", "DottedKeyByValue<V, 1>", "Get<V, S>", "ValidPath<V, S>", "SetAt<V, S, 1>"],
  ...["NonUnion<V>", "Complement<V, 1>", "Spread<V, V>", "Unref<V>", "PromisifyAll<V>", "ConvertibleTo<V>"],
  ...["MatchEvent<V, S>", "CollectThrows<V>", "Pipe<V, [T.TrimFn]>", "LiteralUnion<S>", "Sneaky<V>"],
];

const library = `
  import type * as T from "twintype/types";
  declare const files: T.PromisifyAll<{ read(done: (error: Error | null, text: string) => void): void }>;
  declare const pad: T.Curry<(width: number, fill: string, text: string) => string>;
  declare const state: T.DeepRef<{ n: { value: number } }>;
  export const values = [files.readAsync, pad(1), state.value] as const;
  ${generics.map((type, at) => `export const use${at} = <V, S extends string>(value: T.${type}) => value;`).join("\n")}`;

test.each(compilers)("each refusal says why on TypeScript %s", async (compiler) => {
  const main = [DECLARATIONS, ...refusals.map(([code]) => `${code};`)].join("\n");
  const { diagnostics } = await check(compiler, main);
  expect(diagnostics.map(({ line, message }) => [refusals[line - 2]?.[0], message])).toEqual(
    refusals.map(([code, message]) => [code, expect.stringContaining(message)]),
  );
});

test("a library can export values whose types are inferred from the utilities", async () => {
  const { diagnostics } = await check("7", library, { compilerOptions: { declaration: true } });
  expect(diagnostics).toEqual([]);
});

const hovers: [type: string, shown: string][] = [
  [`T.Spread<[{ a: 1 }, { b: 2 } | false]>`, "{ a: 1; b?: 2 | undefined; }"],
  [`T.SetAt<{ a: { b: 1 } }, "a.b", 2>`, "{ a: { b: 2; }; }"],
  [`T.Unref<{ a: { value: { b: { value: 1 } } } }>`, "{ a: { b: 1; }; }"],
  [`T.Call<T.MapValues<T.AddFn<1>>, { a: 1 }>`, "{ a: 2; }"],
  [`T.Pipe<1, [T.TrimFn, T.LengthFn]>`, `T.Throw<"TrimFn takes a string">`],
];

test("the editor offers known literals and keys, and shows results as plain types", () => {
  const aliases = hovers.map(([type], at) => `type Use${at} = ${type};`);
  const editor = openEditor([DECLARATIONS, `paint(""); define({ db: {  } });`, ...aliases].join("\n"));
  try {
    expect(editor.completionsAfter(`paint("`).sort()).toEqual(["green", "red"]);
    expect(editor.completionsAfter(`define({ db: { `)).toEqual(["host"]);
    expect(hovers.map((_, at) => editor.hover(`Use${at}`))).toEqual(
      hovers.map(([, shown], at) => `type Use${at} = ${shown}`),
    );
  } finally {
    editor.close();
  }
});
