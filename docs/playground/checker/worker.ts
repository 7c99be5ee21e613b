// TypeScript itself. It reads the user's code, and never runs it.
import ts from "virtual:twintype/typescript";
import type { Outcome } from "../outcome.ts";
import { serve } from "../timed-worker.ts";
import { infer } from "./infer.ts";
import { GRAMMAR, service, write } from "./service.ts";

export type Question = { grammar: string } & (
  { about: "type"; text: string } | { about: "hover" | "completions"; offset: number }
);

export interface Answers {
  type: Outcome & { version: string };
  hover: { signature: string; documentation: string } | undefined;
  completions: string[];
}

serve((question: Question): Answers[keyof Answers] => {
  write(GRAMMAR, question.grammar);
  switch (question.about) {
    case "type":
      return { ...infer(question.text), version: ts.version };
    case "hover": {
      const info = service.getQuickInfoAtPosition(GRAMMAR, question.offset, 300);
      return (
        info && {
          signature: ts.displayPartsToString(info.displayParts),
          documentation: ts.displayPartsToString(info.documentation),
        }
      );
    }
    case "completions":
      return (
        service.getCompletionsAtPosition(GRAMMAR, question.offset, {})?.entries.map(({ name }) => name) ?? []
      );
  }
});
