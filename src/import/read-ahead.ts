import { once } from "node:events";
import { setImmediate as pause } from "node:timers/promises";
import { deserialize } from "node:v8";
import { Worker } from "node:worker_threads";
import type { Collation } from "../headings/collations.ts";
import { UserError } from "../messages/errors.ts";
import { packageUrl } from "../package-files.ts";
import type { Batch, ReadingOptions } from "./batches.ts";

export interface Assignment {
  readonly path: string;
  readonly name: string;
  readonly options: ReadingOptions;
  readonly collation: Collation;
  readonly batchSize: number;
  /** Whether the bytes of sound records are wanted, in case the store refuses one. */
  readonly withBytes: boolean;
}

/** Null at the end of the file. */
export type Delivery = { readonly batch: Uint8Array } | { readonly fault: Pick<UserError, "code" | "coded"> } | null;

/** Says how much was taken, and whether the next ones should have their projection inputs. */
export interface Receipt {
  readonly bytes: number;
  readonly withInputs: boolean;
}

/** The reading thread must be allowed to be further ahead than this. */
const WORTH_A_COMMIT_BYTES = 4_000_000;

/**
 * Reads a file on another thread, ahead of the store, and gives all the batches that are waiting each time.
 * They stay serialised until they are called for, which keeps them from the garbage collector.
 */
export async function* readAhead(assignment: Assignment, wantsInputs: () => boolean): AsyncGenerator<(() => Batch)[]> {
  const worker = new Worker(packageUrl("dist/import/reading-thread.js"), {
    workerData: assignment,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 24 },
  });
  const batches: Uint8Array[] = [];
  let end: "done" | Error | undefined;
  worker.on("error", (error) => {
    end = error;
  });
  worker.on("message", (delivery: Delivery) => {
    if (!delivery) end = "done";
    else if ("fault" in delivery) end = new UserError(delivery.fault.code, delivery.fault.coded);
    else batches.push(delivery.batch);
  });
  try {
    for (; ; await pause()) {
      while (!end && bytesIn(batches) < WORTH_A_COMMIT_BYTES) await once(worker, "message");
      const taken = batches.splice(0);
      if (taken.length === 0) {
        if (end === "done") return;
        throw end;
      }
      worker.postMessage({ bytes: bytesIn(taken), withInputs: wantsInputs() } satisfies Receipt);
      yield taken.map((batch) => () => deserialize(batch) as Batch);
    }
  } finally {
    await worker.terminate();
  }
}

function bytesIn(batches: readonly Uint8Array[]): number {
  return batches.reduce((sum, { length }) => sum + length, 0);
}
