import { expect, test } from "vitest";
import { compilers } from "../../harness/index.ts";
import { gives, refuted } from "./claims.ts";
import { numberClaims } from "./number-claims.ts";
import { stringClaims } from "./string-claims.ts";
import { tupleClaims } from "./tuple-claims.ts";

// One claim is false on purpose, to show that a wrong answer is noticed.
const claims = [...stringClaims, ...tupleClaims, ...numberClaims, gives("Add", [2, 2], 5)];

test.each(compilers)(
  "strings, tuples and numbers agree with JavaScript on TypeScript %s",
  async (compiler) => {
    expect(claims.length).toBeGreaterThan(2000);
    expect(await refuted(compiler, claims)).toEqual([expect.stringContaining("is<T.Add<2, 2>, 5>")]);
  },
);
