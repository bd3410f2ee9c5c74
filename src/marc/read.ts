import { isUtf8 } from "node:buffer";
import { UserError } from "../errors.ts";
import { openBytes } from "./byte-stream.ts";
import type { Problem } from "./problem.ts";
import type { MarcRecord } from "./record.ts";
import { RecordBuilder } from "./record-builder.ts";
import { mrkReader } from "./syntaxes/mrk.ts";
import type { Frame, SyntaxReader } from "./syntaxes/syntax.ts";
import { xmlReader } from "./syntaxes/xml.ts";

export interface ReadRecord {
  /** With a fault, only as much as could be read. */
  readonly record: MarcRecord;
  readonly place: string;
  readonly fault: Problem | null;
  readonly warnings: readonly Problem[];
}

const READERS = [xmlReader, mrkReader];

/** Streams the records of one file, some at a time. `name` is how messages call the file. */
export async function* readRecords(name: string, input: AsyncIterable<Buffer>): AsyncGenerator<ReadRecord[]> {
  let brokenOff = false;
  const { head, chunks } = await openBytes(input, () => {
    brokenOff = true;
  });
  const start = head.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  const reader = READERS.find((reader) => reader.recognises(start));
  if (!reader) throw new UserError("INVALID_INPUT", `${name} is not a MARC file: it is neither XML nor MRK.`);

  const splitter = reader.splitter();
  for await (const chunk of chunks) {
    yield splitter.push(chunk.toString("latin1"), false).map((frame) => readFrame(frame, reader));
  }
  const frames = splitter.push("", true);
  if (brokenOff || splitter.unfinished) {
    const damage = "The file breaks off here. Get a whole copy and import it again.";
    frames.push({ bytes: "", place: "end of file", ...(brokenOff ? frames.pop() : {}), damage });
  }
  yield frames.map((frame) => readFrame(frame, reader));
}

function readFrame(frame: Frame, reader: SyntaxReader): ReadRecord {
  const builder = new RecordBuilder();
  const bytes = Buffer.from(frame.bytes, "latin1");
  if (frame.damage) builder.reject(null, frame.damage);
  if (!isUtf8(bytes)) builder.reject(null, "The record is not in UTF-8.");
  builder.attempt(() => reader.parse(bytes.toString(), builder));
  const { record } = builder;
  if (record.fields.length === 0) builder.reject(null, "The record has no fields.");
  return { record, place: frame.place, fault: builder.fault, warnings: builder.warnings };
}
