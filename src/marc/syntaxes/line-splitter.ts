import { type ByteString, type Frame, MAX_RECORD_BYTES, oversized, type Splitter } from "./syntax.ts";

const LINE_END = /\r{0,2}\n|\r/;
const BYTE_ORDER_MARK = "\xef\xbb\xbf";
// biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a text file with 0x1A
const BLANK = /^[ \t\f\x1a]*$/;

/**
 * Cuts text with a field on each line. A record ends at an empty line, or where one of `openers` (a leader,
 * COMARC's 000) comes for the second time. Where each line begins with its record's number, `numberOf` finds that, and
 * a record ends only where it changes.
 */
export class LineSplitter implements Splitter {
  unfinished?: "line";
  private readonly openers: readonly RegExp[];
  private rest: ByteString = "";
  private lineNumber = 0;
  private firstLine = 0;
  private lines: ByteString[] = [];
  private size = 0;
  private readonly opened = new Set<RegExp>();

  private number: string | undefined;

  constructor(
    openers: readonly RegExp[],
    private readonly numberOf?: (line: ByteString) => string | undefined,
  ) {
    this.openers = openers;
  }

  push(bytes: ByteString, last: boolean): Frame[] {
    const frames: Frame[] = [];
    const text = this.rest + bytes;
    // A carriage return at the end may be the first half of a line end.
    const held = last ? "" : (/\r{1,2}$/.exec(text.slice(-2))?.[0] ?? "");
    const lines = text.slice(0, text.length - held.length).split(LINE_END);
    this.rest = last ? "" : (lines.pop() ?? "").slice(0, MAX_RECORD_BYTES + 1) + held;
    for (const line of lines) this.take(line.startsWith(BYTE_ORDER_MARK) ? line.slice(3) : line, frames);
    if (last && !BLANK.test(lines.at(-1) ?? "")) this.unfinished = "line";
    if (last) this.close(frames);
    return frames;
  }

  private take(line: ByteString, frames: Frame[]): void {
    this.lineNumber++;
    if (line.startsWith("#")) return;
    const opener = this.openers.find((pattern) => pattern.test(line));
    const blank = BLANK.test(line);
    const number = this.numberOf?.(line) ?? this.number;
    if ((blank && !this.numberOf) || (opener && this.opened.has(opener)) || number !== this.number) this.close(frames);
    this.number = number;
    if (blank) return;
    if (opener) this.opened.add(opener);
    if (this.size === 0) this.firstLine = this.lineNumber;
    if (this.size <= MAX_RECORD_BYTES) this.lines.push(line);
    this.size += line.length + 1;
  }

  private close(frames: Frame[]): void {
    if (this.size === 0) return;
    const bytes = this.lines.join("\n");
    const place = `line ${this.firstLine}`;
    frames.push(this.size > MAX_RECORD_BYTES ? oversized(bytes, place) : { bytes, place });
    this.lines = [];
    this.size = 0;
    this.opened.clear();
  }
}
