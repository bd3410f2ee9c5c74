import { isAscii, isUtf8 } from "node:buffer";
import { say } from "../messages/message.ts";
import { type Charset, UTF_8 } from "./charsets/charset.ts";
import { leadOfCodePage, looksGarbled } from "./charsets/garbled.ts";
import { UNREADABLE } from "./charsets/library-sets.ts";
import type { Problem } from "./problem.ts";
import type { MarcRecord } from "./record.ts";
import { RecordBuilder } from "./record-builder.ts";
import type { ByteString, Frame, SyntaxReader } from "./syntaxes/syntax.ts";

export interface ReadRecord {
  /** With a fault, only as much as could be read. */
  readonly record: MarcRecord;
  readonly frame: Frame;
  readonly fault: Problem | null;
  readonly warnings: readonly Problem[];
}

export interface CharsetOptions {
  /** The user's word for what is not UTF-8. */
  readonly encoding?: Charset;
  /** The set that an ISO 2709 record declares. Only its ASCII can be relied on. */
  readonly declaredCharset: (record: MarcRecord) => Charset | null;
}

interface Doubt {
  readonly frame: Frame;
  readonly declared: Charset;
}

/** So many sound records beyond ASCII show that a declaration is right. */
const BORNE_OUT = 10;
/** A true file may have a few rare spellings, and nothing else beyond ASCII. */
const MOST_CHANCE_ODDITIES = 3;

const UTF_8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/**
 * Decodes and parses the records of one file. Valid UTF-8 is UTF-8, whatever is declared. Anything else is read
 * in the set that the user names or the file declares, and the file as a whole must bear a declaration out.
 */
export class FrameReader {
  private readonly syntax: SyntaxReader;
  private readonly options: CharsetOptions;
  private readonly fileCharset: Charset | null;
  /** Records beyond ASCII that read well, and those that speak against what the file declares. */
  private sound = 0;
  private doubts = 0;
  /** Those that a code page reads slightly better. */
  private oddities = 0;
  private firstDoubt: Doubt | null = null;

  constructor(syntax: SyntaxReader, fileCharset: Charset | null, options: CharsetOptions) {
    this.syntax = syntax;
    this.fileCharset = fileCharset;
    this.options = options;
  }

  /** The first doubtful record, once there are too many to be damage in an otherwise sound file. */
  get mistrusted(): Doubt | null {
    const doubts = this.doubts + (this.oddities > MOST_CHANCE_ODDITIES ? this.oddities : 0);
    return !this.options.encoding && doubts * 2 > this.sound ? this.firstDoubt : null;
  }

  read(frame: Frame): ReadRecord {
    const bytes = Buffer.from(frame.bytes, "latin1");
    const ascii = isAscii(bytes);
    // MARC-8 reaches other scripts through ASCII alone.
    const escapes = this.syntax.recordsDeclareCharset && (frame.bytes.includes("\x1b") || frame.bytes.includes("&#x"));
    let builder: RecordBuilder;
    if (ascii && !escapes) builder = this.parse(frame, (text) => text);
    else if (!ascii && isUtf8(bytes)) builder = this.readUtf8(frame, bytes);
    else builder = this.readOther(frame, ascii);
    if (builder.record.fields.length === 0) builder.reject(null, say("no-fields"));
    return { record: builder.record, frame, fault: builder.fault, warnings: builder.warnings };
  }

  private readUtf8(frame: Frame, whole: Buffer): RecordBuilder {
    const builder = this.parse(frame, (bytes) => (bytes === frame.bytes ? whole.toString() : UTF_8.decode(bytes)));
    const declared = this.syntax.recordsDeclareCharset ? this.options.declaredCharset(builder.record) : null;
    if (declared && declared !== UTF_8) {
      const message = say("wrong-charset-declaration", { charset: declared.name });
      builder.warnings.push({ kind: "wrong-charset-declaration", field: null, message });
    }
    this.sound++;
    return builder;
  }

  private readOther(frame: Frame, ascii: boolean): RecordBuilder {
    const { encoding, declaredCharset } = this.options;
    const declared = (): Charset | null =>
      this.syntax.recordsDeclareCharset ? declaredCharset(this.parse(frame, (text) => text).record) : this.fileCharset;
    const charset = encoding ?? declared() ?? UTF_8;
    const texts: string[] = [];
    const builder = this.parse(frame, (bytes) => texts[texts.push(charset.decode(bytes)) - 1] ?? "");
    const text = texts.join("\n");
    // Text in a Windows code page often claims to be ISO 8859, where its letters are control characters.
    const unreadable = text.includes(UNREADABLE) || /[\u0080-\u0087\u008a-\u0097\u0099-\u009b\u009d-\u009f]/.test(text);
    const lead = encoding || unreadable ? null : leadOfCodePage(frame.bytes, charset);
    const garbled = lead === "clear" || looksGarbled(text, charset);
    // Once the file has borne its declaration out, a rare spelling is only that.
    const isOdd = lead === "slight" && this.sound < BORNE_OUT;
    if (unreadable) {
      const field = builder.record.fields.find((field) => JSON.stringify(field).includes(UNREADABLE))?.tag ?? null;
      const message = say("unreadable-characters", { charset: charset.name });
      builder.fault = frame.damage ? builder.fault : { kind: "unreadable-characters", field, message };
    } else if (garbled || isOdd) {
      const message = say("doubtful-characters", { charset: charset.name });
      builder.warnings.push({ kind: "doubtful-characters", field: null, message });
    }
    if (ascii || frame.damage) return builder;
    if (!unreadable && !garbled && !isOdd) this.sound++;
    else if (charset !== UTF_8 || !isDamagedUtf8(frame.bytes)) {
      if (unreadable || garbled) this.doubts++;
      else this.oddities++;
      this.firstDoubt ??= { frame, declared: charset };
    }
    return builder;
  }

  private parse(frame: Frame, decode: (bytes: ByteString) => string): RecordBuilder {
    const builder = new RecordBuilder();
    if (frame.damage) builder.reject(null, frame.damage);
    builder.attempt(() => this.syntax.parse(frame.bytes, decode, builder));
    return builder;
  }
}

/** Mostly UTF-8, or ASCII with the stray bytes that no word of a code page is made of. */
function isDamagedUtf8(bytes: ByteString): boolean {
  const stray = bytes.replace(UTF_8_SEQUENCE, "").replace(/[^\x80-\xff]/g, "");
  return (
    (bytes.match(UTF_8_SEQUENCE)?.length ?? 0) >= stray.length ||
    /^[\xfe\xff]*\xff[\xfe\xff]*$/.test(stray.slice(0, 100))
  );
}
