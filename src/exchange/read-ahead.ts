import { on } from "node:events";
import { Worker } from "node:worker_threads";
import { UserError } from "../errors.ts";
import type { Collation } from "../headings/collations.ts";
import { packageUrl } from "../package-files.ts";
import type { Batch, ReadingOptions } from "./batches.ts";

export interface Assignment {
  readonly path: string;
  readonly options: ReadingOptions;
  readonly collation: Collation;
}

/** Null at the end of the file. */
export type Delivery = { readonly batch: Batch } | { readonly fault: Pick<UserError, "code" | "message"> } | null;

/**
 * Reads a file on another thread, a batch or two ahead of the store. While `wantsKeys` holds, that thread also
 * makes the names' index keys, which cost as much as the reading.
 */
export async function* readAhead(assignment: Assignment, wantsKeys: () => boolean): AsyncGenerator<Batch> {
  const worker = new Worker(packageUrl("dist/exchange/reading-thread.js"), {
    workerData: assignment,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  try {
    for await (const [delivery] of on(worker, "message") as AsyncIterable<[Delivery]>) {
      if (!delivery) return;
      if ("fault" in delivery) throw new UserError(delivery.fault.code, delivery.fault.message);
      worker.postMessage(wantsKeys());
      yield delivery.batch;
    }
  } finally {
    await worker.terminate();
  }
}
