// The run-time exports of "twintype/parsec" that no random grammar is made of. Every other must have a generator.

/** Every case goes through these. */
export const ENTRY_POINTS: readonly string[] = [
  "complete",
  "parse",
  "parseAll",
  "parsePrefix",
  "parseRecovering",
  "safeParse",
];

/** These neither make a grammar nor have a counterpart in the checker. */
export const RUNTIME_TOOLS: readonly string[] = ["ParseError", "codeFrame", "decodeText", "toEbnf", "trace"];
