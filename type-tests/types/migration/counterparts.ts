// Each utility that has a counterpart in type-fest, and the arguments to try them on.
import * as fc from "fast-check";
import * as a from "./arguments.ts";

export interface Counterpart {
  ours: string;
  theirs: string;
  args: fc.Arbitrary<a.Sample[]>;
  /** How each is applied to the arguments, where that is more than passing them on. */
  call?(name: string, args: string[], isTheirs: boolean): string;
}

/** `names` has "Same" for one name in both libraries, or "Ours=Theirs". */
function pairs(names: string, args: Counterpart["args"], call?: Counterpart["call"]): Counterpart[] {
  return names.split(/\s+/).map((pair) => {
    const [ours = "", theirs = ours] = pair.split("=");
    return { ours, theirs, args, call };
  });
}

const of = (...args: fc.Arbitrary<a.Sample>[]) => fc.tuple(...args);
const withKeys = a.object.chain((object) => of(fc.constant(object), a.someOf(object.keys)));
const withPaths = a.object.chain((object) => of(fc.constant(object), a.someOf(object.paths)));
const withSharedKey = of(a.objectUnion).map(([union]) => [
  a.joined(`${union!.text} | { id: 0 }`, [union!]),
  a.joined(`"id"`, []),
]);
const withMember = of(a.literals).map(([union]) => [
  a.joined(`${union!.text} | "c"`, [union!]),
  a.joined(`"c"`, []),
]);
const cases = (suffix: string): string =>
  ["Camel", "Pascal", "Snake", "Kebab"].map((name) => name + suffix).join(" ");
const fixed = (text: string) => fc.constant(a.joined(text, []));

/** For types that are spelled differently, and are there to admit or refuse values. */
const admits: Counterpart["call"] = (name, [value, ...args]) =>
  `([${value}] extends [${name}${args.length > 0 ? `<${args.join(", ")}>` : ""}] ? true : false)`;

