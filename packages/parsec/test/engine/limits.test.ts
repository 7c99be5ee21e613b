import { expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { json, parseJson } from "../../src/languages/json/index.ts";
import { errorOf, underHeap } from "./support.ts";

const nested = (levels: number) => "[".repeat(levels) + "]".repeat(levels);

test("100,000 levels parse, if maxDepth allows them", () => {
  let levels = 0;
  for (let value: any = parseJson(nested(100_000), { maxDepth: 100_000 }); value; value = value[0]) levels++;
  expect(levels).toBe(100_000);
});

test("deep text parses through gen, and when the caller has used most of the stack", () => {
  const depth: any = p.gen(function* (): any {
    return (yield* p.optional(p.string("("))) ? 1 + (yield* depth) : 0;
  });
  expect(p.parse(depth, "(".repeat(20_000))).toBe(20_000);

  const text = nested(150);
  /** Recurses until the stack overflows, and then parses with 400 of its own frames to spare. */
  function nearTheEnd(): number | p.ParseResult<unknown> {
    let spare;
    try {
      spare = nearTheEnd();
    } catch {
      return 0;
    }
    if (typeof spare !== "number") return spare;
    return spare < 400 ? spare + 1 : p.safeParse(json, text);
  }
  expect(nearTheEnd()).toMatchObject({ ok: true });
});

test.each([1, 5, 199, 200, 201, 1000])("maxDepth %i allows exactly that many levels", (maxDepth) => {
  expect(p.safeParse(json, nested(maxDepth), { maxDepth }).ok).toBe(true);
  expect([...p.parseAll(json, nested(maxDepth), { maxDepth })]).toHaveLength(1);
  const message = `1:${maxDepth + 1}: expected at most ${maxDepth} levels of nesting, found '[' (maxDepth)`;
  expect(errorOf(json, nested(maxDepth + 1), { maxDepth }).message).toBe(message);
  expect(() => [...p.parseAll(json, nested(maxDepth + 1), { maxDepth })]).toThrow(message);
});

test("rules that start at one position count as one level", () => {
  const atom: any = p.or(
    p.token("\\d"),
    p.surround(p.string("("), () => sum, p.string(")")),
  );
  const product: any = p.sepBy(() => atom, p.string("*"), { min: 1 });
  const sum: any = p.sepBy(() => product, p.string("+"), { min: 1 });
  expect(p.safeParse(sum, "((1))", { maxDepth: 3 }).ok).toBe(true);
  expect(errorOf(sum, "(((1)))", { maxDepth: 3 }).hint).toBe("maxDepth");
});

test("maxSteps stops a search that is not context-free, and a text that is simply long", () => {
  const bits = p.multiple(p.or(p.string("a"), p.token("a")));
  const never = p.filter(bits, () => false, "the impossible");
  expect(errorOf(never, "a".repeat(60), { maxSteps: 50_000 }).message).toMatch(
    /expected at most 50000 steps.*\(maxSteps\)$/,
  );
  expect(errorOf(json, `[${"1,".repeat(500)}1]`, { maxSteps: 100 }).hint).toBe("maxSteps");
  expect(errorOf(p.multiple(p.string(""), { min: 1e9 }), "", { maxSteps: 10_000 }).hint).toBe("maxSteps");
});

test("text that a lookahead has read is remembered, though nothing failed", () => {
  const inner = p.lazy(() => group);
  const group: any = p.or(p.string("x"), p.concat(p.string("("), p.lookahead(inner), inner));
  const undecided = p.or(group, p.token(".*!"));
  const [first] = p.parseAll(p.text(undecided), `${"(".repeat(40)}x`, { maxSteps: 20_000 });
  expect(first).toBe(`${"(".repeat(40)}x`);
});

test.each([-1, NaN, "9"])("a limit of %s is refused", (maxDepth: any) => {
  expect(() => p.parse(json, "1", { maxDepth })).toThrow(/^maxDepth must be a number from 0 up/);
});

test("a regex that runs out of stack is a ParseError that names it", () => {
  const error = errorOf(p.concat(p.string("<"), p.token("(a|b)*")), `<${"ab".repeat(8_000_000)}`);
  expect(error.message).toMatch(
    /^1:2: expected a shorter match of \/\(a\|b\)\*\/.*the regex ran out of stack/,
  );
});

test("under a 512 MB heap, ten million brackets are refused and a 50 MB string parses", () => {
  const script = `
    try { p.parseJson("[".repeat(10_000_000)); } catch (error) { console.log(String(error)); }
    console.log(p.parseJson('"' + ("x".repeat(998) + "\\\\n").repeat(50_000) + '"').length);`;
  expect(underHeap(512, "json", script)).toBe(
    "ParseError: 1:50001: expected at most 50000 levels of nesting, found '[' (maxDepth)\n49950000\n",
  );
});

test("so does nesting that leaves a choice waiting at every level, up to the limit", () => {
  const script = `
    console.log(p.evaluate("abs(".repeat(49_000) + "-7" + ")".repeat(49_000)));
    try { p.evaluate("f(".repeat(1_000_000)); } catch (error) { console.log(error.hint); }`;
  expect(underHeap(512, "expression", script)).toBe("7\nmaxDepth\n");
});
