/** A worker answers each question with one message, after a first message that says it has loaded. */
type Reply<Answer> = { answer: Answer } | { failure: string };

/** The worker's side. */
export function serve<Question, Answer>(answer: (question: Question) => Answer): void {
  // Taken now, since the user's code may replace it.
  const post = self.postMessage.bind(self) as (reply: Reply<Answer | "loaded">) => void;
  self.addEventListener("message", ({ data }: MessageEvent<Question>) => {
    try {
      post({ answer: answer(data) });
    } catch (error) {
      post({ failure: String(error) });
    }
  });
  post({ answer: "loaded" });
}

function nextAnswer<Answer>(worker: Worker): Promise<Answer> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply<Answer>>) =>
      "answer" in data ? resolve(data.answer) : reject(new Error(data.failure));
    worker.onerror = ({ message }) => reject(new Error(message || "The worker could not be loaded."));
  });
}

/** The page's side. It asks one question at a time, and replaces a worker that fails or takes too long. */
export class TimedWorker<Question, Answer> {
  readonly #create: () => Worker;
  readonly #seconds: number;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(create: () => Worker, seconds: number) {
    this.#create = create;
    this.#seconds = seconds;
  }

  ask(question: Question): Promise<Answer> {
    const answer = this.#queue.then(() => this.#askNow(question));
    this.#queue = answer.catch(() => this.stop());
    return answer;
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #askNow(question: Question): Promise<Answer> {
    // Loading doesn't count against the limit.
    if (!this.#worker) await nextAnswer((this.#worker = this.#create()));
    const worker = this.#worker;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(new Error(`Stopped after ${this.#seconds} seconds.`)),
        this.#seconds * 1000,
      );
    });
    worker.postMessage(question);
    return Promise.race([nextAnswer<Answer>(worker), deadline]).finally(() => clearTimeout(timer));
  }
}
