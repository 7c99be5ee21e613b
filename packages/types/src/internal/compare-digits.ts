/** As a dictionary orders them: right for fractions, and for integers of one length. */
export type CompareDigits<A, B> =
  A extends `${infer FirstA}${infer RestA}` ?
    B extends `${FirstA}${infer RestB}` ? CompareDigits<RestA, RestB>
    : B extends `${infer FirstB}${string}` ?
      "0123456789" extends `${string}${FirstA}${string}${FirstB}${string}` ?
        -1
      : 1
    : 1
  : B extends "" ? 0
  : -1;

/** Digits with an optional point: the longer whole part wins, and the digits break a tie. */
export type ComparePlain<A, B, RestA = A, RestB = B> =
  RestA extends "" | `.${string}` ?
    RestB extends "" | `.${string}` ?
      CompareDigits<A, B>
    : -1
  : RestB extends "" | `.${string}` ? 1
  : ComparePlain<A, B, AfterFirst<RestA>, AfterFirst<RestB>>;

type AfterFirst<Digits> = Digits extends `${string}${infer Rest}` ? Rest : never;
