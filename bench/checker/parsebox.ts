/** JSON for ParseBox's static parser. Its strings have no escapes, and it builds entries rather than objects. */
export function parseBoxProgram(text: string): string {
  return `import type { Static } from "@sinclair/parsebox";
interface Literal<Value> extends Static.IMapping { output: Value }
interface ToNumber extends Static.IMapping { output: this["input"] extends \`\${infer N extends number}\` ? N : never }
type Items<Rest, Done extends unknown[]> = Rest extends [[",", infer Item], ...infer More] ? Items<More, [...Done, Item]> : Done;
interface ToList extends Static.IMapping {
  output: this["input"] extends [string, [[infer First, infer Rest]], string] ? Items<Rest, [First]> : [];
}
type List<Open extends string, Item extends Static.IParser, Close extends string> = Static.Tuple<
  [Static.Const<Open>, Static.Optional<Static.Tuple<[Item, Static.Array<Static.Tuple<[Static.Const<",">, Item]>>]>>, Static.Const<Close>],
  ToList
>;
type Text = Static.String<['"']>;
interface Member extends Static.Tuple<[Text, Static.Const<":">, Value]> {}
interface Value extends Static.Union<[
  Text,
  Static.Number<ToNumber>,
  List<"{", Member, "}">,
  List<"[", Value, "]">,
  Static.Const<"true", Literal<true>>,
  Static.Const<"false", Literal<false>>,
  Static.Const<"null", Literal<null>>,
]> {}
declare const result: Static.Parse<Value, ${JSON.stringify(text)}>;
export const rest: [""] = [result[1]];
export const isKnown: 0 extends 1 & (typeof result)[1] ? false : true = true;`;
}
