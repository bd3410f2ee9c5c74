import { say } from "../../messages/message.ts";
import { codePoint, RecordError } from "../problem.ts";
import { type Field, isDataField, LEADER_LENGTH, type MarcRecord } from "../record.ts";
import { isControlContent, type RecordBuilder, toSubfield } from "../record-builder.ts";
import { END_OF_FIELD, END_OF_RECORD, Iso2709Splitter, recordStart } from "./iso2709-splitter.ts";
import type { ByteString, Decode, SyntaxReader, SyntaxWriter } from "./syntax.ts";

const SUBFIELD = "\x1f";
const LONGEST_FIELD = 9_999;
const LONGEST_RECORD = 99_999;

export const iso2709Reader: SyntaxReader = {
  extension: "mrc",
  frameSeparator: "",
  recordsDeclareCharset: true,
  recognises: (head) => recordStart(head, 0) >= 0 || /^\s*\d{5}[a-z ].{18}\d{12}/.test(head),
  splitter: () => new Iso2709Splitter(),
  parse,
};

/** Fields are found by their terminators, since lengths go wrong whenever a file is converted as text. */
function parse(bytes: ByteString, decode: Decode, record: RecordBuilder): void {
  const [head = "", ...contents] = bytes.replace(END_OF_RECORD, "").split(END_OF_FIELD);
  const rest = contents.pop() ?? "";
  if (rest.trim()) contents.push(rest);
  const directory = head.slice(LEADER_LENGTH).match(/.{1,12}/gs) ?? [];
  const entries = directory.map((entry) => ({
    tag: entry.slice(0, 3),
    length: Number(entry.slice(3, 7)),
    start: Number(entry.slice(7)),
  }));
  record.setLeader(decode(head.slice(0, LEADER_LENGTH)));
  if (!/^[ -~]{24}/.test(head) || directory.some((entry) => !/^.{3}\d{9}$/s.test(entry))) {
    record.reject(null, say("iso2709-damaged-leader"));
  }
  if (entries.length !== contents.length) {
    record.reject(null, say("iso2709-field-count", { listed: entries.length, found: contents.length }));
  }

  const byStart = new Map<number, ByteString>();
  let start = 0;
  for (const content of contents) {
    byStart.set(start, content);
    start += content.length + 1;
  }
  const exact =
    entries.every(({ start, length }) => byStart.get(start)?.length === length - 1) &&
    new Set(entries.map(({ start }) => start)).size === entries.length;
  if (!exact && entries.some(({ start }, index) => start <= (entries[index - 1]?.start ?? -1))) {
    record.reject(null, say("iso2709-wrong-directory"));
  } else if (!exact) {
    if (rest.trim()) record.reject(null, say("iso2709-cut-off"));
    const message = say("iso2709-wrong-lengths");
    record.warnings.push({ kind: "wrong-lengths", field: null, message });
  }
  for (const [index, { tag, start }] of entries.entries()) {
    const content = exact ? byStart.get(start) : contents[index];
    if (content !== undefined) parseField(tag, decode(content), record);
  }
}

function parseField(tag: string, content: string, record: RecordBuilder): void {
  const [indicators = "", ...parts] = content.split(SUBFIELD);
  if (isControlContent(tag, indicators, parts.length > 0)) record.addControlField(tag, content);
  else record.addDelimitedField(tag, indicators, parts.filter(Boolean).map(toSubfield));
}

export const iso2709Writer: SyntaxWriter = { opening: "", separator: "", closing: "", write };

/** Lengths count the bytes of UTF-8. */
function write({ leader, fields }: MarcRecord): string {
  const digits = (value: number, width: number): string => String(value).padStart(width, "0");
  let directory = "";
  let data = "";
  let size = 0;
  for (const field of fields) {
    const content = writeField(field) + END_OF_FIELD;
    const length = Buffer.byteLength(content);
    if (length > LONGEST_FIELD) throw tooLong(field.tag, "field", length, LONGEST_FIELD);
    directory += field.tag + digits(length, 4) + digits(size, 5);
    data += content;
    size += length;
  }
  const base = LEADER_LENGTH + directory.length + 1;
  if (base + size + 1 > LONGEST_RECORD) throw tooLong(null, "record", base + size + 1, LONGEST_RECORD);
  const given = (leader ?? "").replace(/[^ -~]/g, " ").padEnd(LEADER_LENGTH);
  const entryMap = `45${given.slice(22, 24).replace(/^[1-9]/, "0")}`;
  const head = `${digits(base + size + 1, 5)}${given.slice(5, 10)}22${digits(base, 5)}${given.slice(17, 20)}${entryMap}`;
  return head + directory + END_OF_FIELD + data + END_OF_RECORD;
}

function writeField(field: Field): string {
  const texts = isDataField(field)
    ? [field.ind1 + field.ind2, ...field.subfields.map(({ code, value }) => code + value)]
    : [field.value];
  const delimiter = [END_OF_RECORD, END_OF_FIELD, SUBFIELD].find((mark) => texts.some((text) => text.includes(mark)));
  if (delimiter) {
    const message = say("iso2709-unwritable", { character: codePoint(delimiter) });
    throw new RecordError("unwritable", field.tag, message);
  }
  return texts.join(SUBFIELD);
}

function tooLong(tag: string | null, what: "field" | "record", length: number, limit: number): RecordError {
  const message = say(`iso2709-${what}-too-long`, { length, limit });
  return new RecordError("unwritable", tag, message);
}

/** What a leader says of the record itself, without the lengths and the layout that only ISO 2709 needs. */
export function leaderCodes(leader: string): string {
  const whole = leader.padEnd(LEADER_LENGTH);
  return whole.slice(5, 10) + whole.slice(17, 20);
}

/** Of one field in the directory. */
const ENTRY_LENGTH = 12;

/** A program that turns ISO 2709 into text keeps the length in the leader. Someone who types a record writes zeros. */
export function isShorterThanStated({ leader, fields }: MarcRecord): boolean {
  const content = (field: Field): string =>
    isDataField(field)
      ? `  ${field.subfields.map(({ code, value }) => SUBFIELD + code + value).join("")}`
      : field.value;
  const size = fields.reduce((sum, field) => sum + ENTRY_LENGTH + Buffer.byteLength(content(field) + END_OF_FIELD), 0);
  return LEADER_LENGTH + END_OF_FIELD.length + size + END_OF_RECORD.length < Number(leader?.slice(0, 5));
}
