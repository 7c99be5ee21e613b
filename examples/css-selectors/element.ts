// The type of the element that a parsed selector finds. It reads the grammar's tree, and no text.
/// <reference lib="dom" />

/** A part of the tree. Any member may be read, so no branch needs a test of its shape. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` lets a tuple or an interface fit
type Part = { [member: string]: any };

type Alternatives<Qualifier extends Part> =
  Qualifier extends { kind: "logical"; name: "is" | "where" } ? Qualifier["selectors"][number] : never;

/** Whether a tag puts what is after the combinator in an SVG. What stands beside `svg` is outside it. */
type IsSvgBefore<Tag, Combinator> =
  Tag extends keyof HTMLElementTagNameMap ? false
  : Tag extends keyof SVGElementTagNameMap ?
    [Tag, Combinator] extends ["svg", "+" | "~"] ? false
    : [Combinator] extends [undefined] ? false
    : true
  : false;

/** Has `true` if a selector leads into an SVG. `Next` is the combinator after it, if there is one. */
type EntersSvg<Complex extends Part, Next = undefined> =
  Complex extends unknown ?
    "right" extends keyof Complex ?
      EntersSvg<Complex["left"], Complex["combinator"]> | EntersSvg<Complex["right"], Next>
    : | IsSvgBefore<Complex["tag"], Next>
      | ("namespace" extends keyof Complex ?
          Complex["namespace"] extends "svg" ?
            true
          : false
        : false)
      | QualifiersEnterSvg<Complex["qualifiers"][number], Next>
  : never;

type QualifiersEnterSvg<Qualifier extends Part, Next> =
  "logical" extends Qualifier["kind"] ? EntersSvg<Alternatives<Qualifier>, Next> : false;

/** `a`, `script`, `style` and `title` are tags of both. An SVG may also hold HTML, in a `foreignObject`. */
type SvgNamesake<Name, Whole extends Part> =
  Name extends keyof SVGElementTagNameMap ?
    true extends EntersSvg<Whole> ?
      SVGElementTagNameMap[Name]
    : never
  : never;

/** `unknown` stands for any element, since it drops out of an intersection. `Whole` is each selector around the tag. */
type ByTag<Name, Whole extends Part> =
  Name extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Name] | SvgNamesake<Name, Whole>
  : Name extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[Name]
  : unknown;

/** Each `:is` and `:where` narrows the element. A parameter is how a union of them becomes an intersection. */
type Demands<Qualifier extends Part, Whole extends Part> =
  Qualifier extends { kind: "logical"; name: "is" | "where" } ?
    (element: OfComplex<Qualifier["selectors"][number], Whole>) => void
  : never;

type OfQualifiers<Qualifier extends Part, Whole extends Part> =
  "logical" extends Qualifier["kind"] ?
    [Demands<Qualifier, Whole>] extends [(element: infer Narrowed) => void] ?
      Narrowed
    : unknown
  : unknown;

type OfCompound<Compound extends Part, Whole extends Part> = ByTag<Compound["tag"], Whole> &
  OfQualifiers<Compound["qualifiers"][number], Whole>;

/** A complex selector finds the element of its last compound. */
type OfComplex<Complex extends Part, Outer extends Part> =
  Complex extends unknown ?
    OfCompound<"right" extends keyof Complex ? Complex["right"] : Complex, Outer | Complex>
  : never;

type Within<Found, Fallback> = [Found] extends [Fallback] ? Found : Fallback;

/** A list of unknown length comes from a text that is wrong, or that the checker could not read. */
export type ElementIn<List, Fallback> =
  List extends Part ?
    number extends List["length"] ?
      Fallback
    : Within<OfComplex<List[number], never>, Fallback>
  : never;
