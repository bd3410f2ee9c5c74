import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Remote } from "../../io/calls.ts";
import { callsOver, failAll } from "../../io/calls.ts";
import { packageUrl } from "../../package-files.ts";
import { SIZES } from "../../sizes.ts";
import { isOnServer } from "../../store/connect.ts";
import type { Store, StoreReader } from "../../store/store.ts";
import { type CheckedPage, checkInTurn, type Page } from "./page.ts";

/** More than half, since the first thread also reads the pages and takes in the answers. */
const ITS_SHARE = 0.6;
/** Room for what a page makes, so that it is garbage before the collector has to copy it. */
const YOUNG_HEAP_MB = 192;

export interface Checker {
  check(pages: readonly Page[]): Promise<CheckedPage[]>;
  close(): Promise<void>;
}

/**
 * Checks some of each piece's pages, on a connection of its own. Where the store keeps its own findings, the first
 * thread holds the write lock meanwhile, so both see the same records.
 */
export class SecondThread {
  private readonly checker: Remote<Checker>;
  private readonly ended: Promise<unknown>;
  /** A thread may die between two pieces, when nothing waits for it. */
  private failure: Error | null = null;

  constructor(location: string) {
    const worker = new Worker(packageUrl("dist/findings/upkeep/page-worker.js"), {
      workerData: location,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    });
    this.checker = callsOver<Checker>(worker, (packet) => worker.postMessage(packet));
    this.ended = once(worker, "exit").catch((error: Error) => {
      this.failure = error;
      failAll(this.checker, error);
    });
  }

  /** A server has its own use for the cores, and a member of a cluster may lag. */
  static isOfUse({ location }: Store, records: number): boolean {
    return records >= SIZES.secondThreadRecords && !isOnServer(location) && availableParallelism() > 1;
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
    await this.checker.close.asEvent();
    await this.ended;
  }

  private async check(pages: readonly Page[]): Promise<CheckedPage[]> {
    if (this.failure) throw this.failure;
    return this.checker.check(pages);
  }
}
