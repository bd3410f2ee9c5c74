import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";

/** A name that ends in a slash is a folder. */
export function zip(files, options = {}) {
  const archive = new ZipFile();
  for (const [name, content] of Object.entries(files)) {
    if (name.endsWith("/")) archive.addEmptyDirectory(name);
    else archive.addBuffer(Buffer.from(content), name, options);
  }
  archive.end();
  return buffer(archive.outputStream);
}

/** A workbook of rows by the names of their sheets. Texts are shared, and one that begins with < is a cell's own XML. */
export function xlsx(sheets) {
  const strings = [];
  const cell = (value, column, row) => {
    const start = `<c r="${String.fromCharCode(65 + column)}${row}"`;
    if (typeof value === "number") return `${start}><v>${value}</v></c>`;
    if (!value) return "";
    return value.startsWith("<") ? value : `${start} t="s"><v>${strings.push(`<si><t>${value}</t></si>`) - 1}</v></c>`;
  };
  const row = (cells, at) =>
    cells.length > 0
      ? `<row r="${at + 1}">${cells.map((value, column) => cell(value, column, at + 1)).join("")}</row>`
      : "";
  const related = (...parts) =>
    `<Relationships>${parts.map(([type, part]) => `<Relationship Id="${part}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${part}"/>`).join("")}</Relationships>`;
  const names = Object.keys(sheets);
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/${at}.xml`,
    `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
  ]);
  return zip({
    "[Content_Types].xml": "<Types/>",
    "_rels/.rels": related(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="${at}.xml"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": related(
      ["sharedStrings", "strings.xml"],
      ["styles", "styles.xml"],
      ...names.map((_, at) => ["worksheet", `${at}.xml`]),
    ),
    ...Object.fromEntries(parts),
    "xl/strings.xml": `<sst>${strings.join("")}</sst>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  });
}
