// The two machines, as the page sees them.
import type { Answers, Question } from "./checker/worker.ts";
import CheckerWorker from "./checker/worker.ts?worker";
import type * as Runtime from "./runtime/worker.ts";
import RuntimeWorker from "./runtime/worker.ts?worker&inline";
import { TimedWorker } from "./timed-worker.ts";

const RUN_SECONDS = 3;
const CHECK_SECONDS = 30;

/** Each run has a worker of its own, so nothing that the user's code changes or starts outlives the run. */
export function askRuntime<Asked extends Runtime.Question>(
  question: Asked,
): Promise<Runtime.Answers[Asked["about"]]> {
  const worker = new TimedWorker<Asked, Runtime.Answers[Asked["about"]]>(
    () => new RuntimeWorker(),
    RUN_SECONDS,
  );
  return worker.ask(question).finally(() => worker.stop());
}

const checker = new TimedWorker<Question, unknown>(() => new CheckerWorker(), CHECK_SECONDS);

export function askChecker<Asked extends Question>(question: Asked): Promise<Answers[Asked["about"]]> {
  return checker.ask(question) as Promise<Answers[Asked["about"]]>;
}
