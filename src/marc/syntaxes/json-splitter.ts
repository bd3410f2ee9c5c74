import { type ByteString, countLines, type Frame, MAX_RECORD_BYTES, oversized, type Splitter } from "./syntax.ts";

// Inside a string these quotes would be escaped, so this can only be the start of a record.
const RECORD_START = /(?=\{\s{0,100}"(?:leader|fields)"\s{0,100}:)/;
const MARC_KEY = /"(?:leader|fields|subfields|\d{3})"\s*:/;

/**
 * Cuts out each outermost object, and starts afresh wherever a record begins, so that a lost brace or quote
 * costs one record. An object that only wraps the records is dropped in the same way.
 */
export class JsonSplitter implements Splitter {
  unfinished?: "record" | "file";
  /** Whether its records stand in an array, which it must then end. */
  private isArray: boolean | undefined;
  private pending: ByteString = "";
  private line = 1;
  private skipping = false;

  push(bytes: ByteString, last: boolean): Frame[] {
    const frames: Frame[] = [];
    this.isArray ??=
      /^(?:\xef\xbb\xbf)?\s*\[/.test(bytes) ||
      bytes
        .slice(0, Math.max(0, bytes.search(RECORD_START)))
        .trimEnd()
        .endsWith("[");
    // No object ends or begins here, and a long one would be read again for each chunk.
    if (!last && !/[{}]/.test(bytes) && this.pending.length + bytes.length <= MAX_RECORD_BYTES) {
      this.pending += bytes;
      return frames;
    }
    const text = this.pending + bytes;
    const pieces = text.split(RECORD_START);
    for (const [index, piece] of pieces.entries()) {
      if (index > 0 || piece.search(RECORD_START) === 0) this.skipping = false;
      this.pending = this.cut(piece, last || index < pieces.length - 1, frames);
    }
    if (last) this.unfinished = this.shortfall(text, frames.at(-1)?.bytes);
    return frames;
  }

  private shortfall(text: ByteString, lastRecord: ByteString | undefined): JsonSplitter["unfinished"] {
    if (lastRecord !== undefined && outermostObjects(lastRecord).next().done) return "record";
    const end = lastRecord === undefined ? text : text.slice(text.lastIndexOf(lastRecord) + lastRecord.length);
    return this.isArray && !/[\]}]/.test(end) ? "file" : undefined;
  }

  /** Returns the end of a piece that is not `complete`, to be cut when more has come. */
  private cut(piece: ByteString, complete: boolean, frames: Frame[]): ByteString {
    let from = 0;
    let stray = false;
    for (const [start, end] of this.skipping ? [] : outermostObjects(piece)) {
      const bytes = piece.slice(start, end);
      // After one brace too many, a record's fields look like objects of their own.
      stray ||= !/"fields"\s*:/.test(bytes) && MARC_KEY.test(bytes);
      if (stray) break;
      this.line += countLines(piece.slice(from, start));
      this.emit(bytes, frames);
      this.line += countLines(bytes);
      from = end;
    }
    const rest = piece.slice(from);
    if (!complete && rest.length <= MAX_RECORD_BYTES) return rest;
    if (!this.skipping && (MARC_KEY.test(rest) || /\{\s*("\w*"?\s*)?$/.test(rest.slice(-100)))) this.emit(rest, frames);
    this.skipping = !complete;
    const kept = complete ? "" : rest.slice(-300);
    this.line += countLines(rest) - countLines(kept);
    return kept;
  }

  private emit(bytes: ByteString, frames: Frame[]): void {
    const place = `line ${this.line}`;
    frames.push(bytes.length > MAX_RECORD_BYTES ? oversized(bytes, place) : { bytes, place });
  }
}

function* outermostObjects(text: ByteString): Generator<[start: number, end: number]> {
  let depth = 0;
  let start = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (inString) {
      if (character === "\\") at++;
      else inString = character !== '"' && character !== "\n";
    } else if (character === '"') inString = true;
    else if (character === "{" && depth++ === 0) start = at;
    else if (character === "}" && depth > 0 && --depth === 0) yield [start, at + 1];
  }
}
