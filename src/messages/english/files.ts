/** Faults of a whole file, and of a list of names. */
export const FILES = {
  "charset-guessed": "{file} was read as {charset}, which fits the stored names best.",
  "charset-reads": '{charset} reads "{word}"',
  "charset-in-doubt":
    "{file} is not in UTF-8, and its character set cannot be told safely ({place}). Name it: {readings}.",
  "csv-malformed": "{file} is not well-formed CSV: {reason}",
  "file-breaks-off": "The file breaks off here. Get a whole copy and import it again.",
  "file-damaged-gzip": "{file} is a damaged gzip file.",
  "file-empty": "{file} is empty.",
  "file-is-workbook": "{file} is a workbook, not text. Save it as CSV.",
  "file-not-marc":
    "{file} is not a MARC file: it holds no records in ISO 2709, XML, JSON, MRK, Aleph's sequential format or the line form.",
  "file-zip": "{file} is a ZIP archive or an office document, not a MARC file.",
  "no-such-column": '{file} has no column "{column}". Give the header or the number of the one with the names: {seen}.',
  "record-too-large": "The record is longer than the limit of {limit, number} bytes.",
  "row-passed-over": "Row {row} was passed over. {reason}",
  "several-columns": "{file} has several columns. Give the header or the number of the one with the names: {seen}.",
  "too-few-names-known": "too few of its names are known",
  "unknown-charset":
    '"{name}" is no character set that is known here. Use one such as utf-8, marc-8, iso-5426, windows-1250, windows-1251 or iso-8859-2.',
} as const;
