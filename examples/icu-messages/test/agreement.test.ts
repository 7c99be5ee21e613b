// Holds the port to FormatJS, at run time and in the checker.
import { type MessageFormatElement, parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { IntlMessageFormat } from "intl-messageformat";
import { safeParse } from "twintype/parsec";
import { expect, test } from "vitest";
import { createRandom } from "../../../packages/parsec/test/reference/random.ts";
import { check } from "../../../type-tests/harness/index.ts";
import { message } from "../grammar.ts";
import { format } from "../index.ts";
import { damage, randomMessage, VALUES } from "./random-message.ts";

function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

/** The original needs a locale to accept `j` in a skeleton. */
const originalTree = (text: string) => attempt(() => parse(text, { locale: new Intl.Locale("en") }));

const CORNERS = [
  ...[
    "",
    "}",
    "a'",
    "'{",
    "'{''",
    "<",
    "<a",
    "<a/",
    "</a>",
    "<a>}</a>",
    "<a></ab>",
    "<ab></a>",
    "<aé></aé>",
    "<é>",
  ],
  ...[
    "{0}",
    "{名前}",
    "{a€}",
    "{a-b}",
    "{a b}",
    "{\u200ea\u2028}",
    "{a\xa0}",
    "{a,}",
    "{a,numbers}",
    "{a,number,}",
  ],
  ...[
    "{a,number,'}",
    "{a,number,{x}}",
    "{a,number,::}",
    "{a,date,::}",
    "{a,date,:}",
    "{a,date,::ab}",
    "{a,select,}",
  ],
  ...["{a,select,=1{}other{}}", "{a,plural,offset{}other{}}", "{a,plural,offset:1offset{}other{}}"],
  ...[
    "{a,plural,=9007199254740991{}other{}}",
    "{a,plural,=9007199254740992{}other{}}",
    "{a,plural,=1.5{}other{}}",
  ],
  ...[
    "{a,select,__proto__{}other{}}",
    "{a,select,__proto__{}__proto__{}other{}}",
    "<b>{a,select,other{</b>}}",
  ],
  // After the first of these, the original misreads the next stem of that kind, unless another stem comes between.
  ...["{a,number,::.0/w/w}", "{a,number,::x}"],
];

test("it accepts just the messages that the original does", () => {
  const random = createRandom(1);
  const texts = Array.from({ length: 1500 }, () => randomMessage(random));
  const all = [...CORNERS, ...texts, ...texts.map((text) => damage(random, text))];
  const valid = all.filter((text) => originalTree(text));
  expect(all.filter((text) => safeParse(message, text).ok !== valid.includes(text))).toEqual([]);
  expect(Math.min(valid.length, all.length - valid.length)).toBeGreaterThan(500);
});

test("it writes what intl-messageformat does", () => {
  const random = createRandom(2);
  let compared = 0;
  for (let round = 0; round < 800; round++) {
    const text = randomMessage(random);
    const locale = random.choose(["en", "de", "pl"]);
    const expected = attempt(() => new IntlMessageFormat(text, locale).format<string>(VALUES as never));
    expect(
      attempt(() => format(text, VALUES, { locale })),
      JSON.stringify([text, locale]),
    ).toBe(expected);
    if (expected !== undefined) compared++;
  }
  expect(compared).toBeGreaterThan(400);
});

const TAKES: Partial<Record<TYPE, string>> = {
  [TYPE.argument]: "string | number | bigint",
  [TYPE.number]: "number | bigint",
  [TYPE.date]: "Date | number",
  [TYPE.time]: "Date | number",
  [TYPE.plural]: "number | bigint",
  [TYPE.tag]: "Tag",
};

/** Each name that the original's tree uses, with the type that it takes there. */
function uses(elements: MessageFormatElement[]): [name: string, type: string][] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    const children = "children" in element ? element.children : [];
    const cases = "options" in element ? Object.values(element.options).flatMap(({ value }) => value) : [];
    const keys = "options" in element ? Object.keys(element.options).map((key) => JSON.stringify(key)) : [];
    const type = TAKES[element.type] ?? `Choice<${keys.join(" | ")}>`;
    return [[element.value, type], ...uses([...children, ...cases])];
  });
}

function valuesType(tree: MessageFormatElement[]): string {
  const types = new Map<string, string[]>();
  for (const [name, type] of uses(tree)) types.set(name, [...(types.get(name) ?? []), `(${type})`]);
  return `{ ${[...types].map(([name, all]) => `${JSON.stringify(name)}: ${all.join(" & ")}`).join("; ")} }`;
}

test("the checker agrees with the original", async () => {
  const random = createRandom(3);
  const texts = Array.from({ length: 120 }, () => randomMessage(random));
  const header =
    'import { type Choice, formatter, type Tag } from "../../icu-messages/index.ts"; import { expectTypeOf } from "expect-type";';
  const lines = texts.map((text) => {
    const tree = originalTree(text);
    const call = `formatter(${JSON.stringify(text)})`;
    return tree ? `expectTypeOf(${call}).parameter(0).toEqualTypeOf<${valuesType(tree)}>();` : `${call};`;
  });
  const { diagnostics } = await check("7", [header, ...lines].join("\n"), { workspace: "examples" });

  const refused = diagnostics.map(({ line, message }) => [
    texts[line - 2],
    /Throw<"(\d+:\d+)/.exec(message)?.[1] ?? message,
  ]);
  const expected = texts.flatMap((text) => {
    const result = safeParse(message, text);
    return originalTree(text) || result.ok ? [] : [[text, `${result.error.line}:${result.error.column}`]];
  });
  expect(refused).toEqual(expected);
  expect(expected).not.toEqual([]);
});

test("the checker finds a repeat among 300 cases, as many as a list of countries has", async () => {
  const cases = Array.from({ length: 300 }, (_, index) => `k${index} {x}`).join(" ");
  const source = `import { formatter } from "../../icu-messages/index.ts"; formatter("{c, select, ${cases} k7 {x} other {x}}");`;
  const { diagnostics } = await check("7", source, { workspace: "examples" });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining("the case 'k7' is repeated"),
  ]);
});
