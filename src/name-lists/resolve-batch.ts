import { inPages } from "../collections.ts";
import type { FilterInput } from "../graph/filter.ts";
import { toCsv } from "../io/csv.ts";
import { Reader } from "../lookup/reader.ts";
import { type Resolution, resolve } from "../lookup/resolve/resolve.ts";
import { UserError } from "../messages/errors.ts";
import { type Message, say } from "../messages/message.ts";
import type { Store } from "../store/store.ts";
import type { NameList } from "./name-list.ts";
import { filledCells, type Row } from "./table.ts";

interface BatchOptions {
  readonly filter?: FilterInput;
  readonly onNote: (note: Message) => void;
}

interface ResolvedRow {
  readonly cells: Row;
  readonly name: string;
  /** Null where the row has no name. */
  readonly resolution: Resolution | null;
}

const ROWS_AT_ONCE = 50;

/** The rows below the header. */
export async function* resolveRows(
  store: Store,
  { table, header, column, description }: NameList,
  { filter, onNote }: BatchOptions,
): AsyncGenerator<ResolvedRow> {
  onNote(description);
  // In "Acme, Inc.,Orlen" under "Name,City", nobody can tell which comma is part of a cell.
  const headed = header !== null && table.sheet === null ? (table.sample[header]?.length ?? 0) : Infinity;
  const resolveRow = async (reader: Reader, cells: Row, row: number): Promise<ResolvedRow> => {
    const name = cells[column]?.trim() ?? "";
    const passOver = (reason: Message): ResolvedRow => {
      onNote(say("row-passed-over", { row, reason }));
      return { cells, name, resolution: null };
    };
    const mayBeDivided = table.delimiter === "," || cells[column + 1]?.startsWith(" ");
    if (mayBeDivided && filledCells(cells.slice(headed)) > 0)
      return passOver(say("row-too-wide", { delimiter: table.delimiter }));
    try {
      return { cells, name, resolution: name ? await resolve(reader, name, { filter }) : null };
    } catch (error) {
      if (error instanceof UserError && error.code === "LIMIT_EXCEEDED") return passOver(error.coded);
      throw error;
    }
  };
  let row = 0;
  for await (const page of inPages(table.rows(), ROWS_AT_ONCE)) {
    const reader = new Reader(store);
    yield* await Promise.all(page.flatMap((cells) => (row++ > (header ?? -1) ? resolveRow(reader, cells, row) : [])));
  }
}

/** The sheet again, with five columns added. */
export async function* toResultSheet(
  { table: { sample, delimiter }, header, column, width }: NameList,
  rows: AsyncIterable<ResolvedRow>,
): AsyncGenerator<string> {
  const line = (cells: Row, added: Row): string =>
    toCsv([[...cells, ...Array<string>(width - cells.length).fill(""), ...added]], delimiter);
  const headers = sample[header ?? -1] ?? [...Array<string>(column).fill(""), "name"];
  yield toCsv(sample.slice(0, header ?? 0), delimiter) + line(headers, ["outcome", "id", "heading", "score", "method"]);
  for await (const { cells, resolution } of rows) yield line(cells, resultCells(resolution));
}

function resultCells(resolution: Resolution | null): string[] {
  const best = resolution?.candidates[0];
  if (!resolution || !best) return [resolution?.outcome ?? "", "", "", "", ""];
  const { outcome, meant, candidates } = resolution;
  const tied = candidates
    .filter(({ authority }) => meant.includes(authority.id))
    .map(({ authority }) => `${authority.heading.text} [${authority.id}]`);
  // Where several share the name, any one id in the column would pass for the answer.
  const [id, heading] =
    outcome === "AMBIGUOUS" ? ["", tied.join(" | ")] : [best.authority.id, best.authority.heading.text];
  return [outcome, id, heading, String(best.score), best.method];
}
