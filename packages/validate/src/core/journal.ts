// Asynchronous validation, with the same `run` functions as the synchronous kind.
//
// A `run` cannot wait, so it is run more than once. Each run has a journal, through which it asks for the outcomes
// of its parts. The first run starts them all, and if any is still pending, that run is discarded. When they have
// settled, `run` goes again, asks the same things in the same order, and gets the recorded answers at once. So
// siblings wait side by side, issues keep their order, and no part is validated twice.
import { mark } from "./copies.ts";
import { type Answer, Jobs, type Load } from "./jobs.ts";
import type { Rules } from "./rules.ts";
import { type Journal, type Outcome, reportCycle, startWalk, type Walk } from "./walk.ts";
import { mayWait } from "./waiting.ts";

/** The validation of one value by the target of a `lazy`. It is shared by all who ask for that pair. */
interface Task {
  readonly outcome: Promise<Outcome>;
  /** The tasks that wait for this one. It is emptied when this one is done. */
  readonly waiters: Set<Task>;
}

/** What a part inherits from the schema around it. */
interface Scope {
  readonly maxIssues: number;
  readonly depthLeft: number;
  /** The tasks of the whole validation, by schema and then by object. */
  readonly tasks: Map<Rules, Map<unknown, Task>>;
  readonly load: Load;
  /** The innermost task that this part belongs to. */
  readonly task: Task | undefined;
}

/** Whether `waiter` is `task`, or waits for it however indirectly. */
function waitsFor(waiter: Task, task: Task | undefined): boolean {
  const reached = new Set(task && [task]);
  // A `Set`'s loop goes on to what is added during it.
  for (const each of reached) for (const next of each.waiters) reached.add(next);
  return reached.has(waiter);
}

/** Validates each object once, as `lazy` does in a synchronous walk. Tasks that wait for each other are a cycle. */
function visitOnce(rules: Rules, value: unknown, scope: Scope): Outcome | Promise<Outcome> {
  if (!scope.tasks.has(rules)) scope.tasks.set(rules, new Map());
  const known = scope.tasks.get(rules)!;
  const earlier = known.get(value);
  if (earlier && waitsFor(earlier, scope.task)) {
    const walk = startWalk();
    reportCycle(walk);
    return { output: undefined, issues: walk.issues };
  }
  const task = earlier ?? startTask(rules, value, scope);
  if (typeof value === "object" && value !== null) known.set(value, task);
  if (scope.task) task.waiters.add(scope.task);
  return task.outcome;
}

/** It starts on an empty stack, so that deep data cannot use the stack up. */
function startTask(rules: Rules, value: unknown, scope: Scope): Task {
  const outcome = Promise.resolve()
    .then(() => visit(rules, value, { ...scope, task }))
    .finally(() => task.waiters.clear());
  const task: Task = { outcome, waiters: new Set() };
  return task;
}

/** The journal for one run. It adds to `answers`, and to `jobs` what the next run must wait for. */
function openJournal(owner: Rules, walk: Walk, scope: Scope, answers: Answer[], jobs: Jobs): Journal {
  let asked = 0;
  const enter = owner.definition.kind === "lazy" ? visitOnce : visit;
  const wait = <Value>(action: () => Value | Promise<Value>): Value | undefined =>
    (answers[asked++] ??= jobs.add(action)).value as Value | undefined;

  return {
    get isWaiting() {
      return jobs.isWaiting;
    },
    once: <Value>(action: () => Value) => (answers[asked++] ??= { value: action() }).value as Value,
    wait,
    apply(rules, value) {
      const inside = walk.depthLeft === scope.depthLeft ? scope : { ...scope, depthLeft: walk.depthLeft };
      const outcome = wait(() => enter(rules as Rules, value, inside));
      // These are copies, as a container changes the paths of its issues.
      for (const issue of outcome?.issues ?? []) walk.issues.push({ ...issue });
      return outcome?.output;
    },
  };
}

/** Validates a value. It gives a promise only if something had to wait. */
function visit(rules: Rules, value: unknown, scope: Scope): Outcome | Promise<Outcome> {
  if (mayWait(rules) === "no") {
    const walk = startWalk(scope.maxIssues, scope.depthLeft);
    return { output: rules.parse.call(value, walk), issues: walk.issues };
  }
  const answers: Answer[] = [];
  function attempt(): Outcome | Promise<Outcome> {
    const walk = startWalk(scope.maxIssues, scope.depthLeft);
    const jobs = new Jobs(scope.load);
    walk.journal = openJournal(rules, walk, scope, answers, jobs);
    const output = rules.definition.run(value, walk);
    return jobs.isWaiting ? jobs.finish().then(attempt) : { output, issues: walk.issues };
  }
  return attempt();
}

export async function visitRoot(
  rules: Rules,
  value: unknown,
  { maxIssues, depthLeft }: Walk,
): Promise<Outcome> {
  return visit(rules, value, { maxIssues, depthLeft, tasks: new Map(), load: { open: 0 }, task: undefined });
}

/** The journal, for a step that has to wait. A synchronous walk has none, and cannot go on. */
export function journalOf(walk: Walk): Journal {
  if (walk.journal) return walk.journal;
  const error = new TypeError("The schema has an asynchronous step: use parseAsync() or safeParseAsync()");
  mark(error, "MustWait");
  throw error;
}
