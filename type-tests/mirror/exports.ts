// The run-time exports of "twintype/parsec" that no random grammar is made of. Every other must have a generator.

/** New exports whose generators are still to be written. */
export const AWAITED: readonly string[] = [
  "action",
  "at",
  "check",
  "collect",
  "compact",
  "each",
  "equals",
  "field",
  "flat",
  "match",
  "merge",
  "ofType",
  "optionalFields",
  "when",
  "complete",
  "context",
  "echo",
  "hole",
  "lookup",
  "strict",
  "within",
];

/** Every case goes through these. */
export const ENTRY_POINTS: readonly string[] = [
  "parse",
  "parseAll",
  "parsePrefix",
  "parseRecovering",
  "safeParse",
];

/** These neither make a grammar nor have a counterpart in the checker. */
export const RUNTIME_TOOLS: readonly string[] = ["ParseError", "codeFrame", "decodeText", "toEbnf", "trace"];
