/** The key that holds an object's brands. It exists in the type alone, so it is never data. */
export type BrandKey = "~brand";

// An alias, which a user's declarations can spell out. They could not name a private interface.
export type Branded<Name extends PropertyKey = never> = {
  // A string key, where a symbol would make the ESM and CJS declarations disagree.
  readonly "~brand": { readonly [_ in Name]: true };
};

/** The brands of `T`, to intersect with what is rebuilt from it. */
export type BrandsOf<T> = T extends Branded ? Branded<keyof T[BrandKey]> : unknown;
