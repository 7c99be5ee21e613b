// The Unicode properties of `\p{…}`. The checker knows which characters of Latin-1 have each.
import type { Categories, Latin1Character } from "../text/categories.ts";
import type { BinaryProperty, Script } from "./property-names.ts";
import type { Members } from "./sets.ts";
import type { AnyFlags } from "./views.ts";

/** The short name of each general category, by its other names. */
// prettier-ignore
interface ShortNames {
  Letter: "L"; Cased_Letter: "LC"; Uppercase_Letter: "Lu"; Lowercase_Letter: "Ll"; Titlecase_Letter: "Lt";
  Modifier_Letter: "Lm"; Other_Letter: "Lo";
  Mark: "M"; Combining_Mark: "M"; Nonspacing_Mark: "Mn"; Spacing_Mark: "Mc"; Enclosing_Mark: "Me";
  Number: "N"; Decimal_Number: "Nd"; digit: "Nd"; Letter_Number: "Nl"; Other_Number: "No";
  Punctuation: "P"; punct: "P"; Connector_Punctuation: "Pc"; Dash_Punctuation: "Pd"; Open_Punctuation: "Ps";
  Close_Punctuation: "Pe"; Initial_Punctuation: "Pi"; Final_Punctuation: "Pf"; Other_Punctuation: "Po";
  Symbol: "S"; Math_Symbol: "Sm"; Currency_Symbol: "Sc"; Modifier_Symbol: "Sk"; Other_Symbol: "So";
  Separator: "Z"; Space_Separator: "Zs"; Line_Separator: "Zl"; Paragraph_Separator: "Zp";
  Other: "C"; Control: "Cc"; cntrl: "Cc"; Format: "Cf"; Surrogate: "Cs"; Private_Use: "Co"; Unassigned: "Cn";
}

type Letters = Categories["Lu" | "Ll" | "Lo"];
type Continuers = Letters | Categories["Nd" | "Pc"] | "·";

/** The properties that are not general categories. */
interface OtherProperties {
  ID_Start: Letters;
  IDS: Letters;
  XID_Start: Letters;
  XIDS: Letters;
  ID_Continue: Continuers;
  IDC: Continuers;
  XID_Continue: Continuers;
  XIDC: Continuers;
  Alphabetic: Letters;
  Alpha: Letters;
  White_Space: Categories["Zs"] | "\t" | "\n" | "\v" | "\f" | "\r" | "\x85";
  "Script=Latin": Exclude<Letters, "µ">;
}

/** A category of one letter is made of all that start with it. */
type InCategory<Short> =
  Short extends "LC" ? Categories["Lu" | "Ll"] : Categories[keyof Categories & `${Short & string}${string}`];

type CategoryNamed<Value> =
  Value extends keyof ShortNames ? ShortNames[Value]
  : Value extends ShortNames[keyof ShortNames] ? Value
  : undefined;

/** The short name of the general category that `Name` stands for, or `undefined`. */
type ShortName<Name> = CategoryNamed<
  Name extends `${"General_Category" | "gc"}=${infer Value}` ? Value : Name
>;

/** Whether JavaScript has the property. The long lists are read only for a name whose members are not known here. */
export type IsProperty<Name> =
  Name extends keyof OtherProperties ? true
  : ShortName<Name> extends string ? true
  : Name extends `${infer Key}=${infer Value}` ?
    [Key, Value] extends ["Script" | "sc" | "Script_Extensions" | "scx", Script] ?
      true
    : false
  : Name extends BinaryProperty ? true
  : false;

type Having<Characters, IsNegated> = Members<
  IsNegated extends true ? Exclude<Latin1Character, Characters> : Characters,
  false,
  true
>;

/**
 * The members of `\p{Name}`, or of `\P{Name}` if `IsNegated`; `undefined` for a property that is not known here. With
 * the flag `i` a character matches if any of its cases does, which changes only the categories of one case.
 */
export type PropertyMembers<Name, IsNegated, Flags extends AnyFlags> =
  Name extends keyof OtherProperties ? Having<OtherProperties[Name], IsNegated>
  : ShortName<Name> extends undefined ? undefined
  : [ShortName<Name>, Flags["i"]] extends ["Lu" | "Ll", true] ?
    Having<IsNegated extends true ? Latin1Character : InCategory<"LC">, false>
  : Having<InCategory<ShortName<Name>>, IsNegated>;
