interface Samples {
  valid: [text: string, value: unknown][];
  /** Texts by the code of their issue. */
  invalid: Record<string, string[]>;
}

/** What `coerce` must read and refuse. The runtime and the checker are tested on the same texts. */
// prettier-ignore
export const coercions: Record<"number" | "bigint" | "boolean" | "date", Samples> = {
  number: {
    valid: [["0", 0], ["-1.50", -1.5], ["+7", 7], [" 42\r\n", 42], [".5", 0.5], ["1e3", 1000], ["007", 7], ["1.234", 1.234], ["0e5", 0]],
    invalid: {
      missing: ["", "  "],
      ambiguous: ["1,234", "1,5", "-1,234.5", "1.234,5"],
      format: ["0x1F", "1 234", "1_000", "1.", "1.2.3", "Infinity", "NaN", "12px", "$5", "５", "true", "1,"],
      inexact: ["9007199254740993", "9007199254740993.0", "1e999", "1e-999"],
    },
  },
  bigint: {
    valid: [["0", 0n], ["+5", 5n], [" -9007199254740993 ", -9007199254740993n]],
    invalid: { missing: [""], ambiguous: ["1,234", "1.234"], format: ["1.5", "1e3", "1n", "0x1"] },
  },
  boolean: {
    valid: [["true", true], ["FALSE", false], ["on", true], ["off", false], ["Yes", true], ["no", false], ["1", true], [" 0 ", false]],
    invalid: { missing: [""], format: ["2", "10", "t", "null", "nope", "true false"] },
  },
  date: {
    valid: [
      ["2026-04-03", new Date(Date.UTC(2026, 3, 3))], [" 2024-02-29 ", new Date(Date.UTC(2024, 1, 29))],
      ["2026-04-03T10:30Z", new Date(Date.UTC(2026, 3, 3, 10, 30))], ["2026-04-03 10:30:15.25-02:00", new Date(Date.UTC(2026, 3, 3, 12, 30, 15, 250))],
      ["0001-01-01", new Date(-62135596800000)],
    ],
    invalid: {
      missing: [""],
      ambiguous: ["03/04/2026", "3.4.26", "03-04-2026", "2026-04-03T10:30", "2026-04-03 10:30:00"],
      format: ["2023-02-29", "2026-4-3", "2026/04/03", "1775174400", "April 3, 2026", "2026-04-03T24:00Z"],
    },
  },
};
