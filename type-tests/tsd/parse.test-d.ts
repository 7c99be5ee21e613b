import { expectType } from "tsd";
import {
  lazy,
  map,
  multiple,
  or,
  parse,
  type Parse,
  string,
  surround,
  token,
  toNumber,
} from "twintype/parsec";
import { parseJson } from "twintype/parsec/json";
import type { Throw } from "twintype/types";

const leaf = map(token("\\d"), toNumber);
const group = surround(string("("), multiple(lazy(() => element)), string(")"));
const element = or(leaf, group);

declare const unclosed: Parse<typeof element, "(01(2)">;

expectType<[0, 1, [2]]>(parse(element, "(01(2))"));
expectType<Throw<"1:7: expected '(', ')' or /\\d/">>(unclosed);
expectType<{ a: [1, true, "x\n"] }>(parseJson('{"a":[1,true,"x\\n"]}'));
