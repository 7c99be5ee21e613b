// The compiler maps an object's members, and the element of `X[]`, only when they are read. It maps a tuple
// at once, so a tuple that holds itself would never finish. Tuples directly inside tuples are counted.

/** `Depth`, one tuple further in. */
export type Nested<Depth extends 0[]> = [...Depth, 0];

export interface TooNested {
  length: 10;
}
