// A list of names as people keep one: lines of text, or whatever a spreadsheet saves.

import { parse } from "csv-parse/sync";
import { groupBy } from "../collections.ts";
import { normalise } from "../headings/match-key.ts";
import { messageOf, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

export interface NameSheet {
  /** What stands above the header, such as a title. */
  readonly preamble: readonly string[][];
  readonly header: readonly string[];
  readonly rows: readonly string[][];
  readonly column: number;
  readonly delimiter: string;
}

const DELIMITERS = [";", "\t", ",", "|"];
const HEADER_WITHIN = 20;
const NAME_COLUMN =
  /^(?:(?:organi[sz]ation|institution|body|company|corporate|org) ?)?(?:names?|heading|query|organi[sz]ation|institution|affiliation|body|ime|naziv|korporacija|ustanova|назив|име|nom|nombre|nome)$/;

/** `column` is a header's text or a number from 1. */
export function readNameSheet(file: string, content: string, column: string | undefined): NameSheet {
  // Excel writes and obeys this first line.
  const declared = /^sep=(.)\r?\n/i.exec(content);
  const text = content.slice(declared?.[0].length ?? 0);
  const tabular = /\.[ct]sv$/i.test(file);
  const readings = (declared?.[1] ? [declared[1]] : DELIMITERS)
    .map((delimiter) => read(text, delimiter))
    .sort((a, b) => b.fit - a.fit);
  const byNumber = column !== undefined && /^[1-9]\d*$/.test(column);
  const isName = (cell: string): boolean =>
    column === undefined ? NAME_COLUMN.test(normalise(cell)) : normalise(cell) === normalise(column);

  for (const { rows, delimiter, width } of readings) {
    const at = rows
      .slice(0, HEADER_WITHIN)
      .findIndex((row) => row.some(isName) && row.length >= width && row.length > 1);
    const header = rows[at];
    if (header)
      return {
        preamble: rows.slice(0, at),
        header,
        rows: rows.slice(at + 1),
        column: header.findIndex(isName),
        delimiter,
      };
  }

  const [best] = readings;
  const lines = text.split(/\r\n|\r|\n/).slice(0, /[\r\n]$/.test(text) ? -1 : undefined);
  // In one column, a comma is part of the name, and a spreadsheet puts quotes round such a line.
  const single = lines.map((line) => [/^"(?:[^"]|"")*"$/.test(line) ? line.slice(1, -1).replaceAll('""', '"') : line]);
  const at = single.slice(0, HEADER_WITHIN).findIndex(([cell = ""]) => isName(cell));
  if (at >= 0)
    return {
      preamble: single.slice(0, at),
      header: single[at] ?? [],
      rows: single.slice(at + 1),
      column: 0,
      delimiter: ",",
    };

  const columns = best && best.fit >= 0.8 && (tabular || best.delimiter === "\t" || column !== undefined) ? best : null;
  if (columns?.fault) throw new UserError("INVALID_INPUT", say("csv-malformed", { file, reason: columns.fault }));
  if (columns && byNumber && Number(column) <= columns.width) {
    const header = Array.from({ length: columns.width }, (_, index) => (index === Number(column) - 1 ? "name" : ""));
    return { preamble: [], header, rows: columns.rows, column: Number(column) - 1, delimiter: columns.delimiter };
  }
  if (!columns && (column === undefined || column === "1"))
    return { preamble: [], header: ["name"], rows: single, column: 0, delimiter: "," };
  const seen = (columns?.rows.find((row) => row.filter(Boolean).length >= columns.width) ?? single[0] ?? [])
    .join(", ")
    .slice(0, 200);
  if (!seen) throw new UserError("INVALID_INPUT", say("file-empty", { file }));
  throw new UserError(
    "INVALID_INPUT",
    column === undefined ? say("several-columns", { file, seen }) : say("no-such-column", { file, column, seen }),
  );
}

interface Reading {
  readonly rows: string[][];
  readonly delimiter: string;
  /** The commonest number of cells in a row, and the share of rows that have it; 0 for a single column. */
  readonly width: number;
  readonly fit: number;
  readonly fault?: string;
}

function read(text: string, delimiter: string): Reading {
  try {
    const rows: string[][] = parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      record_delimiter: ["\r\n", "\n", "\r"],
    });
    const filled = rows.filter((row) => row.some((cell) => cell.trim()));
    const [width = 0, alike = []] =
      [...groupBy(filled, (row) => row.length)].sort(([m, a], [n, b]) => b.length - a.length || n - m)[0] ?? [];
    return { rows, delimiter, width, fit: width > 1 ? alike.length / filled.length : 0 };
  } catch (error) {
    // An open quote would swallow every row after it.
    return {
      rows: [],
      delimiter,
      width: 0,
      fit: text.slice(0, 500).includes(delimiter) ? 0.8 : 0,
      fault: messageOf(error),
    };
  }
}
