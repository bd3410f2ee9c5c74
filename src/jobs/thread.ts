import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { UserError } from "../messages/errors.ts";
import type { Message } from "../messages/message.ts";
import { packageUrl } from "../package-files.ts";
import type { Interruption } from "./job.ts";
import type { JobRequest } from "./kinds.ts";
import type { TaskInput, TaskName } from "./tasks.ts";

export type Work =
  | { readonly task: TaskName; readonly input: TaskInput<TaskName> }
  | { readonly job: JobRequest; readonly isResumed: boolean };

export type Order =
  { readonly serial: number; readonly work: Work } | { readonly interrupt: Interruption } | { readonly close: true };

/** What a job tells while it runs. */
export type News =
  { readonly progress: { readonly done: number; readonly total: number | null } } | { readonly note: Message };

export type Reply =
  | News
  | { readonly serial: number; readonly result: unknown }
  | { readonly serial: number; readonly error: unknown; readonly refusal?: Pick<UserError, "code" | "coded"> };

/** After this, a thread that is to close is stopped, which its store takes as it would a kill. */
const CLOSING_MS = 5_000;

/** A thread with its own connection to a store, so that long work holds up no reader. It starts again if it dies. */
export class StoreThread {
  private worker: Worker | undefined;
  private serial = 0;
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: unknown): void }>();

  constructor(
    private readonly location: string,
    private readonly onNews: (news: News) => void = () => {},
  ) {}

  /** Loading the code takes a moment, which need not be the first edit's. */
  start(): Worker {
    this.worker ??= new Worker(packageUrl("dist/jobs/worker.js"), { workerData: this.location, execArgv: [] })
      .on("message", (reply: Reply) => this.receive(reply))
      .on("error", (error) => this.failAll(error))
      .on("exit", () => {
        this.worker = undefined;
        this.failAll(new Error("The working thread has ended."));
      });
    return this.worker;
  }

  perform(work: Work): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.serial, { resolve, reject });
      this.start().postMessage({ serial: this.serial, work } satisfies Order);
    });
  }

  interrupt(interrupt: Interruption): void {
    this.worker?.postMessage({ interrupt } satisfies Order);
  }

  /** With `patiently`, the store may take its time to tidy up after an import. */
  async close(patiently = false): Promise<void> {
    const { worker } = this;
    if (!worker) return;
    const deadline = patiently ? undefined : setTimeout(() => worker.terminate(), CLOSING_MS);
    worker.postMessage({ close: true } satisfies Order);
    await once(worker, "exit").catch(() => undefined);
    clearTimeout(deadline);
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
