/** A literal key makes a required property; a wide key or a pattern makes an index signature, which `{}` fits. */
export type IsWideKey<Key extends PropertyKey> = {} extends { [_ in Key]: never } ? true : false;

/** The members of a union of strings that are literals. */
export type Literals<Texts> =
  Texts extends string ?
    IsWideKey<Texts> extends true ?
      never
    : Texts
  : never;
