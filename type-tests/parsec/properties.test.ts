// The checker's tables of Unicode properties, beside JavaScript's own, on every character of Latin-1.
import { expect, test } from "vitest";
import { check } from "../harness/index.ts";

const NAMES =
  `L LC Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp C Cc Cf Cs Co Cn
  Letter Cased_Letter Uppercase_Letter Lowercase_Letter Titlecase_Letter Modifier_Letter Other_Letter Mark Combining_Mark
  Nonspacing_Mark Spacing_Mark Enclosing_Mark Number Decimal_Number digit Letter_Number Other_Number Punctuation punct
  Connector_Punctuation Dash_Punctuation Open_Punctuation Close_Punctuation Initial_Punctuation Final_Punctuation
  Other_Punctuation Symbol Math_Symbol Currency_Symbol Modifier_Symbol Other_Symbol Separator Space_Separator
  Line_Separator Paragraph_Separator Other Control cntrl Format Surrogate Private_Use Unassigned gc=Lu
  General_Category=Decimal_Number ID_Start IDS XID_Start XIDS ID_Continue IDC XID_Continue XIDC Alphabetic Alpha
  White_Space Script=Latin`.split(/\s+/);
const LATIN1 = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));

test("each property has the members that JavaScript gives it", async () => {
  const patterns = [
    ...NAMES.map((name) => [`\\p{${name}}`, "u"]),
    ...["L", "LC", "Lu", "Ll", "Nd", "ID_Continue", "Script=Latin"].flatMap((name) => [
      [`\\P{${name}}`, "u"],
      [`\\p{${name}}`, "iu"],
      [`\\P{${name}}`, "iu"],
      [`[^$\\p{${name}}]`, "u"],
    ]),
  ] as [string, string][];
  // The members come first, and then each of the others, so that one parse checks all 256.
  const lines = patterns.map(([pattern, flags], index) => {
    const regex = new RegExp(pattern, flags);
    const members = JSON.stringify(LATIN1.filter((each) => regex.test(each)).join(""));
    const others = JSON.stringify(LATIN1.filter((each) => !regex.test(each)).join(""));
    const [inside, outside] = [`${pattern}*`, `(?:(?!${pattern})[^])*`].map(
      (source) => `p.token(${JSON.stringify(source)}, "${flags}")`,
    );
    return `export const v${index}: [${members}, ${others}] = [p.parse(${inside}, ${members}), p.parse(${outside}, ${others})];`;
  });
  const { diagnostics } = await check("7", `import * as p from "twintype/parsec";\n${lines.join("\n")}`);
  expect(diagnostics.map(({ line }) => patterns[line - 2])).toEqual([]);
});
