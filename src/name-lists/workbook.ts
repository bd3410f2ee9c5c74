// The sheets of an xlsx file.
import { buffer } from "node:stream/consumers";
import type { InputFile } from "../io/files.ts";
import type { Member } from "../io/zip.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { type Row, sampleOf, type Table } from "./table.ts";

/** A workbook is read whole, and takes about eight times this in memory. A longer list can be saved as CSV. */
const LARGEST_WORKBOOK = 50_000_000;

export async function tablesOf(file: InputFile, members: readonly Member[]): Promise<Table[]> {
  const parts = members.filter(({ entry }) => /\.(?:xml|rels)$/i.test(entry));
  if (parts.reduce((sum, { unpackedBytes }) => sum + unpackedBytes, 0) > LARGEST_WORKBOOK)
    throw new UserError("LIMIT_EXCEEDED", say("workbook-too-large", { file: file.name, limit: LARGEST_WORKBOOK }));
  // This holds each part to the size that the archive states, and to its checksum.
  for (const part of parts) for await (const _ of part.open());
  const { default: readWorkbook } = await import("read-excel-file/node");
  const sheets = await readWorkbook(await buffer(file.open()), { trim: false }).catch(() => {
    throw new UserError("INVALID_INPUT", say("file-is-workbook", { file: file.name }));
  });
  return Promise.all(
    sheets.map(async ({ sheet, data }) => {
      async function* rows(): AsyncGenerator<Row> {
        for (const cells of data) yield cells.map(textOf);
      }
      return { sheet, delimiter: ",", sample: await sampleOf(rows()), rows };
    }),
  );
}

/** A spreadsheet shows so many digits, and 0.3 is stored with more. */
const DIGITS = 15;

function textOf(cell: unknown): string {
  if (cell instanceof Date) return (cell.toJSON() ?? "").replace(/(?:T00:00:00)?\.\d+Z$/, "").replace("T", " ");
  return String(typeof cell === "number" ? Number(cell.toPrecision(DIGITS)) : (cell ?? ""));
}
