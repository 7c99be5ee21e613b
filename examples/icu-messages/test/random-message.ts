// Random messages, most of them valid. The first letter of a name says what kind of value it takes.
import type { Random } from "../../../packages/parsec/test/reference/random.ts";

const TEXTS = [
  "Hi ",
  "é",
  "世界",
  "😀",
  " ",
  "\n",
  "#",
  ">",
  "< ",
  "<3",
  "it's",
  "''",
  "'{x}'",
  "'#'",
  "'<b>''x'",
  "<br/>",
  "<hr />",
];
const FAULTS = [..."{}'<>,=#/ :", "</b>", "<b>", "{}", "other{}", "offset", "'{"];
const STEMS =
  `percent % %x100 currency/EUR group-off ,_ precision-integer . measure-unit/length-meter unit/liter K KK
  compact-long scientific/sign-always engineering notation-simple unit-width-narrow unit-width-short unit-width-full-name
  unit-width-iso-code scale/0.5 rounding-mode-floor rounding-mode-up rounding-mode-half-even integer-width/*000 00 .00 .0#
  .## .0* .00/w .0/@@r .#/@#s @@ @@# @+ +! +? +_ () ()! sign-accounting-except-zero E0 EE+!00 nonsense
  measure-unit integer-width integer-width/00 integer-width/#0 integer-width/*0/x E Ex ## + r a/ /a .0/#`.split(
    /\s+/,
  );
const FIELDS =
  "G GGGG y yy yyyy M MM MMM LLLL MMMMM d dd E EEEE eeee ccccc a h hh H K k j jj mm ss z zzzz - 'Q' Y Q ee D B Z".split(
    " ",
  );

export const VALUES = {
  p: "plain",
  p_1: 12.5,
  pé: 3n,
  s: "a",
  s2: "zzz",
  s3: true,
  s4: 1,
  s5: null,
  n: 1,
  n2: 1234.567,
  n3: 22,
  n4: -2,
  d: new Date(Date.UTC(2024, 1, 9, 17, 5, 3)),
  d2: 0,
  b: (chunks: string[]) => `[${chunks.join("")}]`,
  "b-x.1": () => "",
};

const NAMES = Object.keys(VALUES);

export function randomMessage(random: Random, depth = 0): string {
  const some = (least: number, most: number, make: () => string): string[] =>
    Array.from({ length: least + random.below(most - least + 1) }, make);
  const gap = (): string => random.choose(["", "", " ", "\n\t"]);
  const nameOf = (letter: string): string => random.choose(NAMES.filter((name) => name[0] === letter));
  const argument = (...words: string[]): string => `{${words.map((word) => gap() + word + gap()).join(",")}}`;
  const inside = (): string => randomMessage(random, depth + 1);
  const cases = (keys: string[]): string =>
    [...some(0, 2, () => random.choose(keys)), ...(random.chance(0.95) ? ["other"] : [])]
      .map((key) => `${key}${gap()}{${inside()}}`)
      .join(gap());
  const style = (names: string[], parts: string[], separator: string): string[] =>
    random.choose([
      [],
      [random.choose(names)],
      [`::${gap()}${some(1, 2, () => random.choose(parts)).join(separator)}`],
    ]);
  const tag = (name: string): string =>
    `<${name}${gap()}>${inside()}</${random.chance(0.95) ? name : "bb"}${gap()}>`;
  const offset = (): string => random.choose(["", "", "offset:1 ", "offset: -2 "]);
  const nested = depth < 2 ? 2 : 0;

  const part = (): string =>
    random.weighted<() => string>([
      [8, () => random.choose(TEXTS)],
      [0.5, () => random.choose(FAULTS)],
      [2, () => argument(nameOf("p"))],
      [3, () => argument(nameOf("n"), "number", ...style(["integer", "percent", "'}' #,0"], STEMS, " "))],
      [
        3,
        () =>
          argument(
            nameOf("d"),
            random.choose(["date", "time"]),
            ...style(["short", "medium", "long", "full", "x"], FIELDS, ""),
          ),
      ],
      [
        nested,
        () => argument(nameOf("s"), "select", cases(["a", "b", "one", "offset", "1", "true", "constructor"])),
      ],
      [
        nested,
        () =>
          argument(
            nameOf("n"),
            random.choose(["plural", "selectordinal"]),
            offset() + cases(["one", "two", "few", "=1", "=-2", "=+22"]),
          ),
      ],
      [nested, () => tag(nameOf("b"))],
    ])();
  return some(depth === 0 ? 1 : 0, depth === 0 ? 3 : 2, part).join("");
}

/** The message with one character taken out, or one piece of syntax put in. */
export function damage(random: Random, message: string): string {
  const characters = [...message];
  const at = random.below(characters.length);
  if (random.chance(0.5)) characters.splice(at, 1);
  else characters.splice(at, 0, random.choose(FAULTS));
  return characters.join("");
}
