import { commonest } from "../collections.ts";

/** One sheet of a workbook, or a text as it reads with one delimiter. */
export interface Table {
  /** Null for text. */
  readonly sheet: string | null;
  /** What stands between its cells, and between those of the result. */
  readonly delimiter: string;
  /** Its first rows. */
  readonly sample: readonly Row[];
  /** Each call begins at the top. Empty rows are there too. */
  rows(): AsyncIterable<Row>;
}

export type Row = readonly string[];

/** Enough for a title, a header and some of the rows below. */
const SAMPLE_ROWS = 50;
/** With the empty ones. */
const LONGEST_SAMPLE = 1_000;

export function filledCells(row: Row): number {
  return row.filter((cell) => cell.trim()).length;
}

/** Up to the row with which so many are filled. */
export async function sampleOf(rows: AsyncIterable<Row>): Promise<Row[]> {
  const sample: Row[] = [];
  let filled = 0;
  for await (const row of rows) {
    sample.push(row);
    filled += Math.sign(filledCells(row));
    if (filled === SAMPLE_ROWS || sample.length === LONGEST_SAMPLE) break;
  }
  return sample;
}

/** The larger of two that are as common, and 0 of none. */
export function usualWidth(widths: readonly number[]): number {
  return commonest(widths.toSorted((a, b) => b - a)) ?? 0;
}
