import peggyModule from "peggy";
import * as actions from "./actions.ts";

function compile(grammar: string): (text: string) => unknown {
  const parser = peggyModule.generate(
    `{ const { fold, toRecord, unquote, unquoteField } = options.actions; }\n${grammar}`,
  );
  return (text) => parser.parse(text, { actions });
}

export const peggy: actions.Parsers = {
  json: compile(String.raw`
    json = _ @value
    value = @(object / array / string / number / "true" { return true; } / "false" { return false; } / "null" { return null; }) _
    object = "{" _ members:member|.., "," _| "}" { return toRecord(members); }
    member = @string _ ":" _ @value
    array = "[" _ @value|.., "," _| "]"
    string = '"' ([^"\\\x00-\x1f] / "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|))* '"' { return unquote(text()); }
    number = "-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { return Number(text()); }
    _ = [ \t\n\r]*
  `),
  arithmetic: compile(String.raw`
    sum = first:product steps:(@[+-] _ @product)* { return fold(first, steps); }
    product = first:factor steps:(@[*/] _ @factor)* { return fold(first, steps); }
    factor = digits:$([0-9]+ ("." [0-9]+)?) _ { return Number(digits); } / "(" _ @sum ")" _ / "-" _ operand:factor { return -operand; }
    _ = [ \t\n\r]*
  `),
  csv: compile(String.raw`
    file = row|1.., "\n"|
    row = field|1.., ","|
    field = '"' ([^"] / '""')* '"' { return unquoteField(text()); } / $[^",\n]*
  `),
};
