import { setImmediate as pause } from "node:timers/promises";
import type { ScratchList } from "../io/scratch/list.ts";
import type { Store } from "../store/store.ts";
import { closeFindings, FINDING_KINDS, type Finding, type FindingKind, type Findings, runChecks } from "./findings.ts";

/** A check reads the whole store, so its findings are kept until that changes. */
export class RememberedFindings {
  private revision = -1;
  private byKind = new Map<FindingKind, Promise<Findings>>();
  /** One run at a time, however many clients ask. */
  private last: Promise<unknown> = Promise.resolve();
  private readonly closing = new AbortController();

  constructor(private readonly store: Store) {}

  /** Read them at once: they are closed a turn after newer ones are asked for. */
  async of(kinds: readonly FindingKind[]): Promise<Findings> {
    const { revision } = await this.store.state();
    if (revision !== this.revision) this.forget();
    this.revision = revision;
    const { byKind } = this;
    const wanted = FINDING_KINDS.filter((kind) => kinds.includes(kind));
    const missing = wanted.filter((kind) => !byKind.has(kind));
    if (missing.length > 0) {
      const run = this.last.then(() => runChecks(this.store, missing, () => this.closing.signal.throwIfAborted()));
      for (const kind of missing) byKind.set(kind, run);
      this.last = run.catch(() => missing.map((kind) => byKind.delete(kind)));
    }
    const runs = await Promise.all(wanted.map((kind) => byKind.get(kind)));
    return new Map(wanted.map((kind, index) => [kind, runs[index]?.get(kind) as ScratchList<Finding>]));
  }

  async close(): Promise<void> {
    this.closing.abort();
    this.forget();
    await this.last;
  }

  private forget(): void {
    const runs = new Set(this.byKind.values());
    this.byKind = new Map();
    this.last = this.last.then(async () => {
      await pause();
      for (const run of runs) await run.then(closeFindings, () => undefined);
    });
  }
}
