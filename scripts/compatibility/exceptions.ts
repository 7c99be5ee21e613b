import { SCHEMA_FIELDS, schemaTypes } from "./schema-types.ts";

/** A place where a released example may differ. The new text is checked as strictly as the old one was. */
export interface Exception {
  /** The example's heading in `released/examples.txt`, without the `#`. */
  example: string;
  /** Some of its text, on one line. It must occur just once in the example. */
  released: string;
  current: string;
  /** Only two kinds will do: the released result was wrong, or a field was added. */
  reason: string;
}

export const exceptions: Exception[] = [
  ...schemaTypes.map(([example, released, current]) => ({
    example,
    released,
    current,
    reason: SCHEMA_FIELDS,
  })),
];
