// Arithmetic on natural numbers. Each is a string of digits with the least significant first, so that a
// template takes them in the order that a carry travels. Zero may be "", and results may end in zeros.

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** For each digit, a tuple of that length. */
export interface Tally<Item = 0> {
  "0": [];
  "1": [Item];
  "2": [Item, Item];
  "3": [Item, Item, Item];
  "4": [Item, Item, Item, Item];
  "5": [Item, Item, Item, Item, Item];
  "6": [Item, Item, Item, Item, Item, Item];
  "7": [Item, Item, Item, Item, Item, Item, Item];
  "8": [Item, Item, Item, Item, Item, Item, Item, Item];
  "9": [Item, Item, Item, Item, Item, Item, Item, Item, Item];
}

type NinesComplement = ["9", "8", "7", "6", "5", "4", "3", "2", "1", "0"];

/** Turns digits from written order to arithmetic order, or back. */
export type Flip<Digits, Flipped extends string = ""> =
  Digits extends `${infer First}${infer Rest}` ? Flip<Rest, `${First}${Flipped}`> : Flipped;

/** In written order, with no leading zero. */
export type Written<Digits> =
  Digits extends `${infer Significant}0` ? Written<Significant>
  : Digits extends "" ? "0"
  : Flip<Digits>;

/** The last digit and the others. A number that has run out of digits goes on in zeros. */
export type Lowest<Digits> =
  Digits extends `${infer First extends Digit}${infer Rest}` ? { digit: First; rest: Rest }
  : { digit: "0"; rest: "" };

/** One column of working. There are few of them, and the compiler remembers each. */
type Column<Total> =
  `${Total & number}` extends `${infer Tens extends Digit}${infer Units extends Digit}` ?
    { digit: Units; carry: Tens }
  : { digit: `${Total & number}`; carry: "0" };

type SumColumn<A extends Digit, B extends Digit, Carry extends Digit> = Column<
  [...Tally[A], ...Tally[B], ...Tally[Carry]]["length"]
>;

type Chain<Rows, Done extends 0[]> =
  Rows extends [infer Row extends 0[], ...infer Rest] ? Chain<Rest, [...Done, ...Row]> : Done["length"];

type ProductColumn<A extends Digit, B extends Digit, Carry extends Digit> = Column<
  Chain<Tally<Tally[A]>[B], Tally[Carry]>
>;

interface Worked {
  digit: string;
  carry: Digit;
}

export type Plus<A, B, Carry extends Digit = "0", Sum extends string = ""> =
  A | B extends "" ? `${Sum}${Carry}`
  : SumColumn<Lowest<A>["digit"], Lowest<B>["digit"], Carry> extends infer Next extends Worked ?
    Plus<Lowest<A>["rest"], Lowest<B>["rest"], Next["carry"], `${Sum}${Next["digit"]}`>
  : never;

/** Adds the complement of `B`. With no final carry `B` was the greater, and the result is `false`. */
export type Minus<A, B, Carry extends Digit = "1", Difference extends string = ""> =
  A | B extends "" ?
    Carry extends "1" ?
      Difference
    : false
  : SumColumn<Lowest<A>["digit"], NinesComplement[Lowest<B>["digit"]], Carry> extends (
    infer Next extends Worked
  ) ?
    Minus<Lowest<A>["rest"], Lowest<B>["rest"], Next["carry"], `${Difference}${Next["digit"]}`>
  : never;

type TimesDigit<A, B extends Digit, Carry extends Digit = "0", Product extends string = ""> =
  A extends `${infer First extends Digit}${infer Rest}` ?
    ProductColumn<First, B, Carry> extends infer Next extends Worked ?
      TimesDigit<Rest, B, Next["carry"], `${Product}${Next["digit"]}`>
    : never
  : `${Product}${Carry}`;

/** `B` is in written order. */
export type Times<A, B, Product extends string = ""> =
  B extends `${infer First extends Digit}${infer Rest}` ?
    Times<A, Rest, Plus<`0${Product}`, TimesDigit<A, First>>>
  : Product;

/** Long division, where `Count` tallies the subtractions for the current digit. `A` is in written order. */
export type Over<A, B, Quotient extends string = "", Remainder extends string = "", Count extends 0[] = []> =
  Minus<Remainder, B> extends infer Less extends string ? Over<A, B, Quotient, Less, [...Count, 0]>
  : A extends `${infer First}${infer Rest}` ?
    Over<Rest, B, `${Count["length"]}${Quotient}`, `${First}${Remainder}`>
  : { quotient: `${Count["length"]}${Quotient}`; remainder: Remainder };
