// A file that an earlier version of the command wrote.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { checkFolder, createProject } from "../harness/index.ts";

const FILES = {
  "grammar.ts": `import { token } from "twintype/parsec";
export const word = token("[a-z]+");`,
  "grammar.compiled.js": `import { rule } from "twintype/parsec";
import * as $ from "twintype/parsec/compiled";
import * as source from "./grammar.ts";
export const word = rule("word", source["word"]);
export const parseWord = $.onFirstUse(() => $.alone());`,
  "grammar.compiled.d.ts": `// @ts-nocheck
import type * as $ from "twintype/parsec/compiled";
import type * as $source from "./grammar.ts";
export interface CompiledWord extends $.Mirrored {
  readonly kind: "rule";
  readonly name: string;
  readonly parser: (typeof $source)["word"];
  readonly "~compiled-1": { first: $.Matched<$.Append<[], "misread">> };
}
export declare const word: CompiledWord;
export declare const parseWord: $.ParseWith<CompiledWord>;`,
  "main.ts": `import { expectTypeOf } from "expect-type";
import { parse } from "twintype/parsec";
import { word } from "./grammar.compiled.js";
export { parseWord } from "./grammar.compiled.js";
export const value = parse(word, "ab");
expectTypeOf(value).toEqualTypeOf<"ab">();`,
};

test("its parsers work, and its functions say to run the command again", async () => {
  const { folder, remove } = createProject(FILES);
  try {
    expect((await checkFolder("7", folder)).diagnostics).toEqual([]);
    const { value, parseWord } = await import(pathToFileURL(join(folder, "main.ts")).href);
    expect(value).toBe("ab");
    expect(() => parseWord("ab")).toThrow("run `twintype compile` again");
  } finally {
    remove();
  }
});
