import type { GraphRows, Table } from "../graph/model.ts";
import type { GraphReader } from "./store.ts";

const ROWS_BETWEEN_CALLS = 5_000;

/** The same reader, which calls `onScan` every so often in a scan. That lets work of many scans be cancelled. */
export function watched(reader: GraphReader, onScan: () => void | Promise<void>): GraphReader {
  async function* scan<T extends Table>(table: T): AsyncIterable<GraphRows[T]> {
    let rows = 0;
    for await (const row of reader.scan(table)) {
      if (rows++ % ROWS_BETWEEN_CALLS === 0) await onScan();
      yield row;
    }
  }
  return Object.assign(Object.create(reader) as GraphReader, { scan });
}
