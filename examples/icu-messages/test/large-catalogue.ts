const message = (index: number): string =>
  `{who, select, a${index} {A} b {B} other {C}} sent {n, plural, one {# file} other {# files}} to box ${index}`;

/** A project whose catalogue has `size` messages, in groups of twenty, and a malformed one. */
export function catalogueProject(size: number, calls: string): Record<string, string> {
  const group = (start: number): object =>
    Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`m${at}`, message(start + at)]));
  const groups = Array.from({ length: size / 20 }, (_, index) => [`g${index}`, group(20 * index)]);
  return {
    "en.json.d.ts": `export type En = ${JSON.stringify({ ...Object.fromEntries(groups), broken: "{n, plurl}" })};`,
    "main.ts": `import { translator } from "../../icu-messages/index.ts"; import type { En } from "./en.json.js";
      const t = translator<En>(null!); ${calls}`,
  };
}
