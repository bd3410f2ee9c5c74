/** Faults of a whole file, and of a list of names. */
export const FILES = {
  // This and "too-few-names-known" are in jobs that earlier releases have stored.
  "charset-guessed": "{file} was read as {charset}, which fits the stored names best.",
  "charset-reads": '{charset} reads "{word}"',
  "charset-in-doubt":
    "{file} is not in UTF-8, and its character set cannot be told safely ({place}). Name it: {readings}.",
  "csv-malformed": "{file} is not well-formed CSV: {reason}",
  "file-breaks-off": "The file breaks off here. Get a whole copy and import it again.",
  "file-damaged-gzip": "{file} is a damaged gzip file.",
  "file-empty": "{file} is empty. Export or save it again, and check that it has something in it.",
  "file-is-workbook":
    "{file} is a workbook or a document of a kind that cannot be read. Save the names as xlsx or CSV, with no password.",
  "file-not-marc":
    "{file} is not a MARC file: it holds no records in ISO 2709, XML, JSON, MRK, Aleph's sequential format or the line form.",
  "file-zip":
    "{file} is not a MARC file, but an office document, or a ZIP archive that came through a pipe or in another archive. Such an archive must be unpacked first.",
  "all-rejected": "Every record was rejected, and nothing was loaded.",
  "file-cut":
    "{file} is cut off: it ends after {records, plural, one {# record} other {# records}}, and the rest is missing. Get a whole copy and load it again.",
  "file-ends-in-line":
    "The file ends in the middle of a line, and may be cut off. Check its last record and the number of records.",
  "file-foreign":
    "{file} is not a MARC file, nor a list of names. Export the records from your library system as ISO 2709 or MARCXML, or save the names as xlsx or CSV.",
  "list-in-archive": "{file} is an archive, and a list of names must be its only file. Unpack it.",
  "list-not-in-charset": "{file} is not in {charset}. Name its character set: {readings}.",
  "list-not-text":
    "{file} is not a list of names, since it is not plain text or a workbook. Save the names as xlsx or CSV.",
  "list-read":
    '{file}: read column {column}, which has no header. {names, plural, =0 {It has no names.} one {Its one name is "{first}".} other {It has # names, the first of them "{first}".}}',
  "list-read-under-header":
    '{file}: read column {column}, headed "{header}" in row {row}. {names, plural, =0 {It has no names.} one {Its one name is "{first}".} other {It has # names, the first of them "{first}".}}',
  "no-such-sheet": '{file} has no sheet "{sheet}". Give one of these: {sheets}.',
  "several-sheets": "{file} has several sheets. Give the one with the names: {sheets}.",
  "row-too-wide": 'It has more cells than the header. Put quotes round a cell that has "{delimiter}" in it.',
  "record-beyond-limit":
    "The record is too large. {what, select, fields {Its fields} subfields {The subfields of one field} headings {Its headings} headingSubfields {The subfields of one heading} headingCharacters {The characters of one heading} other {The subfields of all its headings}} number {size, number}, and the limit is {limit, number}.",
  "unknown-list-charset": 'A list of names cannot be read as "{name}". Save it in UTF-8.',
  "zip-damaged": "{file} is damaged or cut off ({reason}). Get a whole copy.",
  "zip-locked": "{file} has a password, or is packed in a way that cannot be read here. Unpack it first.",
  "zip-too-many-files": "{file} holds more than {limit, number} files. Join them, or divide the archive.",
  "no-such-column": '{file} has no column "{column}". Give the header or the number of the one with the names: {seen}.',
  "record-too-large": "The record is longer than the limit of {limit, number} bytes.",
  "row-passed-over": "Row {row} was passed over. {reason}",
  "several-columns": "{file} has several columns. Give the header or the number of the one with the names: {seen}.",
  "too-few-names-known": "too few of its names are known",
  "unknown-charset":
    '"{name}" is no character set that is known here. Use one such as utf-8, marc-8, iso-5426, windows-1250, windows-1251 or iso-8859-2.',
  "workbook-too-large":
    "{file} unpacks to more than {limit, number} bytes. Save the names as CSV, which may be of any length.",
  "workbook-too-wide":
    "{file} has a value in the cell {cell}, and a sheet may span {limit, number} cells. Delete stray values, or save the names as CSV.",
} as const;
