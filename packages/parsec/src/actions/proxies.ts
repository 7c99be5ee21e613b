// The stand-ins of the run time. Each is a proxy that tells the current run what is done to it.
import { probing, type Recorder } from "../operations/recorder.ts";

/** What a run is told. `index` counts the stand-ins of that run. */
export interface Listener extends Recorder {
  read(index: number, standIn: unknown, key: string): unknown;
  call(index: number, method: unknown, receiver: unknown, args: unknown[]): unknown;
  /** Its keys were listed, its spread key was read, its prototype was asked for, or it was iterated. */
  note(index: number, event: "listed" | "spread" | "inspected" | "iterated"): void;
  /** What a spread of any stand-in copies in this run, besides its spread key. */
  readonly copied: ReadonlyMap<string, unknown>;
  refuse(what: string): never;
}

/** A stand-in is a function, since any member may be a method. In one run each is an array, for `Array.isArray`. */
export type Flavour = "function" | "array";

/** The types allow only a tuple to be iterated, and none is written with more parts than this. */
const MOST_ELEMENTS = 32;

const indexes = /* @__PURE__ */ new WeakMap<object, number>();
const pools: Record<Flavour, object[]> = { function: [], array: [] };

/** A spread copies this key of a stand-in, whose value is the stand-in. */
const spreadKeys: symbol[] = [];

export const isStandIn = (value: unknown): value is object => indexes.has(value as object);

export const isSpreadKey = (key: PropertyKey): boolean => spreadKeys.includes(key as symbol);

const listener = (): Listener | undefined => probing.recorder as Listener | undefined;

const CONVERTS =
  "turns a parsed value into a text or a number in plain JavaScript (a template, +, <, a computed key, Number), " +
  "which the checker cannot follow. Use join, toNumber, add, lessThan, at or toObject";

function handlerFor(index: number, flavour: Flavour): ProxyHandler<object> {
  const spreadKey = (spreadKeys[index] ??= Symbol("spread"));
  const self = (): object => pools[flavour][index]!;
  const refuseChange = (): boolean =>
    listener()?.refuse("changes a parsed value. Make a new one, with a spread, merge or a list's map") ??
    true;

  return {
    get(_, key, standIn) {
      // One that outlives its run, as in a promise, is inert.
      const run = listener();
      if (run === undefined) return undefined;
      if (typeof key === "string") return run.read(index, standIn, key);
      if (key === spreadKey) return (run.note(index, "spread"), standIn);
      if (key === Symbol.isConcatSpreadable) run.refuse("calls concat with a parsed value. Use flat");
      if (key !== Symbol.iterator) run.refuse(CONVERTS);
      run.note(index, "iterated");
      return function* () {
        for (let at = 0; at < MOST_ELEMENTS; at++) yield run.read(index, standIn, String(at));
      };
    },
    apply: (_, receiver, args) => listener()?.call(index, self(), receiver, args),
    has: () => listener()?.refuse("looks for a key in a parsed value. Use has") ?? false,
    ownKeys() {
      listener()?.note(index, "listed");
      return flavour === "array" ? [spreadKey, "length"] : [...(listener()?.copied.keys() ?? []), spreadKey];
    },
    getOwnPropertyDescriptor(target, key) {
      if (key === spreadKey || listener()?.copied.has(key as string))
        return { enumerable: true, configurable: true };
      if (flavour === "array" && key === "length") return Reflect.getOwnPropertyDescriptor(target, key);
      return listener()?.refuse("looks for a key in a parsed value. Use has");
    },
    getPrototypeOf() {
      listener()?.note(index, "inspected");
      return null;
    },
    set: refuseChange,
    defineProperty: refuseChange,
    deleteProperty: refuseChange,
    preventExtensions: refuseChange,
  };
}

/** The stand-in with that index. Every run has the same ones, so two runs can be compared by identity. */
export function standInAt(index: number, flavour: Flavour): object {
  const pool = pools[flavour];
  if (pool[index] === undefined) {
    pool[index] = new Proxy(flavour === "array" ? [] : () => {}, handlerFor(index, flavour));
    indexes.set(pool[index], index);
  }
  return pool[index];
}
