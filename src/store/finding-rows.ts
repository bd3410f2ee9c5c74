// Findings are kept apart from the graph, since an import does not wait for them. A store does not look into one.
import type { RangeQuery } from "./ledger.ts";

export interface FindingRow {
  /** Its key, which is also its place in a queue. */
  readonly position: string;
  /** What was checked when it was found. */
  readonly subject: string;
  readonly id: string;
  readonly json: string;
}

export interface FindingReader {
  findingRows(by: "subject" | "id", values: readonly string[]): Promise<FindingRow[]>;
  /** By position. */
  findingRange(query: RangeQuery): Promise<FindingRow[]>;
}

export interface FindingWriter extends FindingReader {
  /** Removes by position, and then adds. */
  writeFindings(removed: readonly string[], added: readonly FindingRow[]): Promise<void>;
  /** Removes some or all. True once none is left. */
  clearFindings(): Promise<boolean>;
}
