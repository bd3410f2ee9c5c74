import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { UserError } from "../../messages/errors.ts";
import { packageUrl } from "../../package-files.ts";
import { isOnServer } from "../../store/connect.ts";
import type { Store, StoreReader } from "../../store/store.ts";
import { type CheckedPage, checkInTurn, type Page } from "./page.ts";

/** Fewer are checked in about the time that a thread takes to start. */
const MANY_RECORDS = 10_000;
/** More than half, since the first thread also reads the pages and takes in the answers. */
const ITS_SHARE = 0.6;
/** Room for what a page makes, so that it is garbage before the collector has to copy it. */
const YOUNG_HEAP_MB = 192;

/** Null ends the thread. */
export type Order = readonly Page[] | null;
export type Reply = { readonly checked: CheckedPage[] } | { readonly fault: Pick<UserError, "code" | "coded"> };

/**
 * Checks some of each piece's pages, on a connection of its own. Where the store keeps its own findings, the first
 * thread holds the write lock meanwhile, so both see the same records.
 */
export class SecondThread {
  private readonly worker: Worker;
  private readonly ended: Promise<unknown>;
  /** A thread may die between two pieces, when nothing waits for it. */
  private failure: Error | null = null;

  constructor(location: string) {
    this.worker = new Worker(packageUrl("dist/findings/upkeep/page-worker.js"), {
      workerData: location,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    this.ended = once(this.worker, "exit").catch((error: Error) => {
      this.failure = error;
    });
  }

  /** A server has its own use for the cores, and a member of a cluster may lag. */
  static isOfUse({ location }: Store, records: number): boolean {
    return records >= MANY_RECORDS && !isOnServer(location) && availableParallelism() > 1;
  }

  /** Before the first piece, so that no editor waits while the thread starts. */
  async open(): Promise<void> {
    await this.check([]);
  }

  async share(store: StoreReader, pages: readonly Page[]): Promise<CheckedPage[]> {
    const given = Math.floor(pages.length * ITS_SHARE);
    return (await Promise.all([this.check(pages.slice(0, given)), checkInTurn(store, pages.slice(given))])).flat();
  }

  async close(): Promise<void> {
    this.worker.postMessage(null satisfies Order);
    await this.ended;
  }

  private async check(pages: readonly Page[]): Promise<CheckedPage[]> {
    if (this.failure) throw this.failure;
    this.worker.postMessage(pages satisfies Order);
    const [reply] = (await once(this.worker, "message")) as [Reply];
    if ("fault" in reply) throw new UserError(reply.fault.code, reply.fault.coded);
    return reply.checked;
  }
}
