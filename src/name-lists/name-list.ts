import { only } from "../collections.ts";
import { type InputFile, withFileOnDisk } from "../io/files.ts";
import { isDocument, membersOf } from "../io/zip.ts";
import { isForeign, openBytes } from "../marc/byte-stream.ts";
import { excerpt } from "../marc/problem.ts";
import { UserError } from "../messages/errors.ts";
import { type Message, say } from "../messages/message.ts";
import { type Layout, layoutsOf, usedColumns } from "./header.ts";
import { filledCells, type Table } from "./table.ts";
import { textTable } from "./text-table.ts";
import { tablesOf } from "./workbook.ts";

/** What the user says of a list. */
export interface ListChoice {
  /** A name, or a number from 1. */
  readonly sheet?: string;
  /** A header's text, or a number from 1. */
  readonly column?: string;
  readonly encoding?: string;
}

export interface NameList extends Layout {
  readonly table: Table;
  /** The most cells of a row. */
  readonly width: number;
  readonly names: number;
  /** Says which column is read. */
  readonly description: Message;
}

/** The sheets that the user may choose from, and the tables that are left after the user's choice. */
export interface OpenList {
  readonly sheets: readonly string[];
  readonly tables: readonly Table[];
}

/** How the workbooks of Excel 2003 begin, and those with a password. */
const OLD_WORKBOOK = "d0cf11e0";
const COLUMNS_SHOWN = 20;
const CELLS_SHOWN = 3;

function refuse(message: Message): never {
  throw new UserError("INVALID_INPUT", message);
}

/** The whole file is read once before `work`, so that a fault near its end does not leave half a result. */
export function withNameList<T>(
  given: InputFile,
  choice: ListChoice,
  work: (list: NameList) => Promise<T>,
): Promise<T> {
  return withFileOnDisk(given, async (file) =>
    work(await survey(file.name, chooseTable(file.name, await openList(file, choice), choice), choice)),
  );
}

/** An archive of one file stands for that file. */
export async function innerFile(file: InputFile): Promise<InputFile> {
  return only((await membersOf(file)) ?? []) ?? file;
}

export async function openList(given: InputFile, choice: ListChoice): Promise<OpenList> {
  const file = await innerFile(given);
  const members = await membersOf(file);
  if (!members) {
    await checkIsText(file, choice.encoding);
    return { sheets: [], tables: [await textTable(file, choice.encoding, choice.column)] };
  }
  if (!isDocument(members)) refuse(say("list-in-archive", { file: file.name }));
  const tables = await tablesOf(file, members);
  const sheets = tables.map(({ sheet }) => sheet ?? "");
  const { sheet: wanted } = choice;
  if (wanted === undefined) return { sheets, tables };
  const named = tables.find(({ sheet }) => sheet?.toLowerCase() === wanted.toLowerCase()) ?? tables[Number(wanted) - 1];
  return named
    ? { sheets, tables: [named] }
    : refuse(say("no-such-sheet", { file: file.name, sheet: excerpt(wanted), sheets: sheets.map(excerpt) }));
}

/** Any bytes can be read in a code page, so a PDF would pass for names in one. */
async function checkIsText(file: InputFile, encoding = ""): Promise<void> {
  const { head, chunks } = await openBytes(file.open(), () => undefined);
  // This closes the file.
  for await (const _ of chunks) break;
  if (head.toString("hex", 0, 4) === OLD_WORKBOOK) refuse(say("file-is-workbook", { file: file.name }));
  if (isForeign(head) && !/^(?:utf|ucs)/i.test(encoding)) refuse(say("list-not-text", { file: file.name }));
}

/** Of several sheets, it takes the only one that has the header. */
export function chooseTable(file: string, { tables }: OpenList, { column }: ListChoice): Table {
  const filled = tables.filter(({ sample }) => sample.some(filledCells));
  if (filled.length === 0) refuse(say("file-empty", { file }));
  const isByNumber = /^\d+$/.test(column ?? "");
  const headed = filled.filter(
    ({ sample }) => !isByNumber && layoutsOf(sample, column).some(({ header }) => header !== null),
  );
  const sheets = filled.map(({ sheet }) => excerpt(sheet ?? ""));
  return only(filled) ?? only(headed) ?? refuse(say("several-sheets", { file, sheets }));
}

export async function survey(name: string, table: Table, { column: wanted }: ListChoice): Promise<NameList> {
  const { sample, sheet } = table;
  const file = sheet === null ? name : `${name} [${excerpt(sheet)}]`;
  const layouts = layoutsOf(sample, wanted);
  const layout = only(layouts);
  if (!layout) {
    const shown = layouts.length > 0 ? layouts.map(({ column }) => column) : usedColumns(sample);
    const cells = columnsOf(table, layouts[0]?.header);
    const seen = shown
      .slice(0, COLUMNS_SHOWN)
      .map((column) => `${column + 1} "${cells[column]?.[0] ?? ""}"`)
      .join(", ");
    const isMissing = wanted !== undefined && layouts.length === 0;
    refuse(
      isMissing
        ? say("no-such-column", { file, column: excerpt(wanted), seen })
        : say("several-columns", { file, seen }),
    );
  }
  const { header, column } = layout;
  let [row, width, names, first] = [0, 0, 0, ""];
  for await (const cells of table.rows()) {
    width = Math.max(width, cells.length);
    const text = row++ > (header ?? -1) && cells[column]?.trim();
    if (text && names++ === 0) first = excerpt(text);
  }
  const read = { file, column: column + 1, names, first };
  const description =
    header === null
      ? say("list-read", read)
      : say("list-read-under-header", {
          ...read,
          header: excerpt(sample[header]?.[column]?.trim() ?? ""),
          row: header + 1,
        });
  return { ...layout, table, width, names, description };
}

/** The first cells of each column, from the header on. Without one, from the first row that is no title. */
export function columnsOf({ sample }: Table, header?: number | null): string[][] {
  const rows = sample.slice(
    header ??
      Math.max(
        0,
        sample.findIndex((row) => filledCells(row) > 1),
      ),
  );
  return Array.from({ length: (usedColumns(sample).at(-1) ?? -1) + 1 }, (_, column) =>
    rows
      .flatMap((row) => row[column]?.trim() || [])
      .slice(0, CELLS_SHOWN)
      .map(excerpt),
  );
}
