import { type Message, say } from "../../messages/message.ts";
import type { MarcRecord } from "../record.ts";
import type { RecordBuilder } from "../record-builder.ts";

/** Eighty times what ISO 2709 can hold. */
export const MAX_RECORD_BYTES = 8_000_000;

/** One character for each byte (latin1), so that a file can be cut up before its character set is known. */
export type ByteString = string;

/** The bytes of one record, and where they stand in the file. */
export interface Frame {
  readonly bytes: ByteString;
  readonly place: string;
  /** Set where the cutting itself showed that the record is not whole. */
  readonly damage?: Message;
  /** Set on the last record of a text that shows a sign of a cut. It may be whole all the same. */
  readonly mayBeCut?: true;
}

/** Cuts a stream into records without parsing them, which is why a damaged one cannot harm the next. */
export interface Splitter {
  /** `last` says that no more bytes follow. */
  push(bytes: ByteString, last: boolean): Frame[];
  /**
   * After the last push: where the file stopped short. That is inside its last record, or before its closing mark, or
   * in a line, which may be whole all the same.
   */
  readonly unfinished?: "record" | "file" | "line";
}

export type Decode = (bytes: ByteString) => string;

export interface FileLayout {
  /** The usual ending of a file's name. */
  readonly extension: string;
  /** What to put after each frame, and round them all, to make a file of them again. */
  readonly frameSeparator: string;
  readonly envelope?: readonly [opening: string, closing: string];
}

export interface SyntaxReader extends FileLayout {
  /** Text files are saved by editors, which heed no declaration inside a record. */
  readonly recordsDeclareCharset?: true;
  recognises(head: ByteString): boolean;
  splitter(): Splitter;
  parse(bytes: ByteString, decode: Decode, record: RecordBuilder): void;
}

export interface SyntaxWriter {
  readonly opening: string;
  readonly separator: string;
  readonly closing: string;
  /** Throws a RecordError for a record that the syntax cannot hold. */
  write(record: MarcRecord): string;
}

export function oversized(start: ByteString, place: string): Frame {
  const damage = say("record-too-large", { limit: MAX_RECORD_BYTES });
  return { bytes: start.slice(0, 10_000), place, damage };
}

export function countLines(bytes: ByteString): number {
  let count = 0;
  for (let at = bytes.indexOf("\n"); at >= 0; at = bytes.indexOf("\n", at + 1)) count++;
  return count;
}
