// What the engine does only on long texts: shortcuts over loops, rounds that shed, and positions for many prefixes.
import { describe, expect, test } from "vitest";
import { createJob, wholeOf } from "../../src/engine/job.ts";
import { Search } from "../../src/engine/search/search.ts";
import { createWatcher, type Watcher } from "../../src/engine/search/watcher.ts";
import * as p from "../../src/index.ts";
import { json } from "../../src/languages/json/index.ts";
import { build, print, randomSample, reference } from "../reference/index.ts";
import { errorOf, SCALE, underHeap } from "./support.ts";

const { concat, multiple, or, string, token } = p;

describe("the search for an error skips what descent has read", () => {
  const rows = JSON.stringify({ rows: Array(2000).fill({ id: 1, tags: ["a", "b"] }) });

  test.each([
    ["cut short", rows.slice(0, -2), ["','", "']'"]],
    ["with a bad last item", `${rows.slice(0, -2)},x]}`, ["a value"]],
    ["with text left over", `${rows}x`, ["end of input"]],
  ])("in JSON %s", (_, text, expected) => {
    expect(errorOf(json, text, { maxSteps: text.length + 1000 }).expected).toEqual(expected);
  });

  test("but not a round that looked as far as the error", () => {
    const round = or(concat(string("<"), token("[a-z]*"), string(">")), token("[<a-z]"));
    expect(errorOf(multiple(round), `<${"a".repeat(2000)}?`).expected).toContain("'>'");
  });

  test("nor one that can match in another way", () => {
    const round = or(string("a"), concat(string("ab"), token("b*!")), string("b"));
    expect(p.safeParse(multiple(round), `ab${"b".repeat(2000)}!`).ok).toBe(true);
  });
});

test("shedding the choices of every round changes no match and no error", { timeout: 60_000 * SCALE }, () => {
  function outcome(parser: any, text: string, crowd: number, watcher?: Watcher) {
    const job = createJob(wholeOf(parser), text, undefined);
    const search = new Search(job, 0, true);
    search.crowd = crowd;
    search.start(job.program.root, 0, text.length, { watcher });
    const values = [];
    for (let match = search.advance(); match && values.length < 20; match = watcher && search.advance()) {
      values.push(search.build(match.value));
      if (watcher) watcher.count++;
    }
    return {
      found: values.length > 0 ? values : search.failure.toError(job).message,
      shed: search.lastShed >= 0,
    };
  }

  let shed = 0;
  for (let seed = 0; seed < 300 * SCALE; seed++) {
    const { rules, texts } = randomSample(seed, { unmirrored: true, without: seed % 2 ? ["gen"] : [] });
    const parser = build(rules, p);
    // Where the reference gives up, there may be exponentially many values for a watcher to tell apart.
    for (const text of texts.filter((each) => reference(rules, each, 1000)))
      for (const watcher of [undefined, createWatcher()]) {
        const early = outcome(parser, text, 0, watcher);
        if (early.shed) shed++;
        expect(early.found, `${print(rules)}\non ${JSON.stringify(text)}`).toEqual(
          outcome(parser, text, Infinity, watcher).found,
        );
      }
  }
  expect(shed).toBeGreaterThan(500);
});

test("a failing parse fits in a heap that a kilobyte for each line would overflow", () => {
  const script = `
    const word = (source) => p.lexeme(p.token(source));
    const sum = p.sepBy(p.or(word("\\\\d+"), word("\\\\w+")), word("\\\\+"));
    const line = p.or(p.concat(word("let"), word("\\\\w+"), word("="), sum, word(";")), p.concat(sum, word(";")));
    const text = "let a = 1;\\n".repeat(80_000).slice(0, -2);
    console.log(p.safeParse(p.multiple(line), text).error.message);
    console.log(p.parseRecovering(p.multiple(p.recover(line, p.string(";"))), text).errors.length);
    console.log(p.safeParse(p.concat(p.multiple(p.token("[^]")), p.string("!")), text).error.line);`;
  expect(underHeap(64, "index", script)).toBe(
    "80000:10: expected /;/ or /\\+/, found end of input\n1\n80000\n",
  );
});

test("and so does one whose loop is committed, watched or read twice", () => {
  const script = `
    const word = (source) => p.lexeme(p.token(source));
    const sum = p.sepBy(p.or(word("\\\\d+"), word("\\\\w+")), word("\\\\+"));
    const lines = p.multiple(p.concat(sum, word(";")));
    const text = "1 + 2;\\n".repeat(80_000).slice(0, -2);
    const ahead = p.concat(p.lookahead(lines), lines);
    for (const parser of [p.atomic(p.concat(lines, p.end)), p.filter(lines, Boolean, "lines"), ahead])
      console.log(p.safeParse(parser, text).error.line);`;
  expect(underHeap(64, "index", script)).toBe("80000\n".repeat(3));
});

test("a rule that reads itself ahead, and then again, is not exponential", () => {
  const twice: any = or(
    concat(
      string("("),
      p.lookahead(() => twice),
      () => twice,
      string(")"),
    ),
    string("x"),
  );
  expect(p.safeParse(p.text(twice), `${"(".repeat(60)}x${")".repeat(60)}`, { maxSteps: 100_000 }).ok).toBe(
    true,
  );
});

test("prefixes that work through a text count its lines once", () => {
  const lines = 30_000;
  const text = "word ??\n".repeat(lines);
  const word = p.span(token("\\w+"));
  const started = performance.now();
  for (let line = 1; line <= lines; line++) {
    const start = 8 * (line - 1);
    const [found, missed] = [start, start + 5].map((offset) =>
      p.parsePrefix(word, text, { start: offset }),
    ) as any;
    if (found.value.end.line !== line || missed.error.line !== line) expect.fail(`line ${line} is misplaced`);
  }
  // Counting from the start each time takes a minute.
  expect(performance.now() - started).toBeLessThan(15_000);
});
