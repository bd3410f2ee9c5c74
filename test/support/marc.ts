import { Identifier } from "../../src/import/identify.ts";
import { parseCharset } from "../../src/marc/charsets/charset.ts";
import { openMarc } from "../../src/marc/read.ts";
import { mrkWriter } from "../../src/marc/syntaxes/mrk.ts";
import { stream } from "./files.ts";

/** Everything that the readers give for a file. */
export async function readAll(content, { encoding, chunkSize } = {}) {
  const identifier = new Identifier({});
  const { records } = await openMarc("test file", stream(content, chunkSize), {
    encoding: encoding && parseCharset(encoding),
    declaredCharset: (record) => identifier.declaredCharset(record),
  });
  const all = [];
  for await (const some of records) for (const record of some) all.push(record);
  return all;
}

/** Each record's fields as MRK, or "rejected". */
export async function readFields(content, options) {
  const all = await readAll(content, options);
  return all.map(({ record, fault }) => (fault ? "rejected" : mrkWriter.write({ ...record, leader: null })));
}

export function writeAll(writer, records) {
  return writer.opening + records.map(writer.write).join(writer.separator) + writer.closing;
}

/** An ISO 2709 record of raw bytes, one character each. `codes` is leader/05-09, and $ the subfield delimiter. */
export function iso2709(codes, ...fields) {
  const delimited = (text) =>
    text
      .split("\x1b$")
      .map((part) => part.replaceAll("$", "\x1f"))
      .join("\x1b$");
  const contents = fields.map((field) => `${delimited(field.slice(4))}\x1e`);
  const digits = (value, width) => String(value).padStart(width, "0");
  const starts = contents.map((_, index) => contents.slice(0, index).join("").length);
  const directory = fields
    .map((field, index) => field.slice(0, 3) + digits(contents[index].length, 4) + digits(starts[index], 5))
    .join("");
  const base = 25 + directory.length;
  const leader = `${digits(base + contents.join("").length + 1, 5)}${codes}22${digits(base, 5)}   4500`;
  return Buffer.from(`${leader}${directory}\x1e${contents.join("")}\x1d`, "latin1");
}
