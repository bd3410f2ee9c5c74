// A list of names as text: a name on each line, or whatever a spreadsheet saves as CSV.
import { isAscii } from "node:buffer";
import { pipeline } from "node:stream";
import { CsvError, parse } from "csv-parse";
import { DecodeStream } from "encoding-sniffer";
import iconv from "iconv-lite";
import type { InputFile } from "../io/files.ts";
import { gunzipped } from "../marc/byte-stream.ts";
import { parseCharset, wideEncoding } from "../marc/charsets/charset.ts";
import { type Reading, readingsOf } from "../marc/charsets/readings.ts";
import { excerpt } from "../marc/problem.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { fitsHeader } from "./header.ts";
import { filledCells, type Row, sampleOf, type Table, usualWidth } from "./table.ts";

/** A comma is the likeliest to be part of a name, so it comes last. */
const DELIMITERS = [";", "\t", "|", ","];
/** Without a limit, a quote that is never closed would take the rest of the file into memory. */
const LONGEST_ROW = 1_000_000;
/** The parser makes all the rows of a chunk at once. */
const CHUNK_BYTES = 1 << 16;

/** How UTF-16 and UTF-32 read in another set. */
const WIDE_TEXT = /(?:\0{1,3}[^\0]){3}/;

export function checkedEncoding(name: string): string {
  parseCharset(name);
  if (iconv.encodingExists(name)) return name;
  throw new UserError("INVALID_INPUT", say("unknown-list-charset", { name }));
}

/** Whoever reads it gets the errors. */
function piped<T>(source: AsyncIterable<Buffer | string>, transform: NodeJS.ReadWriteStream): AsyncIterable<T> {
  return pipeline(source, transform, () => undefined) as AsyncIterable<T>;
}

async function* bytesOf(file: InputFile): AsyncGenerator<Buffer> {
  const { chunks } = await gunzipped(file.open(), () => {
    throw new UserError("INVALID_INPUT", say("file-damaged-gzip", { file: file.name }));
  });
  for await (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) yield chunk.subarray(at, at + CHUNK_BYTES);
}

/** What a user chooses from: the first words that are not plain ASCII, in each set that they could be in. */
export async function listReadings(file: InputFile): Promise<Reading[]> {
  for await (const bytes of bytesOf(file)) {
    const wide = wideEncoding(bytes);
    if (wide) return [{ encoding: wide, samples: [excerpt(iconv.decode(bytes, wide).replace(/\s+/g, " "))] }];
    if (!isAscii(bytes))
      return readingsOf(bytes.toString("latin1")).filter(({ encoding }) => iconv.encodingExists(encoding));
  }
  return [];
}

/** With no `encoding`, it is UTF-8, or UTF-16 with a byte-order mark. Bytes that are not of the set are refused. */
async function* textOf(file: InputFile, encoding: string | undefined): AsyncGenerator<string> {
  const decoder = encoding ? iconv.decodeStream(encoding) : new DecodeStream({ transportLayerEncodingLabel: "utf-8" });
  // Only the user can tell that a file in UTF-8 had U+FFFD before.
  const mayHaveGaps = /^utf-?8$/i.test(encoding ?? "");
  for await (const text of piped<string>(bytesOf(file), decoder)) {
    if (WIDE_TEXT.test(text) || (text.includes("\ufffd") && !mayHaveGaps)) {
      const readings = (await listReadings(file)).map(({ encoding: charset, samples: [word = ""] }) =>
        say("charset-reads", { charset, word }),
      );
      throw new UserError(
        "INVALID_INPUT",
        say("list-not-in-charset", { file: file.name, charset: encoding ?? "UTF-8", readings }),
      );
    }
    yield text;
  }
}

