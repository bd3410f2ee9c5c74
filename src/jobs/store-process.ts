import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { UserError } from "../messages/errors.ts";
import { type Message, say } from "../messages/message.ts";
import { packageUrl } from "../package-files.ts";
import type { Interruption, JobContext } from "./job.ts";
import type { JobRequest } from "./kinds.ts";
import type { TaskInput, TaskName } from "./tasks.ts";

export type Work =
  | { readonly task: TaskName; readonly input: TaskInput<TaskName> }
  | ({ readonly job: JobRequest } & Pick<JobContext, "isResumed" | "begunAfter">);

export type Order =
  { readonly serial: number; readonly work: Work } | { readonly interrupt: Interruption } | { readonly close: true };

/** What a job tells while it runs. */
export type News =
  { readonly progress: { readonly done: number; readonly total: number | null } } | { readonly note: Message };

export type Reply =
  | News
  | { readonly serial: number; readonly result: unknown }
  | { readonly serial: number; readonly error: unknown; readonly refusal?: Pick<UserError, "code" | "coded"> };

/** After this, a process that is to close is killed. */
const CLOSING_MS = 5_000;
/** V8 aborts when its heap is full, and Linux kills when the machine's memory is. Windows has a status for an abort. */
const OUT_OF_MEMORY = ["SIGABRT", "SIGTRAP", "SIGKILL", 134];
/** How much of what a dying process printed goes into the log. */
const LAST_WORDS = 2_000;

/**
 * A process with its own connection to a store, so that long work holds up no reader. It starts again if it dies.
 * A thread would not do: where one allocation is too large for a thread's heap, V8 ends the whole process.
 */
export class StoreProcess {
  private child: ChildProcess | undefined;
  private serial = 0;
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: unknown): void }>();

  constructor(
    private readonly location: string,
    private readonly onNews: (news: News) => void = () => {},
  ) {}

  /** Loading the code takes a moment, which need not be the first edit's. */
  start(): ChildProcess {
    if (this.child) return this.child;
    let printed = "";
    this.child = fork(packageUrl("dist/cli/working-process.js"), [this.location], {
      execArgv: process.execArgv.filter((flag) => /^--max[-_]old[-_]space[-_]size/.test(flag)),
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    })
      .on("message", (reply: Reply) => this.receive(reply))
      .on("error", (error) => this.failAll(error))
      .on("close", (status, signal) => {
        this.child = undefined;
        this.failAll(causeOfDeath(signal ?? status ?? 0, printed));
      });
    this.child.stderr?.on("data", (chunk: Buffer) => {
      printed = (printed + chunk).slice(-LAST_WORDS);
    });
    return this.child;
  }

  perform(work: Work): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.serial, { resolve, reject });
      this.start();
      this.send({ serial: this.serial, work });
    });
  }

  interrupt(interrupt: Interruption): void {
    this.send({ interrupt });
  }

  /** With `patiently`, the store may take its time to tidy up after an import. */
  async close(patiently = false): Promise<void> {
    const { child } = this;
    if (!child) return;
    const kill = (): void => {
      this.failAll("suspended" satisfies Interruption);
      child.kill("SIGKILL");
    };
    const deadline = patiently ? undefined : setTimeout(kill, CLOSING_MS);
    this.send({ close: true });
    await once(child, "close").catch(() => undefined);
    clearTimeout(deadline);
  }

  /** It fails only where the process has died, and those who wait are told of that. */
  private send(order: Order): void {
    this.child?.send(order, () => undefined);
  }

  private receive(reply: Reply): void {
    if (!("serial" in reply)) {
      this.onNews(reply);
      return;
    }
    const waiter = this.waiting.get(reply.serial);
    this.waiting.delete(reply.serial);
    if ("result" in reply) waiter?.resolve(reply.result);
    else waiter?.reject(reply.refusal ? new UserError(reply.refusal.code, reply.refusal.coded) : reply.error);
  }

  private failAll(error: unknown): void {
    for (const { reject } of this.waiting.values()) reject(error);
    this.waiting.clear();
  }
}

function causeOfDeath(ending: string | number, printed: string): unknown {
  if (OUT_OF_MEMORY.includes(ending)) return new UserError("LIMIT_EXCEEDED", say("out-of-memory"));
  // The signal that stops the server came before the process had learnt to leave it to the server.
  if (ending === "SIGINT" || ending === "SIGTERM") return "suspended" satisfies Interruption;
  return new Error(`The working process has ended with ${ending}. ${printed}`);
}
