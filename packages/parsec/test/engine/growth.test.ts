// Steps and memory grow in step with the text. `type-tests/conformance/sizes.ts` has the same kinds at full size.
import { describe, expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { errorOf, underHeap } from "./support.ts";

const { concat, map, multiple, or, string, token } = p;
const word = token("[a-z]+");
const comma = string(",");

/** Far too few for a search that is quadratic on these texts. */
const linear = (text: string) => ({ maxSteps: 100 * text.length });

describe("a right-recursive list", () => {
  const count = ([, rest]: any) => rest + 1;
  const one = map(word, () => 1);
  const rest = (list: () => any) => map(concat(word, p.after(comma, list)), count);
  const longFirst: any = or(
    rest(() => longFirst),
    one,
  );
  const shortFirst: any = or(
    one,
    rest(() => shortFirst),
  );
  const spaced: any = or(p.lexeme(rest(() => spaced)), one);
  const items = "ab,".repeat(3000);

  test.each([
    ["with its long branch first", longFirst],
    ["with its short branch first", shortFirst],
    ["with a space after it", spaced],
    ["that a comma may follow", p.lexeme(shortFirst, p.optional(string(",!")))],
  ])("%s gets its value, or its error, in linear time", (_, list) => {
    expect(p.parse(list, `${items}a`, linear(items))).toBe(3001);
    expect(errorOf(list, items, linear(items)).message).toBe("1:9001: expected /[a-z]+/, found end of input");
  });

  const item = p.recover(concat(word, string("="), word), or(comma, p.end));
  const more = (list: () => any) => map(concat(item, p.after(comma, list)), count);
  const last = map(item, () => 1);
  const forks: any[] = [
    or(
      more(() => forks[0]),
      last,
    ),
    or(
      last,
      more(() => forks[1]),
    ),
    or(
      concat(item, string(";")),
      concat(item, string("!")),
      more(() => forks[2]),
      last,
    ),
  ];

  test.each([0, 1, 2])("that forks recovers from each error without starting again (%i)", (index) => {
    const text = `?,${"a=b,a=?,?,a=b?,".repeat(500)}a=b`;
    const { value, errors } = p.parseRecovering(forks[index], text, linear(text));
    expect(value).toBe(2002);
    const offsets = [...text.matchAll(/\?/g)].map(({ index }) => index);
    expect(errors.map(({ offset }) => offset)).toEqual(offsets);
  });

  test("that is copied at each level keeps only the last copy", () => {
    const script = `
      const list = p.map(p.concat(p.token("[a-z]+"), p.optional(p.after(p.string(","), () => list))), p.flat);
      console.log(p.parse(list, "ab,".repeat(5000) + "a").length);`;
    expect(underHeap(48, "index", script)).toBe("5001\n");
  });
});

test("a gen that spends the steps on giving back its rounds still has its error", () => {
  const list = p.gen(function* () {
    do yield* word;
    while (yield* p.optional(comma));
  });
  expect(errorOf(list, `${"ab,".repeat(500)}?`, { maxSteps: 50_000 }).message).toBe(
    "1:1501: expected /[a-z]+/, found '?' (maxSteps)",
  );
});

describe("a left-recursive rule", () => {
  test("recovers from each error without starting again", () => {
    const line = p.lexeme(p.recover(concat(word, string("="), word), string(";")), string(";"));
    const lines: any = or(
      map(
        concat(() => lines, line),
        ([count, last]: any) => count + (last ? 1 : 0),
      ),
      map(line, () => 1),
    );
    const text = "a=b;a=?;".repeat(1000);
    const { value, errors } = p.parseRecovering(lines, text, linear(text));
    expect(value).toBe(1000);
    expect(errors.map(({ offset }) => offset)).toEqual(Array.from({ length: 1000 }, (_, at) => 8 * at + 6));
  });

  test.each([0, 1, 700, 1499, 1500, 2499])(
    "gives back %i rounds of a list that it changes in place",
    (back) => {
      const letter = token("[a-z]");
      const grown = ([items, item]: any) => (items.push(item), items);
      const list: any = or(
        map(
          concat(() => list, letter),
          grown,
        ),
        map(letter, (item) => [item]),
      );
      const [items] = p.parse(concat(list, token(`a{${back}}!`)), `${"a".repeat(2501)}!`) as any;
      expect(items).toHaveLength(2501 - back);
    },
  );

  test("keeps little for each round", () => {
    const script = `
      const step = (left, sign, right, fn) => p.or(p.map(p.concat(left, p.string(sign), right), fn), right);
      const product = step(() => product, "*", p.map(p.token("\\\\d"), Number), ([a, , b]) => a * b);
      const sum = step(() => sum, "+", product, ([a, , b]) => a + b);
      console.log(p.parse(sum, "1+".repeat(200_000) + "1"));`;
    expect(underHeap(64, "index", script)).toBe("200001\n");
  });
});

describe("the search for an error skips rounds whose other branches lead nowhere", () => {
  const spaced = (source: string) => p.lexeme(token(source));
  const sum = p.sepBy(or(spaced("\\d+"), spaced("\\w+")), spaced("\\+"));
  const statements = multiple(
    or(concat(spaced("let"), spaced("\\w+"), spaced("="), sum, spaced(";")), concat(sum, spaced(";"))),
  );
  const text = "let a = 1;\n".repeat(2000);

  test.each([
    ["in a loop", statements],
    ["in an atomic loop", p.atomic(concat(statements, p.end))],
    ["in a branch", or(concat(statements, p.end), string("let!"))],
  ])("%s", (_, parser) => {
    // The search takes several steps for each character that it reads.
    const error = errorOf(parser, text.slice(0, -2), { maxSteps: 5 * text.length });
    expect(error.message).toBe("2000:10: expected /;/ or /\\+/, found end of input");
  });

  test("but not one whose other branch is needed", () => {
    const round = or(string("a"), token("a;!"), string(";"));
    expect(p.safeParse(multiple(round), `${"a;".repeat(3000)}!${"a;".repeat(3000)}`).ok).toBe(true);
  });
});