/** Without a `delimiter`, each line is one cell. */
async function* rowsOf(
  file: InputFile,
  encoding: string | undefined,
  delimiter: string | null,
  from: number,
): AsyncGenerator<Row> {
  const parser = parse({
    ...(delimiter ? { delimiter } : { delimiter: "\0", quote: false }),
    record_delimiter: ["\r\n", "\n", "\r"],
    from_line: from,
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: LONGEST_ROW,
  });
  const malformed = (reason: string): UserError =>
    new UserError("INVALID_INPUT", say("csv-malformed", { file: file.name, reason }));
  try {
    for await (const row of piped<Row>(textOf(file, encoding), parser)) {
      // A quote that was left open has taken in the rows up to the next one.
      const runOn = row.find((cell) => /^"[^"]*[\r\n]/.test(cell));
      if (runOn) throw malformed(excerpt(runOn));
      yield delimiter ? row : [unquoted(row.join("\0"))];
    }
  } catch (error) {
    throw error instanceof CsvError ? malformed(error.message) : error;
  }
}

/** In one column, a comma is part of the name, and a spreadsheet puts quotes round such a line. */
function unquoted(line: string): string {
  return /^"[^"]*(?:""[^"]*)*"$/.test(line) ? line.slice(1, -1).replaceAll('""', '"') : line;
}

/** `wanted` is the user's word for the column. */
export async function textTable(
  file: InputFile,
  encoding: string | undefined,
  wanted: string | undefined,
): Promise<Table> {
  const read = async (delimiter: string | null, from = 1): Promise<Table> => {
    const rows = (): AsyncIterable<Row> => rowsOf(file, encoding, delimiter, from);
    return { sheet: null, delimiter: delimiter ?? ",", sample: await sampleOf(rows()), rows };
  };
  const lines = await read(null);
  // Excel writes and obeys this first line.
  const declared = /^sep=(.)$/i.exec(lines.sample[0]?.[0] ?? "")?.[1];
  if (declared) return read(declared, 2);

  const texts = lines.sample.flat().filter((line) => line.trim());
  const readings = [];
  for (const delimiter of DELIMITERS.filter((own) => texts.some((line) => line.includes(own)))) {
    // Quotes that are wrong for this delimiter count against the file only if it is the one.
    const table = await read(delimiter).catch((error: unknown) =>
      error instanceof UserError ? error : Promise.reject(error),
    );
    const rows =
      table instanceof UserError ? texts.map((line) => line.split(delimiter)) : table.sample.filter(filledCells);
    readings.push({ table, fit: fitOf(rows, delimiter, file.name, wanted) });
  }
  const [best] = readings.filter(({ fit }) => fit > 0).sort((a, b) => b.fit - a.fit);
  if (best?.table instanceof UserError) throw best.table;
  return best?.table ?? lines;
}

/** 0 where the delimiter does not divide the text into columns. A header counts for more than any share of even rows. */
function fitOf(rows: readonly Row[], delimiter: string, file: string, wanted: string | undefined): number {
  const divided = rows.filter((row) => row.length > 1);
  const width = usualWidth(divided.map((row) => row.length));
  const evenShare = divided.filter((row) => row.length === width).length / rows.length;
  const header = rows.findIndex((row) => row.some((cell) => fitsHeader(cell) || fitsHeader(cell, wanted)));
  const isMostlyDivided = (some: readonly Row[]): boolean =>
    some.filter((row) => row.length > 1).length * 2 > some.length;
  const isHeaded = (rows[header]?.length ?? 0) > 1;
  if (isHeaded && (header === 0 || isMostlyDivided(rows.slice(header)))) return 1 + evenShare;
  if (!isMostlyDivided(rows)) return 0;
  // "Acme, Inc." is one name. In a file that is called CSV, that is for the user to say, unless its header is one word.
  const isProse = delimiter === "," && divided.every((row) => row.slice(1).some((cell) => cell.startsWith(" ")));
  const isCalledTable = (/\.csv$/i.test(file) || wanted !== undefined) && header < 0;
  return isProse && !isCalledTable ? 0 : evenShare;
}
