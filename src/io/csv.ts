import { stringify } from "csv-stringify/sync";

/** Rows for a spreadsheet. A cell that could run as a formula gets an apostrophe before it. */
export function toCsv(rows: readonly (readonly (string | number | null)[])[], delimiter = ","): string {
  const safe = rows.map((row) =>
    row.map((cell) =>
      typeof cell === "string" && /^[\t\r]|^\s*[=+\-@＝＋－＠]/.test(cell) && !/^-\d+(?:[.,]\d+)?$/.test(cell)
        ? `'${cell}`
        : cell,
    ),
  );
  return stringify(safe, { delimiter, quoted_match: /[,;\t\r\n]/ });
}
