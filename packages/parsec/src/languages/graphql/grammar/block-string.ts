// The value of a block string: its lines without their common indent, and without the blank lines at either end.
// The first line has no part in the indent.
import type { Defer, Fn, ReplaceAll, Result, x1e9 } from "@twintype/types";
import { type Twin, twin } from "../../../index.ts";
import type { StringValueNode } from "../ast.ts";

type Blank = " " | "\t";

/** A line's indent, written in spaces. A blank line has none. */
type IndentOf<Line, Width extends string = ""> = Defer<
  Line extends `${Blank}${infer Rest}` ? IndentOf<Rest, `${Width} `>
  : Result<Line extends "" ? undefined : Width>
>;

type Narrower<Indent, Line> =
  Line extends `${Indent & string}${string}` ? Indent
  : x1e9<IndentOf<Line>> extends infer Own extends string ?
    Own extends `${Indent & string}${string}` ?
      Indent
    : Own
  : Indent;

type CommonIndent<Lines, Indent = undefined> = Defer<
  Lines extends `${infer Line}\n${infer Rest}` ? CommonIndent<Rest, Narrower<Indent, Line>> : Result<Indent>
>;

type Outdent<Line, Indent> = Defer<
  Line extends `${Indent & string}${infer Rest}` ? Result<Rest>
  : [Line, Indent] extends [`${Blank}${infer Rest}`, ` ${infer Less}`] ? Outdent<Rest, Less>
  : Result<Line>
>;

/** `Held` is what goes between `Done` and the next line that is not blank. */
type Assemble<Line extends string, Lines, Indent, Done extends string, Held extends string> =
  x1e9<IndentOf<Line>> extends undefined ?
    Continue<Lines, Indent, Done, Done extends "" ? "" : `${Held}${Line}\n`>
  : Continue<Lines, Indent, `${Done}${Held}${Line}`, "\n">;

type Continue<Lines, Indent, Done extends string, Held extends string> = Defer<
  Lines extends `${infer Line}\n${infer Rest}` ?
    x1e9<Outdent<Line, Indent>> extends infer Short extends string ?
      Assemble<Short, Rest, Indent, Done, Held>
    : never
  : Result<Done>
>;

type Normalised<Raw extends string> = ReplaceAll<
  ReplaceAll<ReplaceAll<Raw, '\\"""', '"""'>, "\r\n", "\n">,
  "\r",
  "\n"
>;

type Dedent<Raw extends string> =
  string extends Raw ? string
  : `${Raw extends `${string}${'\\"""' | "\r"}${string}` ? Normalised<Raw> : Raw}\n` extends (
    `${infer First}\n${infer Lines}`
  ) ?
    x1e9<Assemble<First, Lines, x1e9<CommonIndent<Lines>>, "", "">>
  : never;

// As a member of an object, the value is worked out only if it is read, which a schema's descriptions seldom are.
interface BlockString<Raw extends string> {
  node: { kind: "StringValue"; value: Dedent<Raw>; block: true };
}

export interface BlockStringFn extends Fn {
  arg: string;
  output: StringValueNode;
  return: BlockString<this["arg"]>["node"];
}

const SPACE = 32;
const TAB = 9;

function endOfLine(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

function endOfIndent(text: string, at: number): number {
  while (at < text.length && (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB)) at++;
  return at;
}

// Most of a documented schema is block strings, so this reads the lines in place instead of splitting them.
function dedent(raw: string): string {
  const isPlain = !raw.includes("\\") && !raw.includes("\r");
  const text = isPlain ? raw : raw.replaceAll('\\"""', '"""').replace(/\r\n?/g, "\n");
  let indent = text.length;
  let first = text.length;
  let last = 0;
  for (let start = 0, end; start < text.length; start = end + 1) {
    const content = endOfIndent(text, start);
    end = endOfLine(text, content);
    if (content === end) continue;
    if (start > 0) indent = Math.min(indent, content - start);
    first = Math.min(first, start);
    last = end;
  }
  let value = "";
  for (let start = first, end; start < last; start = end + 1) {
    end = endOfLine(text, start);
    const line = text.slice(start > 0 ? start + indent : 0, end);
    value = start === first ? line : `${value}\n${line}`;
  }
  return value;
}

export const toBlockString: Twin<BlockStringFn> = twin<BlockStringFn>((raw) => ({
  kind: "StringValue",
  value: dedent(raw),
  block: true,
}));
