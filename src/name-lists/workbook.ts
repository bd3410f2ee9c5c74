// The sheets of an xlsx file.
import { buffer, text } from "node:stream/consumers";
import type { InputFile } from "../io/files.ts";
import type { Member } from "../io/zip.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { type Row, sampleOf, type Table } from "./table.ts";

/** A workbook is read whole, and takes about eight times this in memory. A longer list can be saved as CSV. */
const LARGEST_WORKBOOK = 50_000_000;

/** A sheet is read as a grid, so one stray value in its far corner would fill the memory too. */
const MOST_CELLS = 10_000_000;
const FILLED_CELL = /<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!\/)>(?!<\/)/g;

/** Hidden sheets and charts are left out. */
export async function tablesOf(file: InputFile, members: readonly Member[]): Promise<Table[]> {
  const parts = members.filter(({ entry }) => /\.(?:xml|rels)$/i.test(entry));
  if (parts.reduce((sum, { unpackedBytes }) => sum + unpackedBytes, 0) > LARGEST_WORKBOOK)
    throw new UserError("LIMIT_EXCEEDED", say("workbook-too-large", { file: file.name, limit: LARGEST_WORKBOOK }));
  let entries: readonly string[] = [];
  for (const part of parts) {
    // Reading a part holds it to the size that the archive states.
    const xml = await text(part.open());
    checkExtent(file.name, xml);
    if (part.entry.endsWith("workbook.xml")) entries = xml.match(/<(?:\w+:)?sheet [^>]*>/g) ?? [];
  }
  const { default: readWorkbook } = await import("read-excel-file/node");
  const sheets = await readWorkbook(await buffer(file.open()), { trim: false }).catch(() => {
    throw new UserError("INVALID_INPUT", say("file-is-workbook", { file: file.name }));
  });
  const shown = sheets.filter(({ data }, at) => data && !/ state="\w*hidden"/i.test(entries[at] ?? ""));
  return Promise.all(
    shown.map(async ({ sheet, data }) => {
      async function* rows(): AsyncGenerator<Row> {
        for (const cells of data) yield cells.map(textOf);
      }
      return { sheet, delimiter: ",", sample: await sampleOf(rows()), rows };
    }),
  );
}

function checkExtent(file: string, sheet: string): void {
  let width = 0;
  for (const [, letters = "", row = ""] of sheet.matchAll(FILLED_CELL)) {
    width = Math.max(
      width,
      [...letters].reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0),
    );
    if (width * Number(row) > MOST_CELLS)
      throw new UserError("LIMIT_EXCEEDED", say("workbook-too-wide", { file, cell: letters + row, limit: MOST_CELLS }));
  }
}

/** A spreadsheet shows so many digits, and 0.3 is stored with more. */
const DIGITS = 15;

function textOf(cell: unknown): string {
  if (cell instanceof Date) return (cell.toJSON() ?? "").replace(/(?:T00:00:00)?\.\d+Z$/, "").replace("T", " ");
  return String(typeof cell === "number" ? Number(cell.toPrecision(DIGITS)) : (cell ?? ""));
}
