import { type ByteString, type Frame, MAX_RECORD_BYTES, oversized, type Splitter } from "./syntax.ts";

export const END_OF_RECORD = "\x1d";
export const END_OF_FIELD = "\x1e";

// What editors, transfers and block padding leave between records.
// biome-ignore lint/suspicious/noControlCharactersInRegex: padding is made of them
const PADDING = /^(?:[\r\n\x00\x1a]|\xef\xbb\xbf)+|^[\s\x00\x1a]+(?=\d{5}[a-z]|$)/;

/** Where, from `from` on, a leader stands whose base address points just past a well-formed directory; or -1. */
export function recordStart(bytes: ByteString, from: number): number {
  const leader = /[\d ]{5}[a-z ][ -~]{4}[2 ]{2}(\d{5})[ -~]{7}(?=\w{3}\d{9})/g;
  leader.lastIndex = from;
  for (let match = leader.exec(bytes); match; match = leader.exec(bytes)) {
    const end = match.index + Number(match[1]) - 1;
    if (bytes[end] === END_OF_FIELD && /^(?:\w{3}\d{9})+$/.test(bytes.slice(leader.lastIndex, end))) return match.index;
    leader.lastIndex = match.index + 1;
  }
  return -1;
}

/** A record that lacks only its terminator has lost nothing. */
function isCutShort(bytes: ByteString): boolean {
  return /^\d{1,4}$/.test(bytes) || (!bytes.endsWith(END_OF_RECORD) && Number(bytes.slice(0, 5)) > bytes.length + 1);
}

/** Cuts at record terminators and, where a record is not as long as it says, at any leader inside it. */
export class Iso2709Splitter implements Splitter {
  unfinished?: "record";
  private pending: ByteString = "";
  private offset = 0;
  private skipping = false;

  push(bytes: ByteString, last: boolean): Frame[] {
    const frames: Frame[] = [];
    const pieces = (this.pending + bytes).split(END_OF_RECORD);
    const rest = pieces.pop() ?? "";
    for (const piece of pieces) this.cut(piece + END_OF_RECORD, frames);
    this.pending = last || rest.length > MAX_RECORD_BYTES ? this.cut(rest, frames, !last) : rest;
    if (last && isCutShort(frames.at(-1)?.bytes ?? "")) this.unfinished = "record";
    return frames;
  }

  /** With `more`, the piece is not over: its end is handed back, since a record may begin there. */
  private cut(piece: ByteString, frames: Frame[], more = false): ByteString {
    for (let rest = piece; rest; ) {
      const padding = PADDING.exec(rest.slice(0, 10_000))?.[0].length ?? 0;
      const whole = Number(rest.slice(0, 5)) === rest.length;
      const next = padding || (whole ? -1 : recordStart(rest, 1));
      if (more && next < 0 && rest.length <= MAX_RECORD_BYTES) return rest;
      const bytes = next > 0 ? rest.slice(0, next) : rest;
      const place = `byte ${this.offset}`;
      if (!padding && !this.skipping && bytes !== END_OF_RECORD) {
        frames.push(bytes.length > MAX_RECORD_BYTES ? oversized(bytes, place) : { bytes, place });
      }
      this.skipping = more && next < 0;
      this.offset += bytes.length;
      rest = rest.slice(bytes.length);
    }
    return "";
  }
}
