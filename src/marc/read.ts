import { BACKUP_OPENING } from "../io/files.ts";
import { beginsAsZip } from "../io/zip.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { isForeign, openBytes } from "./byte-stream.ts";
import { findCharset, unknownCharsetError } from "./charsets/charset.ts";
import { type CharsetOptions, FrameReader, type ReadRecord } from "./frame-reader.ts";
import { alephReader } from "./syntaxes/aleph.ts";
import { iso2709Reader, isShorterThanStated } from "./syntaxes/iso2709.ts";
import { jsonReader } from "./syntaxes/json.ts";
import { lineFormReader } from "./syntaxes/line-form.ts";
import { LineSplitter } from "./syntaxes/line-splitter.ts";
import { mrkReader } from "./syntaxes/mrk.ts";
import type { ByteString, Frame, SyntaxReader } from "./syntaxes/syntax.ts";
import { xmlReader } from "./syntaxes/xml.ts";

interface MarcFile {
  readonly syntax: SyntaxReader;
  /** The records, some at a time. */
  readonly records: AsyncIterable<ReadRecord[]>;
}

// The line form is the loosest, so it comes last.
const READERS = [xmlReader, jsonReader, iso2709Reader, mrkReader, alephReader, lineFormReader];

/** A longer file was written by a program, and those end their last line. */
const MOST_TYPED_RECORDS = 20;

/** Tells a file's syntax by its content. `name` is how messages call the file. */
export async function openMarc(name: string, input: AsyncIterable<Buffer>, options: CharsetOptions): Promise<MarcFile> {
  let brokenOff = false;
  const { head, chunks } = await openBytes(input, () => {
    brokenOff = true;
  });
  const marked = head.toString("latin1", 0, 3) === "\xef\xbb\xbf";
  const start = head.toString("latin1", marked ? 3 : 0);
  if (start.startsWith(BACKUP_OPENING)) throw new UserError("INVALID_INPUT", say("file-is-backup", { file: name }));
  const syntax = beginsAsZip(start) ? undefined : READERS.find((reader) => reader.recognises(start));
  if (!syntax) throw new UserError("INVALID_INPUT", say(whyNotMarc(head, start, brokenOff), { file: name }));

  const declared = /^\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  const reader = new FrameReader(syntax, declared && !marked ? findCharset(declared) : null, options);
  let count = 0;
  const read = (frames: readonly Frame[]): ReadRecord[] => {
    count += frames.length;
    const records = frames.map((frame) => reader.read(frame));
    const doubt = reader.mistrusted;
    if (doubt) throw unknownCharsetError(name, doubt.frame, doubt.declared);
    return records;
  };

  const splitter = syntax.splitter();
  async function* records(): AsyncGenerator<ReadRecord[]> {
    // Frames are held back by one chunk, so that a small file is judged whole before any of it is passed on.
    let frames: Frame[] = [];
    for await (const chunk of chunks) {
      if (frames.length > 0) yield read(frames);
      frames = splitter.push(chunk.toString("latin1"), false);
    }
    const last = splitter.push("", true);
    const isInRecord = brokenOff || splitter.unfinished === "record";
    if (isInRecord || splitter.unfinished === "file") {
      const damage = say("file-breaks-off");
      last.push({ bytes: "", place: "end of file", ...(isInRecord ? last.pop() : {}), damage });
    }
    const rest = read([...frames, ...last]);
    const final = !brokenOff && splitter instanceof LineSplitter && rest.pop();
    yield final ? [...rest, lastOfText(final, splitter.unfinished === "line", count)] : rest;
  }
  return { syntax, records: records() };
}

/** A text has no closing mark. A cut shows in a last line with no end, or in a record that is shorter than its leader says. */
function lastOfText(record: ReadRecord, endsInLine: boolean, records: number): ReadRecord {
  const isShort = isShorterThanStated(record.record);
  if (!endsInLine && !isShort) return record;
  const open = { ...record, frame: { ...record.frame, mayBeCut: true as const } };
  return endsInLine && (isShort || records > MOST_TYPED_RECORDS) ? perhapsCut(open) : open;
}

function perhapsCut(record: ReadRecord): ReadRecord {
  const problem = { kind: "unfinished-line", field: null, message: say("file-ends-in-line") };
  return record.fault ? { ...record, fault: problem } : { ...record, warnings: [...record.warnings, problem] };
}

function whyNotMarc(
  head: Buffer,
  start: ByteString,
  brokenOff: boolean,
): `file-${"damaged-gzip" | "empty" | "zip" | "foreign" | "not-marc"}` {
  if (brokenOff) return "file-damaged-gzip";
  if (!start.trim()) return "file-empty";
  if (beginsAsZip(start)) return "file-zip";
  return isForeign(head) ? "file-foreign" : "file-not-marc";
}
