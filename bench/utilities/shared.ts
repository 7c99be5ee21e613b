// Each generic utility that type-fest also has, and the real types to time it on.
import { counterparts } from "../../type-tests/types/migration/counterparts.ts";
import * as real from "./real-inputs.ts";

export interface Shared {
  ours: string;
  theirs: string;
  inputs: real.Inputs;
  /** Whether it is a deep or a path type, which is to take half of type-fest's time. */
  isDeep: boolean;
}

const cases = (suffix: string): string =>
  ["Camel", "Pascal", "Snake", "Kebab"].map((name) => name + suffix).join(" ");

/** type-fest does not finish listing the paths of Stripe's types. `bench/paths` has recursive types. */
const listable = { ...real.objects, large: real.objects.large.filter(([type]) => !type!.includes("Stripe")) };

const deep: [names: string, inputs: real.Inputs][] = [
  ["DeepPartial DeepRequired DeepReadonly DeepWritable DeepNonNullable SimplifyDeep Jsonify", real.objects],
  [cases("CasedPropertiesDeep"), real.objects],
  ["DeepMerge", real.withPatch],
  ["Exact", real.withExtra],
  ["DottedKey", listable],
  ["Get LooseGet DeepPick DeepOmit SetRequiredDeep SetNonNullableDeep", real.withPath],
];

const shallow: [names: string, inputs: real.Inputs][] = [
  ["IsAny IsNever IsUnknown IsUnion", real.unions],
  ["IsLiteral IsStringLiteral IsNumericLiteral UnionToTuple", real.literals],
  ["IsEqual Merge Spread", real.twoObjects],
  ["And Or Xor", real.twoTruths],
  ["Not", real.truths],
  ["If", real.followedBy(real.truths, "1", "2")],
  ["Arrayable Promisable Class Constructor NonEmptyArray", real.objects],
  ["LiteralUnion", real.followedBy(real.literals, "string")],
  ["AsyncReturnType", real.rewritten(real.objects, (type) => [`() => Promise<${type}>`])],
  ["Simplify Writable ValueOf Entries OmitIndexSignature PickIndexSignature StringKeyOf", real.objects],
  [`OptionalKeys RequiredKeys ReadonlyKeys WritableKeys ${cases("CasedProperties")}`, real.objects],
  ["SetOptional SetRequired SetReadonly SetNonNullable StrictOmit", real.withKeys],
  ["RequireAtLeastOne RequireExactlyOne RequireOneOrNone RequireAllOrNone", real.withKeys],
  ["IsOptionalKeyOf", real.withKey],
  ["Unbrand", real.rewritten(real.objects, (type) => [`Ours.Brand<${type}, "Checked">`])],
  ["DelimiterCase", real.followedBy(real.texts, `"."`)],
  ["KeysByValue PickByValue OmitByValue", real.followedBy(real.objects, "string")],
  ["Invert", real.rewritten(real.literals, (keys) => [`{ [Key in ${keys}]: \`the \${Key}\` }`])],
  ["FromEntries", real.rewritten(real.lists, (list) => [list.replace(/"\w+"/g, "[$&, 1]")])],
  ["KeysOfUnion UnionToIntersection ExclusiveUnion AllUnionFields SharedUnionFields", real.unions],
  ["DistributedOmit DistributedPick", real.followedBy(real.unions, `"type"`)],
  ["StrictExclude StrictExtract", real.withMember],
  ["IsTuple Head Last Tail Reverse TupleToUnion", real.lists],
  ["Flatten", real.nestedLists],
  ["At", real.followedBy(real.lists, "-2")],
  ["Slice", real.followedBy(real.lists, "1", "-1")],
  ["Zip", real.twoLists],
  ["Includes", real.withElement],
  ["Join", real.followedBy(real.lists, `","`)],
  ["TupleOf", real.followedBy(real.counts, "string")],
  ["Repeat", real.rewritten(real.counts, (count) => [`"=-"`, count])],
  ["IntRange", real.rewritten(real.counts, (count) => ["1", count])],
  [`Length Words ${cases("Case")}`, real.texts],
  ["Trim", real.rewritten(real.texts, (text) => [`\`  \${${text}}\\n\``])],
  ["Split", real.followedBy(real.routes, `"/"`)],
  ["StartsWith", real.followedBy(real.routes, `"/repos"`)],
  ["Replace ReplaceAll", real.followedBy(real.routes, `"/"`, `"."`)],
  ["ToNumber", real.numerals],
  ["Add Subtract GreaterThan GreaterThanOrEqual LessThan LessThanOrEqual", real.twoNumbers],
  ["Abs Negate Integer NonNegativeInteger", real.numbers],
];

/** These take no argument, so there is nothing to work out. */
const CONSTANTS =
  "Primitive JsonValue JsonObject JsonArray JsonPrimitive UnknownRecord UnknownArray TypedArray EmptyObject".split(
    " ",
  );

export const shared: Shared[] = counterparts
  .filter(({ ours }) => !CONSTANTS.includes(ours))
  .map(({ ours, theirs }) => {
    const row = [...deep, ...shallow].find(([names]) => names.split(" ").includes(ours));
    if (!row) throw new Error(`${ours} has a counterpart in type-fest, and no inputs to time it on`);
    return { ours, theirs, inputs: row[1], isDeep: deep.includes(row) };
  });
