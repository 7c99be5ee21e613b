// Fills in the parts of a parsed message.
import type { Case, Choice } from "./cases.ts";
import type { DateStyle } from "./date-skeleton.ts";
import type { Part, Tag } from "./grammar.ts";
import type { NumberStyle } from "./number-skeleton.ts";

export interface FormatOptions {
  /** The default is the system's. */
  locale?: string | string[];
  /** The default is the system's. */
  timeZone?: string;
  /** Further named styles, such as `{ number: { euros: { style: "currency", currency: "EUR" } } }`. */
  formats?: {
    number?: Record<string, NumberStyle>;
    date?: Record<string, DateStyle>;
    time?: Record<string, DateStyle>;
  };
}

const DAY = { day: "numeric", year: "numeric" } as const;
const SECONDS = { hour: "numeric", minute: "numeric", second: "numeric" } as const;

const FORMATS: Required<FormatOptions>["formats"] = {
  number: {
    integer: { maximumFractionDigits: 0 },
    percent: { style: "percent" },
    currency: { style: "currency" },
  },
  date: {
    short: { ...DAY, month: "numeric", year: "2-digit" },
    medium: { ...DAY, month: "short" },
    long: { ...DAY, month: "long" },
    full: { ...DAY, month: "long", weekday: "long" },
  },
  time: {
    short: { hour: "numeric", minute: "numeric" },
    medium: SECONDS,
    long: { ...SECONDS, timeZoneName: "short" },
    full: { ...SECONDS, timeZoneName: "short" },
  },
};

type Argument = Extract<Part, { form: unknown }>;
type Values = Readonly<Record<string, unknown>>;

const isText = (value: unknown): value is string => typeof value === "string";
const isNumber = (value: unknown): value is number | bigint =>
  typeof value === "number" || typeof value === "bigint";
const isPlain = (value: unknown): value is string | number | bigint => isText(value) || isNumber(value);
const isChoice = (value: unknown): value is Choice => Object(value) !== value && typeof value !== "symbol";
const isTime = (value: unknown): value is Date | number =>
  (value instanceof Date || typeof value === "number") && !Number.isNaN(new Date(value).getTime());
const isTag = (value: unknown): value is Tag => typeof value === "function";

function read<Value>(
  values: Values,
  name: string,
  fits: (value: unknown) => value is Value,
  wanted: string,
): Value {
  const isGiven = Object.hasOwn(values, name);
  const value = isGiven ? values[name] : undefined;
  if (isGiven && fits(value)) return value;
  throw new TypeError(`format: '${name}' must be ${wanted}, but is ${String(value)}`);
}

function formatNumber(
  value: number | bigint,
  style: NumberStyle | undefined,
  { locale }: FormatOptions,
): string {
  const scale = style?.scale || 1;
  const scaled =
    typeof value === "bigint" && Number.isInteger(scale) ? value * BigInt(scale) : Number(value) * scale;
  return new Intl.NumberFormat(locale, style).format(scaled);
}

function renderArgument({ name, form }: Argument, values: Values, options: FormatOptions): string {
  const { locale, timeZone, formats } = options;
  switch (form.type) {
    case "plain":
      return String(read(values, name, isPlain, "a string or a number"));
    case "number": {
      const { style } = form;
      const found = isText(style) ? (formats?.number?.[style] ?? FORMATS.number?.[style]) : style;
      return formatNumber(read(values, name, isNumber, "a number"), found, options);
    }
    case "date":
    case "time": {
      const { type, style = type === "time" ? "medium" : {} } = form;
      const found = isText(style) ? (formats?.[type]?.[style] ?? FORMATS[type]?.[style]) : style;
      return new Intl.DateTimeFormat(locale, { timeZone, ...found }).format(
        read(values, name, isTime, "a date"),
      );
    }
    case "select": {
      const key = String(read(values, name, isChoice, "a string, a number or a boolean"));
      return render(bodyOf(form.cases, [key]), values, options);
    }
    case "plural":
    case "selectordinal": {
      const value = read(values, name, isNumber, "a number");
      const count = Number(value) - form.offset;
      const rules = new Intl.PluralRules(locale, { type: form.type === "plural" ? "cardinal" : "ordinal" });
      return render(bodyOf(form.cases, [`=${value}`, rules.select(count)]), values, options, count);
    }
  }
}

/** The body of the first of the keys that has a case. The grammar has made sure that `other` does. */
function bodyOf(cases: Case[], keys: string[]): Part[] {
  return [...keys, "other"].flatMap((key) => cases.filter((item) => item.key === key))[0]!.body;
}

/** `count` is the number that `#` stands for, in a case of a plural. */
export function render(parts: Part[], values: Values, options: FormatOptions, count = 0): string {
  const pieces = parts.map((part): string => {
    if (isText(part)) return part;
    if ("isCount" in part) return formatNumber(count, undefined, options);
    if ("form" in part) return renderArgument(part, values, options);
    const inside = render(part.children, values, options, count);
    return read(values, part.tag, isTag, "a function")(inside === "" ? [] : [inside]);
  });
  return pieces.join("");
}
