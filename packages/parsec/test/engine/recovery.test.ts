import { expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { build, print, randomSample } from "../reference/index.ts";
import { SCALE } from "./support.ts";

const { concat, map, multiple, or, pick, recover, sepBy, string, surround, token } = p;

function recovered(parser: any, text: string, options?: p.ParseOptions) {
  const { value, errors } = p.parseRecovering(parser, text, options);
  return [value, errors.map((error) => error.offset)];
}

const item: any = recover(
  or(token("\\d+"), () => list),
  token("[,\\]]"),
);
const list: any = surround(string("["), sepBy(item, string(",")), string("]"));

const assignment = map(concat(token("[a-z]"), string("="), token("\\d"), string(";")), pick(0));
const statements = multiple(recover(assignment, string(";")));
const _ = undefined;

test.each([
  ["[1,[],2]", ["1", [], "2"], []],
  ["[1,x,3,y]", ["1", _, "3", _], [3, 7]],
  ["[1,,3]", ["1", _, "3"], [3]],
  ["[12x,3]", [_, "3"], [3]],
  ["[[?],?,[4,?]]", [[_], _, ["4", _]], [2, 5, 10]],
  ["[1,x", _, [3, 4]],
  ["[1]x", _, [3]],
])("a list: %s", (text, value, offsets) => {
  expect(recovered(list, text)).toEqual([value, offsets]);
});

test.each([
  ["a=1;b=?;c=3;", ["a", _, "c"], [6]],
  ["?;?;c=3;", [_, _, "c"], [0, 2]],
  ["a=1;b=2", ["a", _], [7]],
  ["a=1;?", ["a", _], [4]],
])("statements that end with what they skip to: %s", (text, value, offsets) => {
  expect(recovered(statements, text)).toEqual([value, offsets]);
});

test("each error has its own line and expectations", () => {
  const lines = sepBy(recover(assignment, string("\n")), string("\n"));
  expect(p.parseRecovering(lines, "a=1;\nb:2;\nc=x;").errors.map((error) => error.message)).toEqual([
    "2:2: expected '=', found ':'",
    "3:3: expected /\\d/, found 'x'",
  ]);
});

test("a branch that matches is preferred to skipping in an earlier one", () => {
  const entry = or(recover(token("\\d+"), string(",")), token("[a-z]+"));
  expect(recovered(sepBy(entry, string(",")), "a,?,b")).toEqual([["a", _, "b"], [2]]);
});

test("the text after an error may still choose the branch around it", () => {
  const either = or(concat(list, string("!")), concat(list, string("?")));
  expect(recovered(either, "[x,2]?")).toEqual([[[_, "2"], "?"], [1]]);
});

test("and so may a branch whose try the memo table answered", () => {
  const [first, second, third] = ["!", "?", "."].map((mark) => concat(list, string(mark)));
  const any = or(or(first!, second!), third!);
  expect(recovered(any, "[[x],2,y].")).toEqual([
    [[[_], "2", _], "."],
    [2, 7],
  ]);
});

test("it works inside left recursion, atomic and gen", () => {
  const sum: any = or(
    concat(() => sum, string("+"), list),
    list,
  );
  expect(recovered(sum, "[x]+[1,y]")).toEqual([
    [[_], "+", ["1", _]],
    [1, 7],
  ]);
  expect(recovered(concat(p.atomic(list), list), "[x,2][y]")).toEqual([
    [[_, "2"], [_]],
    [1, 6],
  ]);
  const twice = p.gen(function* (): any {
    return [yield* list, yield* list];
  });
  expect(recovered(twice, "[x][1,y]")).toEqual([
    [[_], ["1", _]],
    [1, 6],
  ]);
});

test("other entry points don't skip", () => {
  expect(p.safeParse(list, "[x]").ok).toBe(false);
  expect([...p.parseAll(list, "[x]")]).toEqual([]);
});

test("ten thousand errors take linear work", () => {
  const text = "a=1;b=?;".repeat(10_000);
  const { value, errors } = p.parseRecovering(statements, text, { maxSteps: 40 * text.length });
  expect([value?.length, errors.length, errors.at(-1)?.offset]).toEqual([20_000, 10_000, text.length - 2]);
});

test("a limit is the last error, and those before it are kept", () => {
  const { value, errors } = p.parseRecovering(list, `[x,${"[".repeat(50)}`, { maxDepth: 10 });
  expect([value, ...errors.map((error) => error.hint)]).toEqual([_, _, "maxDepth"]);
});

test("in random grammars it ends, and its first error is that of parse", { timeout: 60_000 * SCALE }, () => {
  const everywhere = { ...p, concat: (...parts: any[]) => recover(concat(...parts), token("[,b ]")) };
  let repaired = 0;
  for (let seed = 0; seed < 600 * SCALE; seed++) {
    const { rules, texts } = randomSample(seed, { leftRecursive: seed % 3 === 0, without: ["pick"] });
    const parser = build(rules, everywhere);
    for (const text of texts.filter(({ length }) => length <= 8)) {
      const { value, errors } = p.parseRecovering(parser, text);
      const result = p.safeParse(parser, text);
      const context = `${JSON.stringify(text)}\n${print(rules)}\n`;
      if (result.ok) expect({ value, errors }, context).toEqual({ value: result.value, errors: [] });
      else expect(errors[0]?.offset, context).toBe(result.error.offset);
      expect(
        errors.filter((error, index) => error.offset <= (errors[index - 1]?.offset ?? -1)),
        context,
      ).toEqual([]);
      if (!result.ok && value !== undefined) repaired++;
    }
  }
  expect(repaired).toBeGreaterThan(100);
});
