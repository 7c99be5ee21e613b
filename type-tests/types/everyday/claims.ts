import { check, type Compiler } from "../../harness/index.ts";

/** A type, and what it must be. With "admits", `expected` need only fit it, and it is not `any` or `unknown`. */
export interface Claim {
  type: string;
  expected: string;
  relation?: "is" | "admits";
}

/** A JavaScript value as the type of its literal. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "bigint") return `${value}n`;
  return JSON.stringify(value) ?? "undefined";
}

/** The claim that a utility, applied to the types of `args`, is the type of `result`. */
export function gives(name: string, args: unknown[], result: unknown): Claim {
  return { type: `T.${name}<${args.map(literal).join(", ")}>`, expected: literal(result) };
}

const PRELUDE = [
  `import type * as T from "twintype/types";`,
  `type is<A, B> = (<P>() => P extends A ? 1 : 0) extends <P>() => P extends B ? 1 : 0 ? true : [A];`,
  `type admits<A, B> = unknown extends A ? [A] : [B] extends [A] ? true : [A];`,
].join(" ");

const shorten = (text: string): string => (text.length > 200 ? `${text.slice(0, 200)}…` : text);

/** Checks all the claims in one run of a compiler, a claim to a line, and describes those that fail. */
export async function refuted(
  compiler: Compiler,
  claims: Claim[],
  compilerOptions: Record<string, unknown> = {},
): Promise<string[]> {
  const lines = claims.map(({ type, expected, relation = "is" }) =>
    // To the compiler, these two end a line.
    `true satisfies ${relation}<${type}, ${expected}>;`.replace(
      /[\u2028\u2029]/g,
      (end) => `\\u${end.charCodeAt(0).toString(16)}`,
    ),
  );
  const { diagnostics } = await check(compiler, [PRELUDE, ...lines].join("\n"), { compilerOptions });
  return diagnostics.map(({ line, message }) => `${shorten(lines[line - 2] ?? "")} ${shorten(message)}`);
}
