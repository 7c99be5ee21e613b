// Turns the stems of a number skeleton into options for `Intl.NumberFormat`.

/** `scale` multiplies the number before it is formatted. */
export type NumberStyle = Intl.NumberFormatOptions & { scale?: number };

const SIGNS: [names: string[], style: NumberStyle][] = [
  [["sign-auto"], { signDisplay: "auto" }],
  [["sign-always", "+!"], { signDisplay: "always" }],
  [["sign-except-zero", "+?"], { signDisplay: "exceptZero" }],
  [["sign-never", "+_"], { signDisplay: "never" }],
  [["sign-accounting", "()"], { currencySign: "accounting" }],
  [["sign-accounting-always", "()!"], { currencySign: "accounting", signDisplay: "always" }],
  [["sign-accounting-except-zero", "()?"], { currencySign: "accounting", signDisplay: "exceptZero" }],
];

/** The stems that take no options. The unit widths are FormatJS's, which differ from ICU's for currencies. */
const SIMPLE: typeof SIGNS = [
  ...SIGNS,
  [["percent", "%"], { style: "percent" }],
  [["%x100"], { style: "percent", scale: 100 }],
  [["group-off", ",_"], { useGrouping: false }],
  [["precision-integer", "."], { maximumFractionDigits: 0 }],
  [["compact-short", "K"], { notation: "compact", compactDisplay: "short" }],
  [["compact-long", "KK"], { notation: "compact", compactDisplay: "long" }],
  [["notation-simple"], { notation: "standard" }],
  [["unit-width-narrow"], { unitDisplay: "narrow", currencyDisplay: "narrowSymbol" }],
  [["unit-width-short"], { unitDisplay: "short", currencyDisplay: "code" }],
  [["unit-width-full-name"], { unitDisplay: "long", currencyDisplay: "name" }],
  [["unit-width-iso-code"], { currencyDisplay: "symbol" }],
  [["rounding-mode-floor"], { roundingMode: "floor" }],
  [["rounding-mode-ceiling"], { roundingMode: "ceil" }],
  [["rounding-mode-down"], { roundingMode: "trunc" }],
  [["rounding-mode-up"], { roundingMode: "expand" }],
  [["rounding-mode-half-even"], { roundingMode: "halfEven" }],
  [["rounding-mode-half-down"], { roundingMode: "halfTrunc" }],
  [["rounding-mode-half-up"], { roundingMode: "halfExpand" }],
];

const find = (table: typeof SIGNS, name: string): NumberStyle =>
  table.find(([names]) => names.includes(name))?.[1] ?? {};

/** Each `@` is a significant digit and each `#` a further one, if needed. `+` allows any number. */
function significantDigits(text: string): NumberStyle {
  const priority: NumberStyle =
    text.endsWith("r") ? { roundingPriority: "morePrecision" }
    : text.endsWith("s") ? { roundingPriority: "lessPrecision" }
    : {};
  const [, required, more = ""] = /^(@+)(\+|#+)?[rs]?$/.exec(text) ?? [];
  if (!required) return priority;
  const most = more === "+" ? {} : { maximumSignificantDigits: required.length + more.length };
  return { ...priority, minimumSignificantDigits: required.length, ...most };
}

/** After the point, each `0` is a digit and each `#` a further one, if needed. `*` allows any number. */
function fractionDigits(stem: string, option: string): NumberStyle {
  const required = stem.replace(/[^0]/g, "").length;
  return {
    ...(required > 0 && { minimumFractionDigits: required }),
    ...(!stem.endsWith("*") && { maximumFractionDigits: stem.length - 1 }),
    ...(option === "w" ? { trailingZeroDisplay: "stripIfInteger" } : significantDigits(option)),
  };
}

function styleOf(text: string): NumberStyle {
  const [stem = "", ...options] = text.split("/");
  const [option = ""] = options;
  if (stem === "currency") return { style: "currency", currency: option };
  if (stem === "unit") return { style: "unit", unit: option };
  if (stem === "measure-unit") return { style: "unit", unit: option.slice(option.indexOf("-") + 1) };
  if (stem === "scale") return { scale: Number.parseFloat(option) };
  if (stem === "scientific" || stem === "engineering")
    return Object.assign({ notation: stem }, ...options.map((sign) => find(SIGNS, sign)));
  if (stem === "integer-width" || /^0+$/.test(stem)) {
    const zeros = (stem === "integer-width" ? option : stem).match(/0+/g)?.at(-1);
    return zeros ? { minimumIntegerDigits: zeros.length } : {};
  }
  if (/^\.(?:0+\*?|0*#+)$/.test(stem)) return fractionDigits(stem, option);
  if (/^@+(?:\+|#+)?[rs]?$/.test(stem)) return significantDigits(stem);

  const [, letters, sign = "", zeros = ""] = /^(EE?)(\+.)?(0+)$/.exec(stem) ?? [];
  if (!letters) return find(SIMPLE, stem);
  const notation = letters === "E" ? "scientific" : "engineering";
  return { notation, minimumIntegerDigits: zeros.length, ...find(SIGNS, sign) };
}

export function numberOptions(stems: string[]): NumberStyle {
  return Object.assign({}, ...stems.map(styleOf));
}
