import { has, read } from "../core/properties.ts";
import { sortOf } from "../core/words.ts";

/** Whether a path can go into a value. As in the types, strings and functions have no keys. */
export const canEnter = (value: unknown): value is object => typeof value === "object" && value !== null;

/** A way to read the start of a path: it has used `offset` characters to reach `value`. */
interface Reading {
  readonly value: unknown;
  readonly offset: number;
  readonly key?: string;
  readonly before?: Reading;
}

/** A key, and the offset in the path at which the next one starts. Past the end, that is the length plus one. */
type Step = readonly [key: string, next: number];

/** An index in brackets, which a dot, another bracket or the end of the path follows. */
const INDEX = /\[(-?\d+)\](?=[.[]|$)/y;

function indexAt(path: string, offset: number): RegExpExecArray | null {
  INDEX.lastIndex = offset;
  return INDEX.exec(path);
}

/** The step for a key whose text stops at `end`. A dot there is passed over, and a bracket starts the next key. */
const stepTo = (path: string, key: string, end: number): Step => [key, path[end] === "[" ? end : end + 1];

function segmentAt(path: string, offset: number): string {
  const dot = path.indexOf(".", offset);
  return path.slice(offset, dot < 0 ? undefined : dot);
}

/** The step that the text alone gives, whatever the data: `a[0].b` and `a.0.b` are both `a`, `0` and `b`. */
function plainStep(path: string, offset: number): Step {
  const index = indexAt(path, offset);
  if (index) return stepTo(path, index[1]!, offset + index[0].length);
  const segment = segmentAt(path, offset);
  const bracket = segment.indexOf("[");
  const key = bracket > 0 && indexAt(path, offset + bracket) ? segment.slice(0, bracket) : segment;
  return stepTo(path, key, offset + key.length);
}

/** The steps that an object has at `offset` in `path`. A key of its own may hold brackets or dots. */
function* stepsAt(object: object, path: string, offset: number): Generator<Step> {
  const segment = segmentAt(path, offset);
  if (has(object, segment)) yield stepTo(path, segment, offset + segment.length);
  const plain = plainStep(path, offset);
  if (plain[0] !== segment && has(object, plain[0])) yield plain;
  if (offset + segment.length === path.length || Array.isArray(object)) return;
  const endsKey = (end: number): boolean => (path[end] ?? ".") === "." || indexAt(path, end) !== null;
  yield* Object.keys(object)
    .filter(
      (key) => key.length > segment.length && path.startsWith(key, offset) && endsKey(offset + key.length),
    )
    .sort((a, b) => a.length - b.length)
    .map((key) => stepTo(path, key, offset + key.length));
}

/** The reading that gets furthest through the data, by a depth-first search with its own stack. */
function furthest(root: unknown, path: string): Reading {
  let best: Reading = { value: root, offset: 0 };
  const open: [from: Reading, steps: Generator<Step>][] = [];
  // With cycles and dotted keys, many readings can reach one object at one offset.
  const tried = new Map<number, Set<object>>();
  const enter = (reading: Reading): void => {
    const { value, offset } = reading;
    if (offset > best.offset) best = reading;
    const objects = tried.get(offset) ?? new Set();
    if (!canEnter(value) || objects.has(value)) return;
    tried.set(offset, objects.add(value));
    open.push([reading, stepsAt(value, path, offset)]);
  };
  enter(best);
  while (open.length > 0 && best.offset <= path.length) {
    const [before, steps] = open.at(-1)!;
    const { done, value: step } = steps.next();
    if (done) {
      open.pop();
      continue;
    }
    const [key, offset] = step;
    enter({ value: read(before.value as object, key), offset, key, before });
  }
  return best;
}

/** Splits a path into keys. A dot or an index in brackets is part of a key only where the data has such a key. */
export function keysOf(root: unknown, path: string): string[] {
  if (typeof path !== "string") throw new TypeError(`Expected a path as a string, found ${sortOf(path)}`);
  const last = furthest(root, path);
  const found: string[] = [];
  for (let reading = last; reading.before; reading = reading.before) found.push(reading.key!);
  found.reverse();
  let offset = last.offset;
  while (offset <= path.length) {
    const [key, next] = plainStep(path, offset);
    found.push(key);
    offset = next;
  }
  return found;
}
