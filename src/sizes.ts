/**
 * How much is done at once. Tests make these small, through AUTHORITY_GRAPH_SIZES, so that a few records reach what a
 * second part, batch or thread does.
 */
export const SIZES = {
  /** The records or fields of one part of a long change: few enough that other writers wait only for seconds. */
  part: 5_000,
  /** The records that long work reads at a time. */
  page: 1_000,
  /** The most records of an import's batch, or of a rebuild's step. */
  batch: 2_000,
  /** A commit rewrites most of the indexes, so an import's takes in many batches. Other writers wait this long. */
  transactionMs: 1_500,
  /** A smaller file is read before a thread could start. */
  readAheadBytes: 500_000,
  /** Fewer records are checked in about the time that a second thread takes to start. */
  secondThreadRecords: 10_000,
};

Object.assign(SIZES, JSON.parse(process.env.AUTHORITY_GRAPH_SIZES ?? "{}"));
