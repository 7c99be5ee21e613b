interface NextDigit {
  0: 1;
  1: 2;
  2: 3;
  3: 4;
  4: 5;
  5: 6;
  6: 7;
  7: 8;
  8: 9;
  9: 0;
}

/**
 * A natural number as decimal text. The compiler caches `next`, so counting costs one index, where a tuple
 * would be copied at each step.
 */
export interface Count {
  text: string;
  next: Count;
}

interface Numeral<in out Tens extends Count, in out Ones extends keyof NextDigit> {
  text: `${Tens["text"]}${Ones}`;
  next: Numeral<Ones extends 9 ? Tens["next"] : Tens, NextDigit[Ones]>;
}

interface NoTens {
  text: "";
  next: One;
}

export type Zero = Numeral<NoTens, 0>;
export interface One {
  text: "1";
  next: Numeral<NoTens, 2>;
}
