// A program may load this package twice, as ESM and as CJS, and mix the schemas of the two. So no module keeps state
// that a schema of the other copy would need: what must be shared is found through `Symbol.for`.

interface Shared {
  /** Set where `eval` is forbidden or unwelcome. */
  mayNotGenerate?: boolean;
  /** The default registry of converters. */
  conversions?: unknown;
}

const SHARED = /* @__PURE__ */ Symbol.for("twintype.validate.shared");

export function shared(): Shared {
  return ((globalThis as { [SHARED]?: Shared })[SHARED] ??= {});
}

const markOf = (name: string): symbol => Symbol.for(`twintype.${name}`);

/** Marks an error as one of the class `name`, in a way that every copy can see. */
export function mark(error: Error, name: string): void {
  Object.defineProperty(error, markOf(name), { value: true });
}

export function isMarked(value: unknown, name: string): boolean {
  return typeof value === "object" && value !== null && markOf(name) in value;
}
