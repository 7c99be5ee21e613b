// The mirror law lets a result be wide, but not `any` or `never`.

interface ValueOrUnknown<Value> {
  [key: string]: unknown;
  value: Value;
}

// Indexing with `any` gives `unknown`. The compiler ignores a branch of `any` when it looks for a constraint, so
// the types below are still a `Value` while it is generic.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Widen = any;

/** `any` and `never`, the only types that have every key, become `unknown`. */
export type Usable<Value> = ValueOrUnknown<Value>[PropertyKey extends keyof Value ? Widen : "value"];

type Marks<Value> = Value extends unknown ? true : never;

/** `never` becomes `unknown`. Unlike `keyof`, this leaves the deferred parts of a recursive output unread. */
export type Inhabited<Value> = ValueOrUnknown<Value>[[Marks<Value>] extends [never] ? Widen : "value"];
