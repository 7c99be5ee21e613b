const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{}]|[,;] ?|[^"[\]{},;]+|"/g;
const LONGEST_TEXT = 100_000;
const DEEPEST_INDENT = 40;

/** For each opening bracket, the index of the token that closes it. */
function pairBrackets(tokens: string[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token === "[" || token === "{") open.push(index);
    else if ((token === "]" || token === "}") && open.length > 0) pairs.set(open.pop()!, index);
  }
  return pairs;
}

/** Breaks a value or a type into lines of about `width`, in the same way for both, so that they can be compared. */
export function layOut(text: string, width: number): string {
  if (text.length > LONGEST_TEXT) return `${layOut(text.slice(0, LONGEST_TEXT), width)}…`;
  const tokens = text.match(TOKEN) ?? [];
  const pairs = pairBrackets(tokens);
  const lines = [""];
  const closers: number[] = [];
  const write = (more: string): void => {
    const line = lines.pop()!;
    lines.push(line + (line.trim() === "" ? more.trimStart() : more));
  };
  const breakLine = (): void => void lines.push("  ".repeat(Math.min(closers.length, DEEPEST_INDENT)));

  for (let index = 0; index < tokens.length; index++) {
    const close = pairs.get(index);
    const room = width - lines.at(-1)!.length;
    const whole =
      close !== undefined && close - index < width ? tighten(tokens.slice(index, close + 1)) : undefined;
    if (whole !== undefined && (whole.length <= room || whole.length === 2)) {
      write(whole);
      index = close!;
      continue;
    }
    if (index === closers.at(-1)) {
      closers.pop();
      breakLine();
    }
    write(tokens[index]!);
    if (close !== undefined) closers.push(close);
    if (close !== undefined || (/^[,;]/.test(tokens[index]!) && closers.length > 0)) breakLine();
  }
  return lines.flatMap((line) => line.trimEnd() || []).join("\n");
}

/** Joins tokens, with no space inside square brackets and no semicolon before a brace. */
function tighten(tokens: string[]): string {
  return tokens
    .map((token, index) => {
      if (tokens[index - 1] === "[") token = token.trimStart();
      if (tokens[index + 1] === "]") token = token.trimEnd();
      return token === "; " && tokens[index + 1] === "}" ? " " : token;
    })
    .join("");
}
