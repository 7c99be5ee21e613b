// Parses texts as literals in the checker, and compares each type with what graphql-js makes of the text.
import { parse } from "graphql";
import { safeParse } from "twintype/parsec";
import { graphql } from "twintype/parsec/graphql";
import type { Compiler } from "../harness/index.ts";
import { type Case, judge, messageOf, type Verdicts } from "../mirror/verdicts.ts";

function caseOf(text: string): Case {
  const result = safeParse(graphql, text);
  const outcome =
    result.ok ? { value: parse(text, { noLocation: true }) } : { message: messageOf(result.error) };
  return { title: "graphql", parser: "graphql", text, outcome };
}

export function judgeLiterals(compiler: Compiler, texts: string[]): Promise<Verdicts> {
  return judge(compiler, 'import { graphql } from "twintype/parsec/graphql";', texts.map(caseOf));
}
