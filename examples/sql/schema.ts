import { type Declared, ofType } from "twintype/parsec";

/** The types that a column may have. Each says what a cell holds, and what it is `nullable` and `present`. */
export const TYPES = {
  text: { cell: ofType<string>(), nullable: "text or null", present: "text" },
  number: { cell: ofType<number>(), nullable: "number or null", present: "number" },
  "text or null": { cell: ofType<string | null>(), nullable: "text or null", present: "text" },
  "number or null": { cell: ofType<number | null>(), nullable: "number or null", present: "number" },
} as const;

export type TypeName = keyof typeof TYPES;
export type Cell<Type extends TypeName = TypeName> = Declared<(typeof TYPES)[Type]["cell"]>;

/** The type of each column of a table. */
export type Shape = Record<string, TypeName>;
export type Schema = Record<string, Shape>;

export type RowOf<Columns extends Shape> = { -readonly [Name in keyof Columns]: Cell<Columns[Name]> };
