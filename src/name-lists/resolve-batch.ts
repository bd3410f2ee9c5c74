import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { groupBy } from "../collections.ts";
import type { FilterInput } from "../graph/filter.ts";
import { matchKey } from "../headings/match-key.ts";
import { wordsOf } from "../headings/words.ts";
import { toCsv } from "../io/csv.ts";
import type { InputFile } from "../io/files.ts";
import { Reader } from "../lookup/reader.ts";
import { type Resolution, resolve } from "../lookup/resolve/resolve.ts";
import { openBytes } from "../marc/byte-stream.ts";
import { type Charset, parseCharset, unknownCharsetError } from "../marc/charsets/charset.ts";
import { UserError } from "../messages/errors.ts";
import { type Message, say } from "../messages/message.ts";
import type { Store } from "../store/store.ts";
import { type NameSheet, readNameSheet } from "./name-sheet.ts";

interface BatchOptions {
  readonly column?: string;
  readonly encoding?: Charset;
  readonly filter?: FilterInput;
  readonly onNote: (note: Message) => void;
}

interface ResolvedRow {
  readonly cells: readonly string[];
  readonly name: string;
  /** Null where the row has no name. */
  readonly resolution: Resolution | null;
}

const CODE_PAGES = [
  "windows-1250",
  "windows-1252",
  "windows-1251",
  "iso-8859-2",
  "iso-8859-5",
  "windows-1253",
  "macintosh",
];
const ROWS_AT_ONCE = 50;

export async function loadNameSheet(store: Store, file: InputFile, options: BatchOptions): Promise<NameSheet> {
  const { chunks } = await openBytes(file.open(), () => {
    throw new UserError("INVALID_INPUT", say("file-damaged-gzip", { file: file.name }));
  });
  const bytes = await buffer(chunks);
  if (bytes.subarray(0, 4_000).includes(0) && /^(?:PK|\xd0\xcf)/.test(bytes.toString("latin1", 0, 2))) {
    throw new UserError("INVALID_INPUT", say("file-is-workbook", { file: file.name }));
  }
  const text = isUtf8(bytes)
    ? bytes.toString().replace(/^\ufeff/, "")
    : await decodeCodePage(store, file, bytes.toString("latin1"), options);
  return readNameSheet(file.name, text, options.column);
}

/** A spreadsheet does not say its code page. The right one is that in which the store knows the most words. */
async function decodeCodePage(
  store: Store,
  file: InputFile,
  bytes: string,
  { encoding, onNote }: BatchOptions,
): Promise<string> {
  if (encoding) return encoding.decode(bytes);
  const readings = [...groupBy(CODE_PAGES, (name) => parseCharset(name).decode(bytes))].filter(
    ([text]) => !/[\u0080-\u009f\ufffd]/.test(text),
  );
  const scored = [];
  for (const [text, [name = ""]] of readings) {
    const cells = text
      .split(/[\r\n;\t"]/)
      .filter((cell) => /[^ -~]/.test(cell))
      .slice(0, 300);
    const terms = new Set(
      cells
        .flatMap(wordsOf)
        .filter(({ plain, text }) => !plain && text.length > 3)
        .map(({ term }) => term),
    );
    const known = (await store.termCounts([...terms], 1)).filter(Boolean).length;
    const whole = await store.names(
      [...new Set(cells.flatMap((cell) => [cell, ...cell.split(",")]).map(matchKey))].filter(Boolean),
    );
    const exact = whole.filter((found) => text.includes(found.text)).length;
    scored.push({ text, name, score: known + 2 * new Set(whole.map(({ key }) => key)).size + exact });
  }
  const [best, second] = scored.sort((a, b) => b.score - a.score);
  if (!best || best.score === 0 || best.score === second?.score)
    throw unknownCharsetError(file.name, say("too-few-names-known"), bytes);
  onNote(say("charset-guessed", { file: file.name, charset: best.name }));
  return best.text;
}

export async function* resolveRows(
  store: Store,
  sheet: NameSheet,
  { filter, onNote }: BatchOptions,
): AsyncGenerator<ResolvedRow> {
  for (let start = 0; start < sheet.rows.length; start += ROWS_AT_ONCE) {
    const reader = new Reader(store);
    const rows = sheet.rows.slice(start, start + ROWS_AT_ONCE).map(async (cells, index): Promise<ResolvedRow> => {
      const name = cells[sheet.column]?.trim() ?? "";
      try {
        return { cells, name, resolution: name ? await resolve(reader, name, { filter }) : null };
      } catch (error) {
        if (!(error instanceof UserError && error.code === "LIMIT_EXCEEDED")) throw error;
        onNote(say("row-passed-over", { row: start + index + 1, reason: error.coded }));
        return { cells, name, resolution: null };
      }
    });
    yield* await Promise.all(rows);
  }
}

/** The sheet again, with five columns added. */
export async function* toResultSheet(sheet: NameSheet, rows: AsyncIterable<ResolvedRow>): AsyncGenerator<string> {
  const width = sheet.rows.reduce((widest, row) => Math.max(widest, row.length), sheet.header.length);
  const line = (cells: readonly string[], added: readonly string[]): string =>
    toCsv([[...cells, ...Array<string>(width - cells.length).fill(""), ...added]], sheet.delimiter);
  yield toCsv(sheet.preamble, sheet.delimiter) + line(sheet.header, ["outcome", "id", "heading", "score", "method"]);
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
