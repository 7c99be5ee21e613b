// An alias, which a user's declarations can spell out. They could not name a private interface.
export type Branded<Name extends PropertyKey = never> = {
  // A string key, where a symbol would make the ESM and CJS declarations disagree.
  readonly "~brand": { readonly [_ in Name]: true };
};
