// A view is an interface that lists the fields which a family of types may have, such as `AnyInstruction`. As a
// constraint it makes a mistyped field a compile error, and it is not checked when a literal is parsed.
//
// A view is not the union of its family. A field that only some members have would then need a conditional type at
// each read, in every step. And the compiler would have to prove that each type belongs, through the recursive types
// that compute what follows it. So a view lists all the fields, and a member gets past it by `Loose` or `SealedAs`,
// without a proof. A field that a member lacks reads as `unknown`.

/** The type of a field that differs between the members of a family, or that holds a user's value. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` passes every constraint without a proof
export type Unchecked = any;

/** A constraint for a type that has some of the fields of `View`. Only their names are checked. */
export type Loose<View> = { [Field in keyof View]?: Unchecked };

/** The view of a tuple, whose elements are read by a number or by its text. */
export type TupleOf<Element> = Record<string | number, Element> & { length: number };

interface Envelope<T extends View, View> {
  [key: string]: View;
  value: T;
}

type EnvelopeKey<Cue> = keyof Cue extends unknown ? "value" : string;

/**
 * `T`, taken on trust to fit `View`. While `Cue` is generic, the compiler sees only the index signature of an
 * `Envelope`. Where `T` is an interface, whose keys are known at once, `Cue` must be a type parameter.
 */
export type SealedAs<T, View, Cue = T> = Envelope<
  Envelope<T, Unchecked>[EnvelopeKey<Cue>],
  View
>[EnvelopeKey<Cue>];
