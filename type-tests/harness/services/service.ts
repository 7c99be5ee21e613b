import type { Diagnostic } from "../check.ts";

/** The one file that an editor has open. */
export const OPEN_FILE = "main.ts";

/** Long enough that no hover is cut short. */
export const HOVER_LENGTH = 100_000;

/** A language service with one file open. Places in the file are offsets, in UTF-16 units. */
export interface Service {
  hover(offset: number): string | Promise<string>;
  completions(offset: number): string[] | Promise<string[]>;
  errors(): Diagnostic[] | Promise<Diagnostic[]>;
  /** Gives the open file a new text. The file on disk keeps the old one. */
  change(text: string): void | Promise<void>;
  close(): void | Promise<void>;
}
