// The type of the element that a parsed selector finds. It reads the grammar's tree, and no text.
/// <reference lib="dom" />

/** A part of the tree. Any member may be read, so no branch needs a test of its shape. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` lets a tuple or an interface fit
type Part = { [member: string]: any };

/** `unknown` stands for any element, since it drops out of an intersection. */
type ByTag<Name> =
  Name extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Name]
  : Name extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[Name]
  : unknown;

/** Each `:is` and `:where` narrows the element. A parameter is how a union of them becomes an intersection. */
type Demands<Qualifier extends Part> =
  Qualifier extends { kind: "logical"; name: "is" | "where" } ?
    (element: OfList<Qualifier["selectors"]>) => void
  : never;

type OfQualifiers<Qualifier extends Part> =
  "logical" extends Qualifier["kind"] ?
    [Demands<Qualifier>] extends [(element: infer Narrowed) => void] ?
      Narrowed
    : unknown
  : unknown;

type OfCompound<Compound extends Part> = ByTag<Compound["tag"]> &
  OfQualifiers<Compound["qualifiers"][number]>;

/** A complex selector finds the element of its last compound. */
type OfComplex<Complex extends Part> =
  Complex extends unknown ? OfCompound<"right" extends keyof Complex ? Complex["right"] : Complex> : never;

type OfList<List extends Part> = OfComplex<List[number]>;

type Within<Found, Fallback> = [Found] extends [Fallback] ? Found : Fallback;

/** A list of unknown length comes from a text that is wrong, or that the checker could not read. */
export type ElementIn<List, Fallback> =
  List extends Part ?
    number extends List["length"] ?
      Fallback
    : Within<OfList<List>, Fallback>
  : never;
