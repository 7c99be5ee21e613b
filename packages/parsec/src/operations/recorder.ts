// When an action is made, its function is run on stand-ins (../actions/probe.ts). During such a run, an operation
// hands its call to the recorder, and does not carry it out.

export type AnyFunction = (...operands: never[]) => unknown;

/** What the probe must know about a helper, a twin or a method. */
export interface Traits {
  /** If it takes functions to call, how many values it gives each. */
  readonly callbackArity?: number;
  /** A twin's type says that it gives a real value for an argument that holds no stand-in. */
  readonly isTwin?: boolean;
  /** Only the checker can tell its result, so that may decide a complaint and nothing else. */
  readonly isForComplaints?: boolean;
}

export interface Recorder {
  /** Gives a stand-in for the result. */
  record(operation: AnyFunction, operands: readonly unknown[], traits?: Traits): never;
}

interface Probing {
  recorder: Recorder | undefined;
}

/** An action may call a twin that was made by another copy of this package, as when ESM and CJS are both loaded. */
function shared(): Probing {
  const registry = globalThis as Record<symbol, Probing | undefined>;
  return (registry[Symbol.for("twintype.probing")] ??= { recorder: undefined });
}

export const probing: Probing = /* @__PURE__ */ shared();
