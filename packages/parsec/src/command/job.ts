/** What the command makes of one file. */
export interface Product {
  /** The first names it in messages. */
  readonly files: readonly { readonly path: string; readonly text: string }[];
  /** What it holds, in a few words. */
  readonly summary: string;
  readonly remarks: readonly string[];
}

/** One file that the command was given. */
export interface Job {
  /** How each file that it writes starts. It overwrites no other. */
  readonly banner: string;
  /** The files that it has read, as far as it knows them. */
  inputs(): readonly string[];
  produce(): Product | Promise<Product>;
}
