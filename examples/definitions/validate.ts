// Turns the tree of a definition into a test. This is ordinary code.
import type { KEYWORDS } from "./grammar.ts";

interface Bound {
  limit: number;
  isStrict: boolean;
}

export type Node =
  | { kind: "keyword"; name: string }
  | { kind: "literal"; value: string | number }
  | { kind: "list"; item: Node }
  | { kind: "range"; of: Node; min: Bound | undefined; max: Bound | undefined }
  | { kind: "union"; left: Node; right: Node };

type Test = (value: unknown) => boolean;

const KEYWORD_TESTS: Record<string, Test> = {
  string: (value) => typeof value === "string",
  number: (value) => typeof value === "number" && !Number.isNaN(value),
  bigint: (value) => typeof value === "bigint",
  boolean: (value) => typeof value === "boolean",
  true: (value) => value === true,
  false: (value) => value === false,
  null: (value) => value === null,
  undefined: (value) => value === undefined,
  unknown: () => true,
  Date: (value) => value instanceof Date,
} satisfies Record<keyof typeof KEYWORDS, Test>;

/** A range limits a number itself, and the length of a string or a list. */
const sizeOf = (value: unknown): number =>
  typeof value === "string" || Array.isArray(value) ? value.length : Number(value);

function isWithin(size: number, min: Bound | undefined, max: Bound | undefined): boolean {
  if (min && (min.isStrict ? size <= min.limit : size < min.limit)) return false;
  return !max || (max.isStrict ? size < max.limit : size <= max.limit);
}

export function testOf(node: Node): Test {
  switch (node.kind) {
    case "keyword":
      return KEYWORD_TESTS[node.name]!;
    case "literal":
      return (value) => value === node.value;
    case "list": {
      const isItem = testOf(node.item);
      // Unlike `every`, `findIndex` visits the holes of a sparse array.
      return (value) => Array.isArray(value) && value.findIndex((item) => !isItem(item)) === -1;
    }
    case "range": {
      const hasType = testOf(node.of);
      return (value) => hasType(value) && isWithin(sizeOf(value), node.min, node.max);
    }
    case "union": {
      const [isLeft, isRight] = [testOf(node.left), testOf(node.right)];
      return (value) => isLeft(value) || isRight(value);
    }
  }
}
