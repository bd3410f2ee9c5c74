import type { Sealed } from "./batches.ts";

/** The batches that are read and not yet committed. They stay, since a transaction may have to be run again. */
export class Backlog {
  readonly batches: Sealed[] = [];
  private isRead = false;
  private fault: { readonly error: unknown } | undefined;

  constructor(private readonly source: AsyncGenerator<Sealed>) {}

  /** False once the file has no more. A fault in reading waits until the batches before it are committed. */
  async readOne(): Promise<boolean> {
    const next = this.isRead
      ? undefined
      : await this.source.next().catch((error: unknown) => {
          this.fault = { error };
        });
    if (next && !next.done) this.batches.push(next.value);
    else this.isRead = true;
    return !this.isRead;
  }

  /** Reads until so many records are waiting, and one batch at least. False where nothing is left. */
  async fill(records: number): Promise<boolean> {
    let waiting = this.batches.reduce((sum, batch) => sum + batch.records, 0);
    while ((this.batches.length === 0 || waiting < records) && (await this.readOne()))
      waiting += this.batches.at(-1)?.records ?? 0;
    if (this.batches.length === 0 && this.fault) throw this.fault.error;
    return this.batches.length > 0;
  }

  async close(): Promise<void> {
    await this.source.return(undefined);
  }
}
