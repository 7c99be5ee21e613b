// One run of an action's function on stand-ins.
import { type Properties, setMember } from "../operations/any-value.ts";
import { LIST_METHODS } from "../operations/lists.ts";
import { type AnyFunction, probing, type Traits } from "../operations/recorder.ts";
import { TEXT_METHODS } from "../operations/texts.ts";
import { isSpreadKey, isStandIn, type Listener, standInAt } from "./proxies.ts";
import { isPlain, Trace } from "./trace.ts";

/** How a run differs from the first. A run counts its stand-ins and its callbacks together, as it meets them. */
export interface Variation {
  /** What takes the place of the stand-in with that index. By default it stays. */
  readonly swap?: (index: number, standIn: object) => unknown;
  /** Whether the callback with that index is left uncalled. */
  readonly skips?: (index: number) => boolean;
  /** Whether the function may throw in this run, though its trace would not. */
  readonly mayThrow?: boolean;
  /** The members that a spread copies. By default there are none. */
  readonly copied?: ReadonlyMap<string, unknown>;
}

/**
 * What became of a stand-in. A "leaf" was only passed on, a "source" was also spread, a "receiver" was looked into, and a
 * "tuple" was iterated.
 */
export type Role = "leaf" | "source" | "receiver" | "tuple" | "method" | "callback";

const NO_MEMBERS: ReadonlyMap<string, unknown> = /* @__PURE__ */ new Map();

/** How deep the checker looks for stand-ins in a template (`Bottom`, in ../operations/code.ts). */
const DEEPEST = 12;

const readMember = (value: Properties, key: string): unknown => value[key];
const callMethod = (method: AnyFunction, receiver: unknown, ...args: unknown[]): unknown =>
  Reflect.apply(method, receiver, args);

function traitsOfMethod(name: string): Traits | undefined {
  const tables: Record<string, Traits>[] = [LIST_METHODS, TEXT_METHODS];
  return tables.find((table) => Object.hasOwn(table, name))?.[name];
}

export class Run implements Listener {
  /** All that happened, flat. Two runs did the same if their logs are equal. */
  readonly log: unknown[] = [];
  readonly roles: Role[] = [];
  /** The first thing that the checker could not follow. The function may catch what is thrown for it. */
  refusal: string | undefined;
  isForComplaints = false;
  trace: Trace | undefined;
  thrown: unknown;

  readonly copied: ReadonlyMap<string, unknown>;

  readonly #variation: Variation;
  /** The calls of twins in which the first run saw no stand-in. The checker takes their results for real values. */
  readonly #realCalls: Set<string>;
  readonly #isFirst: boolean;
  /** For each stand-in that was read as a member, its key. */
  readonly #keys = new Map<number, string>();
  readonly #listed = new Set<number>();
  readonly #spread = new Set<number>();
  /** The stand-in that a spread is in the middle of. */
  #copying: number | undefined;
  #current = new Trace();