export const counterparts: Counterpart[] = [
  ...pairs("IsAny IsNever IsUnknown IsUnion IsLiteral IsStringLiteral IsNumericLiteral", of(a.anything)),
  ...pairs("IsTuple", of(a.list)),
  ...pairs("IsEqual", of(a.anything, a.anything)),
  ...pairs("And Or Xor", of(a.truth, a.truth)),
  ...pairs("Not", of(a.truth)),
  ...pairs("If", of(a.truth, fixed("1"), fixed("2"))),

  ...pairs("Arrayable Promisable", of(a.anything)),
  ...pairs(
    "Primitive JsonValue JsonObject JsonArray JsonPrimitive UnknownRecord UnknownArray TypedArray EmptyObject",
    of(a.anything),
    admits,
  ),
  ...pairs(
    "Class Constructor",
    of(fc.oneof(a.anything, fixed("typeof Date"), fixed("typeof Map")), fixed("Date")),
    admits,
  ),
  ...pairs("NonEmptyArray=NonEmptyTuple", of(a.anything)),
  ...pairs("LiteralUnion", of(a.anything, a.literals, fixed("string")), admits),
  ...pairs(
    "Unbrand=UnwrapTagged",
    of(a.flatObject),
    (name, [type], isTheirs) => `${name}<${isTheirs ? "F.Tagged" : "T.Brand"}<${type}, "A">>`,
  ),
  ...pairs("AsyncReturnType", of(a.anything), (name, [value]) => `${name}<() => Promise<${value}>>`),
  ...pairs("Exact", of(a.flatObject, a.flatObject), (name, [shape, input]) =>
    admits(name, [input!, shape!, input!], false),
  ),

  ...pairs(
    `Simplify SimplifyDeep Writable ValueOf Entries OmitIndexSignature PickIndexSignature Jsonify StringKeyOf=KeyAsString
    OptionalKeys=OptionalKeysOf RequiredKeys=RequiredKeysOf ReadonlyKeys=ReadonlyKeysOf WritableKeys=WritableKeysOf
    DeepPartial=PartialDeep DeepRequired=RequiredDeep DeepReadonly=ReadonlyDeep DeepWritable=WritableDeep
    DeepNonNullable=NonNullableDeep DottedKey=Paths ${cases("CasedProperties")} ${cases("CasedPropertiesDeep")}`,
    of(a.mostly<a.Sample>(a.object, a.oddObject)),
  ),
  ...pairs(
    `SetOptional SetRequired SetReadonly SetNonNullable StrictOmit=Except RequireAtLeastOne RequireExactlyOne
    RequireOneOrNone RequireAllOrNone IsOptionalKeyOf`,
    withKeys,
  ),
  ...pairs("Get DeepPick=PickDeep DeepOmit=OmitDeep SetRequiredDeep SetNonNullableDeep", withPaths),
  ...pairs(
    "LooseGet=Get",
    a.object.chain((object) => of(fc.constant(object), a.someOf([...object.paths, "typo"]))),
  ),
  ...pairs("Merge DeepMerge=MergeDeep Spread", of(a.object, a.object)),
  ...pairs(
    "KeysByValue=ConditionalKeys PickByValue=ConditionalPick OmitByValue=ConditionalExcept",
    of(a.object, a.anything),
  ),
  ...pairs(
    "Invert=InvertRecord",
    of(a.literals, a.literals),
    (name, [x, y]) => `${name}<{ x: (${x}) & PropertyKey; y: (${y}) & PropertyKey }>`,
  ),
  ...pairs(
    "FromEntries",
    of(a.search, a.anything),
    (name, [key, value]) => `${name}<[["foo", 1], [${key}, ${value}]]>`,
  ),

  ...pairs(
    "KeysOfUnion UnionToIntersection ExclusiveUnion=ExclusifyUnion AllUnionFields SharedUnionFields",
    of(a.objectUnion),
  ),
  ...pairs("DistributedOmit DistributedPick", withSharedKey),
  ...pairs("StrictExclude=ExcludeStrict StrictExtract=ExtractStrict", withMember),
  ...pairs("UnionToTuple", of(a.literals), (name, [union]) => `${name}<${union}>["length" | number]`),

  ...pairs(
    "Head=FirstArrayElement Last=LastArrayElement Tail=ArrayTail Reverse=ArrayReverse TupleToUnion",
    of(a.list),
  ),
  ...pairs("Flatten=ArrayFlat", of(a.nestedList)),
  ...pairs("At=ArrayAt", of(a.list, a.small)),
  ...pairs("Slice=ArraySlice", of(a.list, a.small, a.small)),
  ...pairs("Zip=ArrayZip", of(a.list, a.list)),
  ...pairs("Includes", of(a.list, a.anything)),
  ...pairs("TupleOf", of(a.small, a.anything)),

  ...pairs(`Trim Words Length=StringLength ${cases("Case")}`, of(a.text)),
  ...pairs("DelimiterCase", of(a.text, fixed(`"."`))),
  ...pairs("Split StartsWith", of(a.text, a.search)),
  ...pairs("Replace", of(a.text, a.search, fixed(`"x"`))),
  ...pairs(
    "ReplaceAll=Replace",
    of(a.text, a.search),
    (name, args, isTheirs) => `${name}<${args.join(", ")}, "x"${isTheirs ? ", { all: true }" : ""}>`,
  ),
  ...pairs("Join", of(a.words, a.search)),
  ...pairs("Repeat=StringRepeat", of(a.text, a.small)),
  ...pairs("ToNumber=StringToNumber", of(a.numeral)),

  ...pairs(
    "Add=Sum Subtract GreaterThan GreaterThanOrEqual LessThan LessThanOrEqual",
    of(a.number, a.number),
  ),
  ...pairs("Abs=Absolute Negate Integer NonNegativeInteger", of(a.number)),
  ...pairs("IntRange", of(a.small, a.small)),
];
