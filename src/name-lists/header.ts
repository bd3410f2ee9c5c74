// Which row of a table is its header, and which column has the names.
import { normalise } from "../headings/match-key.ts";
import { filledCells, type Row, usualWidth } from "./table.ts";

const NAME_COLUMN =
  /^(?:(?:organi[sz]ation|institution|body|company|corporate|org) ?)?(?:names?|heading|query|organi[sz]ation|institution|affiliation|body|ime|naziv|korporacija|ustanova|назив|име|nom|nombre|nome)$/;
const NUMBER = /^\s*\d[\d.,]*\s*$/;
/** A longer cell is no header, and need not be normalised to tell. */
const LONGEST_HEADER = 200;
/** In a single column, more lines than this above an empty one are names. */
const TITLE_LINES = 2;

export interface Layout {
  /** From 0, as is `column`. Null where the names begin at once. */
  readonly header: number | null;
  readonly column: number;
}

/** `wanted` is a header's text. Without it, any usual word for a name fits. */
export function fitsHeader(cell: string, wanted?: string): boolean {
  if (cell.length > LONGEST_HEADER || !cell.trim()) return false;
  return wanted === undefined ? NAME_COLUMN.test(normalise(cell)) : normalise(cell) === normalise(wanted);
}

/** Those of the columns that have anything in them. */
export function usedColumns(sample: readonly Row[]): number[] {
  const used = new Set(sample.flatMap((row) => [...row.keys()].filter((column) => row[column]?.trim())));
  return [...used].sort((a, b) => a - b);
}

/** Every way to read the rows that fits `wanted`, which is a header's text or a number from 1. Only one is an answer. */
export function layoutsOf(sample: readonly Row[], wanted: string | undefined): Layout[] {
  const used = usedColumns(sample);
  const byNumber = /^[1-9]\d*$/.test(wanted ?? "") ? Number(wanted) - 1 : -1;
  if (used.includes(byNumber))
    return [{ header: byHeader(sample, undefined)[0]?.header ?? aboveNumbers(sample), column: byNumber }];
  const found = byHeader(sample, wanted);
  const isPlainList = found.length === 0 && wanted === undefined && used.length === 1;
  return isPlainList ? [{ header: null, column: used[0] ?? 0 }] : found;
}

/** "Names" above "No; Name; City" is a title, so of the rows with a fitting cell, the fullest is the header. */
function byHeader(sample: readonly Row[], wanted: string | undefined): Layout[] {
  const found = sample.flatMap((row, header) =>
    row.flatMap((cell, column) => (fitsHeader(cell, wanted) ? { header, column } : [])),
  );
  const likely = wanted === undefined ? found.filter((layout) => looksLikeHeader(sample, layout)) : found;
  const fill = ({ header }: { header: number }): number => filledCells(sample[header] ?? []);
  const [fullest] = likely.toSorted((a, b) => fill(b) - fill(a));
  return likely.filter(({ header }) => header === fullest?.header);
}

/** A word such as "Company" may also be a title, a value of a column, or one of the names. */
function looksLikeHeader(sample: readonly Row[], { header, column }: { header: number; column: number }): boolean {
  const [row = [], above = []] = [sample[header], sample[header - 1]];
  const filledAbove = sample.slice(0, header).filter(filledCells).length;
  if (usedColumns(sample).length === 1) return filledAbove <= (filledCells(above) === 0 ? TITLE_LINES : 1);
  const below = sample.slice(header + 1).filter(filledCells);
  const isTitle = filledCells(row) === 1 && usualWidth(below.map(filledCells)) > 1 && column === usedColumns(sample)[0];
  const isEmpty = (own: Row): boolean => filledCells(own) === 0;
  const blockAbove = sample.slice(sample.slice(0, header).findLastIndex(isEmpty) + 1, header);
  const isData =
    blockAbove.some((own) => filledCells(own) >= filledCells(row)) ||
    NUMBER.test(row.find((cell) => cell.trim()) ?? "");
  // "Institution; NUK" may begin a block of facts about the list, and the table then comes after an empty row.
  const gap = sample.findIndex((own, at) => at > header && isEmpty(own));
  const headsNumbers = [below, gap < 0 ? [] : sample.slice(gap).filter(filledCells).slice(1)].some(
    (rows) => rows.filter((own) => NUMBER.test(own[column] ?? "")).length * 2 > rows.length,
  );
  return !isTitle && !isData && !headsNumbers;
}

/** A header in unknown words shows where it stands above a number, as "No" does above "1". */
function aboveNumbers(sample: readonly Row[]): number | null {
  const first = sample.findIndex((row) => filledCells(row) > 1);
  const [row = [], next = []] = sample.slice(first).filter(filledCells);
  const isHeader =
    !row.some((cell) => NUMBER.test(cell)) && next.some((cell, at) => NUMBER.test(cell) && row[at]?.trim());
  return first >= 0 && isHeader ? first : null;
}
