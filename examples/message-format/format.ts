import { type Checked, type IsExact, type Output, parse, type Parse } from "twintype/parsec";
import type { Simplify, UnionToIntersection } from "twintype/types";
import { message } from "./grammar.ts";

interface Takes {
  string: string | number;
  number: number;
  date: Date;
  plural: number;
  select: string;
}

/** An object for each argument of a tree, however deep in cases it is. */
type Needs<Tree> =
  Tree extends unknown[] ? Needs<Tree[number]>
  : Tree extends { type: keyof Takes; name: string } ?
    Record<Tree["name"], Takes[Tree["type"]]> | Needs<Tree[keyof Tree]>
  : Tree extends { body: unknown } ? Needs<Tree["body"]>
  : never;

/** The arguments of a message. One that is used twice must suit both uses. */
// `Parse`, since for a malformed text `Parsed` gives the ordinary output, which `Needs` would walk without end.
export type Arguments<Text extends string> =
  IsExact<typeof message, Text> extends true ?
    Simplify<UnionToIntersection<Needs<Parse<typeof message, Text>> | {}>>
  : Record<string, Takes[keyof Takes]>;

/** `count` is the number of the nearest plural, as text. */
function render(
  parts: Output<typeof message>,
  values: Record<string, unknown>,
  locale: string,
  count = "#",
): string {
  const pieces = parts.map((part): string => {
    if (typeof part === "string") return part === "#" ? count : part;
    const value = Object.hasOwn(values, part.name) ? values[part.name] : undefined;
    const refuse = (wanted: string): never => {
      throw new TypeError(`{${part.name}} must be ${wanted}, but is ${String(value)}`);
    };
    if (part.type === "string") return String(value ?? refuse("given"));
    if (part.type === "date")
      return value instanceof Date ? value.toLocaleDateString(locale) : refuse("a Date");
    if (part.type === "select") {
      if (typeof value !== "string") return refuse("a string");
      return render(part.cases.find(({ key }) => key === value)?.body ?? part.other, values, locale, count);
    }
    if (typeof value !== "number") return refuse("a number");
    if (part.type === "number") return value.toLocaleString(locale);
    const category = new Intl.PluralRules(locale).select(value);
    const found =
      part.cases.find(({ key }) => key === `=${value}`) ?? part.cases.find(({ key }) => key === category);
    return render(found?.body ?? part.other, values, locale, value.toLocaleString(locale));
  });
  return pieces.join("");
}

/** Parses a message once, and gives a function that fills it in. */
export function formatter<const Text extends string>(
  text: Checked<typeof message, Text>,
  locale = "en",
): (values: Arguments<Text>) => string {
  const parts = parse(message, text);
  return (values) => render(parts, values as Record<string, unknown>, locale);
}
