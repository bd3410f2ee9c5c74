// A backup is gzipped lines of JSON: the store's state, a line for each row, and a checksum. It has nothing that is
// particular to one kind of store, and nothing that can be worked out again.
import { createHash } from "node:crypto";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import type { StoredRecord } from "../graph/model.ts";
import type { InputFile } from "../io/files.ts";
import { BACKUP_OPENING } from "../io/files.ts";
import { gunzipped } from "../marc/byte-stream.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { LedgerEntry } from "../store/ledger.ts";
import type { LogHeader, LogRow } from "../store/log.ts";
import type { StoreState } from "../store/state.ts";

/** That of the store. A later release reads every earlier one. */
const FORMAT = 3;

export type Row =
  | { readonly state: StoreState }
  | { readonly record: StoredRecord }
  | { readonly change: LogHeader }
  /** Of the last change before it. */
  | { readonly row: LogRow }
  | { readonly entry: LedgerEntry };

export async function* toLines(pages: AsyncIterable<readonly Row[]>): AsyncGenerator<string> {
  const hash = createHash("sha256");
  yield `${BACKUP_OPENING}${FORMAT}}\n`;
  for await (const rows of pages) {
    // JSON allows these two as they are, and readline ends a line at them.
    const text = rows
      .map((row) => `${JSON.stringify(row)}\n`)
      .join("")
      .replaceAll("\u2028", "\\u2028")
      .replaceAll("\u2029", "\\u2029");
    hash.update(text);
    yield text;
  }
  yield closingLine(hash.digest("hex"));
}

function closingLine(checksum: string): string {
  return `${JSON.stringify({ sha256: checksum })}\n`;
}

/** The lines after the first, the closing one included. */
async function* linesOf(file: InputFile): AsyncGenerator<string> {
  const { head, chunks } = await gunzipped(file.open(), () => refuse(file, "backup-damaged"));
  const start = head.toString("latin1", 0, 100);
  if (!start.startsWith(BACKUP_OPENING)) refuse(file, "not-a-backup");
  if (Number.parseInt(start.slice(BACKUP_OPENING.length), 10) > FORMAT) refuse(file, "newer-backup");
  let isFirst = true;
  for await (const line of createInterface({ input: Readable.from(chunks), crlfDelay: Infinity })) {
    if (!isFirst) yield `${line}\n`;
    isFirst = false;
  }
}

/** Reads all of a backup, and refuses one that is not whole. Gives its checksum and the number of its rows. */
export async function checkBackup(file: InputFile): Promise<{ checksum: string; rows: number }> {
  const hash = createHash("sha256");
  let [last, rows] = ["", -1];
  for await (const line of linesOf(file)) {
    hash.update(last);
    [last, rows] = [line, rows + 1];
  }
  const checksum = hash.digest("hex");
  return last === closingLine(checksum) ? { checksum, rows } : refuse(file, "backup-damaged");
}

export async function* rowsOf(file: InputFile, rows: number): AsyncGenerator<Row> {
  let read = 0;
  for await (const line of linesOf(file)) if (read++ < rows) yield JSON.parse(line) as Row;
}

function refuse({ name }: InputFile, code: "not-a-backup" | "newer-backup" | "backup-damaged"): never {
  throw new UserError("INVALID_INPUT", say(code, { file: name }));
}
