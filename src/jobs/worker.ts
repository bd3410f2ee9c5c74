// The other end of thread.ts.

import { constants, getPriority, setPriority } from "node:os";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { UserError } from "../messages/errors.ts";
import { ENGLISH } from "../messages/message.ts";
import { connect } from "../store/connect.ts";
import type { Store } from "../store/store.ts";
import { EditorsFirst } from "./editors-first.ts";
import { checkpoints, type Job, type JobContext } from "./job.ts";
import { JOBS } from "./kinds.ts";
import { performTask } from "./tasks.ts";
import type { Order, Reply, Work } from "./thread.ts";

const port = parentPort as MessagePort;
const reply = (message: Reply): void => port.postMessage(message);
const interruption = new AbortController();
const editorsFirst = new EditorsFirst();
let opening: Promise<Store> | undefined;

/** A store that could not be reached is tried again for the next order. */
function openedStore(): Promise<Store> {
  opening ??= connect(workerData as string).catch((error: unknown) => {
    opening = undefined;
    throw error;
  });
  return opening;
}

async function perform(work: Work): Promise<unknown> {
  const store = await openedStore();
  const context: JobContext = {
    signal: interruption.signal,
    onProgress: (done, total) => reply({ progress: { done, total } }),
    onNote: (note) => reply({ note }),
    texts: ENGLISH,
  };
  if ("task" in work)
    return editorsFirst.run(work.task, checkpoints(context), (onProgress) =>
      performTask(store, work.task, work.input, onProgress),
    );
  // Readers come before a job. Only Linux gives each thread a priority of its own.
  if (process.platform === "linux") setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  return (JOBS[work.job.kind] as Job<unknown, unknown>)(store, work.job.parameters, {
    ...context,
    isResumed: work.isResumed,
  });
}

port.on("message", async (order: Order) => {
  if ("interrupt" in order) return interruption.abort(order.interrupt);
  if ("close" in order) {
    await opening?.then((store) => store.close()).catch(() => undefined);
    return port.close();
  }
  try {
    reply({ serial: order.serial, result: await perform(order.work) });
  } catch (error) {
    // An error loses its class and its own properties on the way.
    const refusal = error instanceof UserError ? { code: error.code, coded: error.coded } : undefined;
    reply({ serial: order.serial, refusal, error });
  }
});
