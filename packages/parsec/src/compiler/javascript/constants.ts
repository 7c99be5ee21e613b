/** The constants of one compiled parser. Their names start with `$`, which keeps them apart from those in copied code. */
export class Constants {
  /** By their code. Each uses only earlier ones, and those of `#functions`. */
  readonly #names = new Map<string, string>();
  readonly #functions: string[] = [];
  #count = 0;

  add(stem: string, code: string): string {
    if (!this.#names.has(code)) this.#names.set(code, this.newName(stem));
    return this.#names.get(code)!;
  }

  newName(stem: string): string {
    return `$${stem}${this.#count++}`;
  }

  /** For a function expression, which may use any constant. */
  define(name: string, code: string): void {
    this.#functions.push(`const ${name} = ${code};`);
  }

  print(): string[] {
    return [...this.#functions, ...[...this.#names].map(([code, name]) => `const ${name} = ${code};`)];
  }
}