  constructor(fn: AnyFunction, arity: number, first?: Run, variation: Variation = {}) {
    this.#variation = variation;
    this.copied = variation.copied ?? NO_MEMBERS;
    this.#isFirst = first === undefined;
    this.#realCalls = first ? first.#realCalls : new Set();
    probing.recorder = this;
    try {
      this.trace = this.#follow(fn, arity);
      if ([...this.#listed].some((index) => !this.#spread.has(index)))
        this.refuse("lists the keys of a parsed value. Use keys, entries or mapValues");
    } catch (thrown) {
      this.thrown = thrown;
      this.log.push("threw");
    } finally {
      probing.recorder = undefined;
    }
  }

  get hasSpread(): boolean {
    return this.#spread.size > 0;
  }

  refuse(what: string): never {
    this.refusal ??= what;
    throw new TypeError(what);
  }

  read(index: number, standIn: unknown, key: string): unknown {
    if (this.#copying === index && this.copied.has(key)) return this.copied.get(key);
    if (this.roles[index] !== "tuple") this.roles[index] = "receiver";
    this.#keys.set(this.roles.length, key);
    return this.record(readMember, [standIn, key]);
  }

  call(index: number, method: unknown, receiver: unknown, args: unknown[]): unknown {
    const name = this.#keys.get(index);
    const traits = name === undefined || !isStandIn(receiver) ? undefined : traitsOfMethod(name);
    if (traits === undefined) {
      const what = name === undefined ? "a parsed value" : `the method ${name} of a parsed value`;
      this.refuse(`calls ${what}, which the checker cannot run. Use a helper or a method that it knows`);
    }
    this.roles[index] = "method";
    return this.record(callMethod, [method, receiver, ...args], traits);
  }

  note(index: number, event: "listed" | "spread" | "inspected" | "iterated"): void {
    if (event === "iterated") this.roles[index] = "tuple";
    else if (event === "listed") {
      this.#listed.add(index);
      this.#copying = index;
    } else if (event === "spread") {
      this.#spread.add(index);
      this.#copying = undefined;
      if (this.roles[index] === "leaf") this.roles[index] = "source";
    }
    // A spread that was compiled to `for…in` asks for the prototype too.
    else if (!this.#listed.has(index)) this.refuse("asks for the class of a parsed value. Use kindOf");
  }

  record(perform: AnyFunction, given: readonly unknown[], traits: Traits = {}): never {
    this.isForComplaints ||= traits.isForComplaints === true;
    const start = this.log.length;
    const operands = given.map((operand, at) =>
      this.#operand(operand, at === 0 ? undefined : traits.callbackArity),
    );
    if (traits.isTwin && this.#isReal(this.log.slice(start))) {
      this.log.length = start;
      return this.#outside(() => perform(...(given as never[]))) as never;
    }
    // A twin that is made inside the function is a new one in each run.
    this.log.push(traits.isTwin ? "twin" : perform);
    const result = this.#nextStandIn();
    this.#current.steps.push({ perform, operands, result });
    return result as never;
  }

  #isReal(logged: unknown[]): boolean {
    if (logged.some(isStandIn)) return false;
    const call = logged.map(String).join();
    if (this.#isFirst) this.#realCalls.add(call);
    return this.#realCalls.has(call);
  }

  #outside(call: () => unknown): unknown {
    probing.recorder = undefined;
    try {
      return call();
    } finally {
      probing.recorder = this;
    }
  }

  #nextStandIn(): unknown {
    const index = this.roles.push("leaf") - 1;
    const standIn = standInAt(index, "function");
    return this.#variation.swap ? this.#variation.swap(index, standIn) : standIn;
  }

  #follow(fn: AnyFunction, arity: number): Trace {
    const outer = this.#current;
    const trace = (this.#current = new Trace());
    while (trace.parameters.length < arity) trace.parameters.push(this.#nextStandIn());
    trace.result = this.#template(fn(...(trace.parameters as never[])), []);
    this.#current = outer;
    return trace;
  }

  /** With an `arity`, a function is a callback, and so is each case of a `match`. */
  #operand(value: unknown, arity: number | undefined): unknown {
    if (arity === undefined || isStandIn(value)) return this.#template(value, []);
    if (typeof value === "function") {
      const index = this.roles.push("callback") - 1;
      return this.#variation.skips?.(index) ? undefined : this.#follow(value as AnyFunction, arity);
    }
    if (arity > 0 || !isPlain(value)) return this.#template(value, []);
    this.log.push(...Object.keys(value));
    return Object.fromEntries(
      Object.entries(value).map(([tag, branch]) => [tag, this.#operand(branch, arity)]),
    );
  }

  /** The keys of an object, but for those which hold just what a spread put there. */
  #keysOf(object: Properties): PropertyKey[] {
    const keys = Reflect.ownKeys(object);
    if (this.copied.size === 0 || !keys.some(isSpreadKey)) return keys;
    return keys.filter((key) => object[key] !== undefined && object[key] !== this.copied.get(key as string));
  }

  /** Logs a value, and copies it, since the function may yet change it. `above` has the lists and objects around it. */
  #template(value: unknown, above: object[]): unknown {
    if (isStandIn(value) && above.length > DEEPEST)
      this.refuse(`puts a parsed value more than ${DEEPEST} levels deep. Build it in two actions`);
    if (!isPlain(value)) {
      // A function or an instance may be a new one in each run.
      this.log.push(isStandIn(value) || Object(value) !== value ? value : typeof value);
      return value;
    }
    // The rest of a constant that has no end, or a far one.
    if (above.length > 4 * DEEPEST || above.includes(value)) return (this.log.push(undefined), undefined);

    const inside = [...above, value];
    const copy = (Array.isArray(value) ? [] : {}) as Properties;
    this.log.push(Array.isArray(value) ? "[" : "{");
    for (const key of Array.isArray(value) ? value.keys() : this.#keysOf(value)) {
      this.log.push(key);
      setMember(copy, key, this.#template((value as Properties)[key], inside));
    }
    this.log.push("end");
    return copy;
  }
}
