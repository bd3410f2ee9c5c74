import { say } from "../../messages/message.ts";
import { type ByteString, countLines, type Frame, MAX_RECORD_BYTES, oversized, type Splitter } from "./syntax.ts";

const PREFIX = "(?:[\\w.-]{1,60}:)?";
// It looks for the word and then back for the bracket, since trying every bracket is slower.
const BOUNDARY = `record(?:(?<=<${PREFIX}record)(?=[\\s>/])|(?<=</${PREFIX}record)\\s{0,60}>)|<!--|<!\\[CDATA\\[`;
const LONGEST_BOUNDARY = 200;
const CLOSERS: Readonly<Record<string, string>> = { "<!--": "-->", "<![CDATA[": "]]>" };
const MARC_ELEMENT = new RegExp(`<${PREFIX}(?:datafield|controlfield|leader|subfield)[\\s>/]`);
const ROOT = /^[^<]*(?:<[?!][^<>]*>\s*)*<([\w.:-]+)[\s>]/;
const ENVELOPE = new RegExp(`<${PREFIX}(?:header|recordData|recordSchema)[\\s>/]`);
const PACKED_AS_STRING = new RegExp(`<${PREFIX}recordData[^<>]{0,200}>\\s*(?:(&lt;[^<]*)|<!\\[CDATA\\[)`);
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/**
 * Cuts at every `record` tag, whatever its prefix. SRU and OAI-PMH call their wrappers `record` too; those
 * pieces hold no MARC element and are dropped. A piece that holds one, but is not a start tag through to an
 * end tag, is a damaged record.
 */
export class XmlSplitter implements Splitter {
  unfinished?: "record" | "file";
  /** The element that the file begins with, and must then end. Empty where that is a record. */
  private root: string | undefined;
  private pending: ByteString = "";
  private scanned = 0;
  private line = 1;
  private open = false;
  /** The current piece passed the size limit and was reported: the rest of it is dropped. */
  private skipping = false;
  /** Where comments stand in the current piece, so that a commented-out record is not taken for damage. */
  private comments: [start: number, end: number][] = [];

  push(bytes: ByteString, last: boolean): Frame[] {
    const frames: Frame[] = [];
    const text = this.pending + bytes;
    this.root ??= (ROOT.exec(text)?.[1] ?? "").replace(/^(?:.*:)?record$/, "");
    const boundary = new RegExp(BOUNDARY, "g");
    const unclosed = new Set<string>();
    let start = 0;
    let resume: number | null = null;
    boundary.lastIndex = this.scanned;
    for (let match = boundary.exec(text); match; match = boundary.exec(text)) {
      const closer = CLOSERS[match[0]];
      if (closer) {
        const end = unclosed.has(closer) ? -1 : text.indexOf(closer, boundary.lastIndex);
        if (end >= 0) {
          boundary.lastIndex = end + closer.length;
          if (closer === "-->") this.comments.push([match.index - start, boundary.lastIndex - start]);
        } else if (last || text.length - match.index > MAX_RECORD_BYTES) {
          unclosed.add(closer);
        } else {
          resume = match.index;
          break;
        }
      } else {
        const closes = match[0].endsWith(">");
        const end = closes ? boundary.lastIndex : text.lastIndexOf("<", match.index);
        this.cut(text.slice(start, end), closes, frames);
        this.open = !closes;
        start = end;
      }
      this.scanned = boundary.lastIndex;
    }
    resume ??= Math.max(this.scanned, text.length - LONGEST_BOUNDARY);
    if (last) {
      const tail = text.slice(start);
      const lacksEnd =
        /<[^>]*$/.test(tail.slice(-LONGEST_BOUNDARY)) || (this.root !== "" && !tail.includes(`</${this.root}`));
      const whole = frames.length;
      this.cut(tail, false, frames);
      if (this.open && frames.length > whole && (lacksEnd || !this.root)) this.unfinished = "record";
      else if (lacksEnd) this.unfinished = "file";
    } else if (resume - start > MAX_RECORD_BYTES) {
      this.cut(text.slice(start, resume), false, frames);
      this.skipping = true;
      start = resume;
    }
    this.pending = text.slice(start);
    this.scanned = resume - start;
    return frames;
  }

  private cut(piece: ByteString, closed: boolean, frames: Frame[]): void {
    if (!this.skipping && (this.open || piece.length > 2)) frames.push(...this.framesOf(piece, closed));
    this.line += countLines(piece);
    this.skipping = false;
    this.comments = [];
  }

  private framesOf(bytes: ByteString, closed: boolean): Frame[] {
    const place = `line ${this.line}`;
    const content = this.withoutComments(bytes);
    const packed = content.includes("recordData") ? unpackString(content) : null;
    if (packed !== null) return new XmlSplitter().push(packed, true).map((frame) => ({ ...frame, place }));
    const whole = this.open && closed;
    if (!MARC_ELEMENT.test(content) && (!whole || ENVELOPE.test(content))) return [];
    if (bytes.length > MAX_RECORD_BYTES) return [oversized(bytes, place)];
    if (whole) return [{ bytes, place }];
    const damage = this.open ? say("xml-cut-off") : say("xml-no-record");
    return [{ bytes, place, damage }];
  }

  private withoutComments(piece: ByteString): ByteString {
    let kept = "";
    let from = 0;
    for (const [start, end] of this.comments) {
      kept += piece.slice(from, start);
      from = end;
    }
    return kept + piece.slice(from);
  }
}

/** SRU's recordPacking=string carries the record as escaped text. */
function unpackString(wrapper: ByteString): ByteString | null {
  const match = PACKED_AS_STRING.exec(wrapper);
  if (!match) return null;
  if (match[1]) return match[1].replace(/&(lt|gt|amp|quot|apos);/g, (whole, name: string) => ENTITIES[name] ?? whole);
  return wrapper.slice(match.index + match[0].length, wrapper.lastIndexOf("]]>"));
}

export function holdsMarc(head: ByteString): boolean {
  return MARC_ELEMENT.test(head.replaceAll("&lt;", "<"));
}
