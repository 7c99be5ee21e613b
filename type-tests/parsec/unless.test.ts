import { expect, test } from "vitest";
import { check, compilers } from "../harness/index.ts";

const LINES = [
  `import type { Unless } from "twintype/types";`,
  'type Absolute<S> = S extends `/${string}` ? "not relative" : never;',
  `declare function open<const S extends string>(path: Unless<S, Absolute<S>>): S;`,
  `declare function peek<const S extends string>(path: Unless<S, Absolute<S>, "pass">): S;`,
  `const checked = <const S extends string>(path: Unless<S, Absolute<S>>) => [open<S>(path), path.length] as const;`,
  `const lenient = <const S extends string>(path: S) => peek(path);`,
  `const unchecked = <const S extends string>(path: S) => open(path);`,
  `const notes: "notes" = checked("notes")[0];`,
  `open(String(1));`,
  `checked("/notes");`,
];

test.each(compilers)(
  "Unless refuses a generic text that no call checks on TypeScript %s",
  async (compiler) => {
    const { diagnostics } = await check(compiler, LINES.join("\n"));
    expect(diagnostics.map(({ line, message }) => `${line}: ${message}`)).toEqual([
      expect.stringMatching(/^7: Argument of type '(?:S|string)' is not assignable/),
      expect.stringMatching(/^10: .*not relative/),
    ]);
  },
);
