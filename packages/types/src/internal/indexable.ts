/**
 * A constraint that lets a type be read with any key, unchecked. The checked form, `T[Key & keyof T]`, would list
 * every key of `T` at each use. Where the keys are names of fields, use a view (views.ts), which catches a mistyped one.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only an index signature of `any` admits arrays
export type Indexable = Record<PropertyKey, any>;
