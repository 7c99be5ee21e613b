import { expect, test } from "vitest";
import { compilers } from "../../harness/index.ts";
import { gives, refuted } from "./claims.ts";
import { numberClaims } from "./number-claims.ts";
import { stringClaims } from "./string-claims.ts";
import { tupleClaims } from "./tuple-claims.ts";

const claims = [...stringClaims, ...tupleClaims, ...numberClaims];

// 5.9 and 6 are six times slower, so each takes half. Runs of seven give both a share of every utility.
const isInFirstHalf = (at: number): boolean => at % 14 < 7;
const shares = {
  "5.9": claims.filter((_, at) => isInFirstHalf(at)),
  "6": claims.filter((_, at) => !isInFirstHalf(at)),
  "7": claims,
};

test.each(compilers)(
  "strings, tuples and numbers agree with JavaScript on TypeScript %s",
  async (compiler) => {
    expect(shares[compiler].length).toBeGreaterThan(1000);
    // One claim is false on purpose, to show that a wrong answer is noticed.
    expect(await refuted(compiler, [...shares[compiler], gives("Add", [2, 2], 5)])).toEqual([
      expect.stringContaining("is<T.Add<2, 2>, 5>"),
    ]);
  },
);
