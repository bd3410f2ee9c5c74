// The other end of store-process.ts.

import { writeFile } from "node:fs/promises";
import { constants, getPriority, setPriority } from "node:os";
import { codeOf, messageOf, UserError } from "../messages/errors.ts";
import { ENGLISH, say } from "../messages/message.ts";
import { connect } from "../store/connect.ts";
import type { Store } from "../store/store.ts";
import { EditorsFirst } from "./editors-first.ts";
import { checkpoints, type Job, type JobContext } from "./job.ts";
import { JOBS } from "./kinds.ts";
import type { Order, Reply, Work } from "./store-process.ts";
import { performTask } from "./tasks.ts";

/** The highest of Linux's marks for which process to kill when the machine has no memory left. */
const KILLED_FIRST = "1000";

const interruption = new AbortController();
const editorsFirst = new EditorsFirst();
let opening: Promise<Store> | undefined;

export function takeOrders(location: string): void {
  // Ctrl-C and a service manager signal all of a server's processes. The server says when this one is to stop.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
  process.on("disconnect", () => process.exit());
  process.on("message", async (order: Order) => {
    if ("interrupt" in order) return interruption.abort(order.interrupt);
    if ("close" in order) {
      await opening?.then((store) => store.close()).catch(() => undefined);
      return process.disconnect();
    }
    try {
      reply({ serial: order.serial, result: await perform(await openedStore(location), order.work) });
    } catch (error) {
      reply({ serial: order.serial, refusal: refusalIn(error), error });
    }
  });
}

function reply(message: Reply): void {
  if (process.connected) process.send?.(message);
}

/** An error loses its class and its own properties on the way. */
function refusalIn(error: unknown): Pick<UserError, "code" | "coded"> | undefined {
  if (error instanceof UserError) return { code: error.code, coded: error.coded };
  const isOutOfMemory =
    /^(?:ERR_WORKER_OUT_OF_MEMORY|ERR_STRING_TOO_LONG|SQLITE_NOMEM)$/.test(codeOf(error)) ||
    /^(?:Array buffer allocation failed|Invalid string length)/.test(messageOf(error));
  return isOutOfMemory ? { code: "LIMIT_EXCEEDED", coded: say("out-of-memory") } : undefined;
}

/** A store that could not be reached is tried again for the next order. */
function openedStore(location: string): Promise<Store> {
  opening ??= connect(location).catch((error: unknown) => {
    opening = undefined;
    throw error;
  });
  return opening;
}

async function perform(store: Store, work: Work): Promise<unknown> {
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
  // Readers come before a job, for the processor and for memory. Only Linux has that file.
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  await writeFile("/proc/self/oom_score_adj", KILLED_FIRST, { flag: "r+" }).catch(() => undefined);
  const { job, ...past } = work;
  return (JOBS[job.kind] as Job<unknown, unknown>)(store, job.parameters, { ...context, ...past });
}
