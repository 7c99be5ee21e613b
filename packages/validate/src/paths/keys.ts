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

/** The keys of an object that stand in `path` at `offset`, shortest first. A key may hold dots. */
function* keysAt(object: object, path: string, offset: number): Generator<string> {
  const dot = path.indexOf(".", offset);
  const segment = path.slice(offset, dot < 0 ? undefined : dot);
  if (has(object, segment)) yield segment;
  if (dot < 0 || Array.isArray(object)) return;
  yield* Object.keys(object)
    .filter((key) => key.length > segment.length && path.startsWith(key, offset))
    .filter((key) => (path[offset + key.length] ?? ".") === ".")
    .sort((a, b) => a.length - b.length);
}

/** The reading that gets furthest through the data, by a depth-first search with its own stack. */
function furthest(root: unknown, path: string): Reading {
  let best: Reading = { value: root, offset: 0 };
  const open: [from: Reading, keys: Generator<string>][] = [];
  // With cycles and dotted keys, many readings can reach one object at one offset.
  const tried = new Map<number, Set<object>>();
  const enter = (reading: Reading): void => {
    const { value, offset } = reading;
    if (offset > best.offset) best = reading;
    const objects = tried.get(offset) ?? new Set();
    if (!canEnter(value) || objects.has(value)) return;
    tried.set(offset, objects.add(value));
    open.push([reading, keysAt(value, path, offset)]);
  };
  enter(best);
  while (open.length > 0 && best.offset <= path.length) {
    const [before, keys] = open.at(-1)!;
    const { done, value: key } = keys.next();
    if (done) open.pop();
    else
      enter({
        value: read(before.value as object, key),
        offset: before.offset + key.length + 1,
        key,
        before,
      });
  }
  return best;
}

/** Splits a path into keys. A dot is part of a key only where the data has such a key. */
export function keysOf(root: unknown, path: string): string[] {
  if (typeof path !== "string") throw new TypeError(`Expected a path as a string, found ${sortOf(path)}`);
  const last = furthest(root, path);
  const found: string[] = [];
  for (let reading = last; reading.before; reading = reading.before) found.push(reading.key!);
  return found.reverse().concat(last.offset > path.length ? [] : path.slice(last.offset).split("."));
}
