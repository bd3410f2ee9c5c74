import { on } from "node:events";
import { Worker } from "node:worker_threads";
import type { Collation } from "../headings/collations.ts";
import { UserError } from "../messages/errors.ts";
import { packageUrl } from "../package-files.ts";
import type { Batch, ReadingOptions, Sealed } from "./batches.ts";
import { unflatten } from "./flat-entry.ts";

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
export type Delivery =
  | { readonly batch: Batch<string>; readonly characters: number }
  | { readonly fault: Pick<UserError, "code" | "coded"> }
  | null;

/** Says how much was taken, and whether the next ones should have their projection inputs. */
export interface Receipt {
  readonly characters: number;
  readonly withInputs: boolean;
}

/** Reads a file on another thread, ahead of the store. */
export async function* readAhead(assignment: Assignment, wantsInputs: () => boolean): AsyncGenerator<Sealed> {
  const worker = new Worker(packageUrl("dist/import/reading-thread.js"), {
    workerData: assignment,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
  });
  try {
    for await (const message of on(worker, "message")) {
      const [delivery] = message as [Delivery];
      if (!delivery) return;
      if ("fault" in delivery) throw new UserError(delivery.fault.code, delivery.fault.coded);
      const { batch, characters } = delivery;
      worker.postMessage({ characters, withInputs: wantsInputs() } satisfies Receipt);
      yield {
        records: batch.entries.length,
        open: () => ({ ...batch, entries: batch.entries.map((flat) => unflatten(flat, assignment.collation)) }),
      };
    }
  } finally {
    await worker.terminate();
  }
}
