// What the build compiles to types. The twins are exported so that they can name them, and need not reach them through the grammar.
import { createTyping, type TypingGrammar } from "./typing.ts";

export type { Calling, Either, ReadData, ReadFunction, Sure } from "./samples.ts";

export const typing: TypingGrammar = createTyping();
