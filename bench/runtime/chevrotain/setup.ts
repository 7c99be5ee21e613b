// Tuned as Chevrotain's performance guide says: embedded actions, one parser instance, cached arrays of
// alternatives, offsets only, and a lexer that dispatches on the first character.
import { createToken, Lexer, type EmbeddedActionsParser, type TokenType } from "chevrotain";

// Chevrotain checks a grammar with `Object.groupBy`, which Node 20 lacks. It is not called while parsing.
(Object as { groupBy?: unknown }).groupBy ??= <Item>(items: Item[], keyOf: (item: Item) => string) => {
  const groups: Record<string, Item[]> = Object.create(null);
  for (const item of items) (groups[keyOf(item)] ??= []).push(item);
  return groups;
};

export const exact = (name: string, pattern: string): TokenType => createToken({ name, pattern });
/** The lexer can't work out the first characters of a negated class. */
export const startingWith = (name: string, pattern: RegExp, start_chars_hint: string[]): TokenType =>
  createToken({ name, pattern, start_chars_hint });

export const Space = createToken({ name: "Space", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });
export const Comma = exact("Comma", ",");

export function runner<P extends EmbeddedActionsParser>(
  tokens: TokenType[],
  parser: P,
  start: (parser: P) => unknown,
) {
  const lexer = new Lexer(tokens, { positionTracking: "onlyOffset", ensureOptimizations: true });
  return (text: string): unknown => {
    const lexed = lexer.tokenize(text);
    parser.input = lexed.tokens;
    const value = start(parser);
    if (lexed.errors.length + parser.errors.length > 0) throw new Error("Chevrotain refused the text");
    // Its tokens would otherwise stay alive, and slow the collector for the next library.
    parser.input = [];
    return value;
  };
}
