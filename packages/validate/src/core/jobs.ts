// The promises that one run of an asynchronous validation waits for. `journal.ts` has the whole method.

/** How many jobs of the whole validation are open. */
export interface Load {
  open: number;
}

/** An answer, in the order in which `run` asked. `value` is there once it has settled. */
export interface Answer {
  value?: unknown;
}

/** Validations that wait at one time. More are queued, which bounds memory, and the load on whatever they ask. */
const MAX_OPEN = 256;

/** What one run must wait for before the next. It may always have one job open, so no run can block another. */
export class Jobs {
  readonly #load: Load;
  /** The jobs that have not started, from `#next` on. */
  readonly #queue: (readonly [action: () => unknown, answer: Answer])[] = [];
  #next = 0;
  #open = 0;
  #hasFailed = false;
  #resolve: (() => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;

  constructor(load: Load) {
    this.#load = load;
  }

  get isWaiting(): boolean {
    return this.#open > 0;
  }

  get #hasRoom(): boolean {
    return this.#open === 0 || this.#load.open < MAX_OPEN;
  }

  add(action: () => unknown): Answer {
    const answer: Answer = {};
    if (this.#hasRoom && this.#queue.length === 0) this.#start(action, answer);
    else this.#queue.push([action, answer]);
    return answer;
  }

  /** Settles when every job has, or one has failed. If a run throws, this is never called, and nothing more starts. */
  finish(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  #start(action: () => unknown, answer: Answer): void {
    const result = action();
    if (!(result instanceof Promise)) {
      answer.value = result;
      return;
    }
    this.#open++;
    this.#load.open++;
    result
      .then((value) => {
        answer.value = value;
        this.#open--;
        this.#load.open--;
        this.#goOn();
      })
      .catch((error: unknown) => {
        this.#hasFailed = true;
        this.#reject?.(error);
      });
  }

  #goOn(): void {
    if (!this.#resolve || this.#hasFailed) return;
    while (this.#next < this.#queue.length && this.#hasRoom) this.#start(...this.#queue[this.#next++]!);
    if (this.#open === 0) this.#resolve();
  }
}
