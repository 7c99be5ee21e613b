// The value of a block string: its lines without their common indent, and without the blank lines at either end.
// The first line has no part in the indent.
import type { Defer, Fn, ReplaceAll, Result, x1e9 } from "@twintype/types";
import { type Twin, twin } from "../../index.ts";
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

function indentOf(line: string): number | undefined {
  let width = 0;
  while (line[width] === " " || line[width] === "\t") width++;
  return width < line.length ? width : undefined;
}

function dedent(raw: string): string {
  const normalised = /[\\\r]/.test(raw) ? raw.replaceAll('\\"""', '"""').replace(/\r\n?/g, "\n") : raw;
  const lines = normalised.split("\n");
  let common = Infinity;
  let first = lines.length;
  let last = -1;
  for (let index = 0; index < lines.length; index++) {
    const indent = indentOf(lines[index]!);
    if (indent === undefined) continue;
    if (index > 0) common = Math.min(common, indent);
    first = Math.min(first, index);
    last = index;
  }
  let value = "";
  for (let index = first; index <= last; index++)
    value += (index > first ? "\n" : "") + lines[index]!.slice(index > 0 ? common : 0);
  return value;
}

export const toBlockString: Twin<BlockStringFn> = twin<BlockStringFn>((raw) => ({
  kind: "StringValue",
  value: dedent(raw),
  block: true,
}));
