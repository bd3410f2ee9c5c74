import type { DialectName, RecordKind } from "../dialects/codes.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { DIALECTS, detectDialect } from "../dialects/dialects.ts";
import { notedIds } from "../dialects/numbers.ts";
import { type IdField, numbersAt, otherSystemId } from "../dialects/system-ids.ts";
import { digest } from "../digest.ts";
import { isUsableNumber, qualify } from "../graph/ids.ts";
import type { RecordContent } from "../graph/model.ts";
import type { Charset } from "../marc/charsets/charset.ts";
import { doubleEncoding } from "../marc/charsets/double-encoding.ts";
import type { ReadRecord } from "../marc/frame-reader.ts";
import { essence, pack } from "../marc/packed.ts";
import { excerpt, type Problem, RecordError } from "../marc/problem.ts";
import type { MarcRecord } from "../marc/record.ts";
import { type Message, say } from "../messages/message.ts";

export interface IdentifyingOptions {
  readonly source?: string | null;
  readonly authoritySource?: string | null;
  /** Overrides detection. */
  readonly dialect?: DialectName;
  /** Where a record's id is, in the place of 001. */
  readonly idFrom?: IdField;
}

export interface IdentifiedRecord {
  readonly stored: RecordContent;
  readonly marc: MarcRecord;
  readonly warnings: readonly Problem[];
  /** The file has had this very record before. */
  readonly repeated: boolean;
  /** For the first record of a file that would be better imported in another way. */
  readonly advice?: Message;
}

/** Decides, for each record of one file, its dialect, its kind and the id that it is stored under. */
export class Identifier {
  private hasAdvised = false;

  /** `claim` gives an id to a record with this hash, or returns the hash of the one that the file gave it to before. */
  constructor(
    private readonly options: IdentifyingOptions,
    private readonly claim: (id: string, hash: number) => number | undefined = () => undefined,
  ) {}

  /** Throws a RecordError for a record that cannot be kept. */
  identifyRecord({ record, fault, warnings: readingWarnings }: ReadRecord): IdentifiedRecord {
    if (fault) throw new RecordError(fault.kind, fault.field, fault.message);
    const dialect = this.dialectOf(record);
    const marc = dialect.inUnicode(record);
    const kind = dialect.kindOf(marc);
    const packed = pack(marc);
    const warnings = [...readingWarnings, ...dialect.validate(marc, kind), ...doubleEncoding(marc, packed)];
    const { number, repeated } = this.choose(dialect, kind, marc, digest(essence(packed)), warnings);
    const { source = null, authoritySource = source } = this.options;
    const stored = {
      kind,
      id: qualify(source, number),
      source,
      authoritySource: kind === "AUTHORITY" ? source : authoritySource,
      dialect: dialect.name,
      marc: packed,
      creationUndone: false,
      edited: false,
      localEdits: null,
    };
    return { stored, marc, warnings, repeated, advice: this.advise(dialect, marc) };
  }

  private advise(dialect: Dialect, marc: MarcRecord): Message | undefined {
    // COMARC has other uses for the tags of Koha and Evergreen.
    if (this.hasAdvised || this.options.idFrom || dialect.name === "COMARC") return undefined;
    const found = otherSystemId(marc, dialect.numberOf(marc));
    this.hasAdvised = found !== undefined;
    return found && say("system-id", found);
  }

  declaredCharset(record: MarcRecord): Charset | null {
    try {
      return this.dialectOf(record).declaredCharset(record);
    } catch {
      // The record will be refused for its format, whatever its characters.
      return null;
    }
  }

  private dialectOf(record: MarcRecord): Dialect {
    return this.options.dialect ? DIALECTS[this.options.dialect] : detectDialect(record);
  }

  /** A derived id depends on the record's content alone, so a second import finds the same one. */
  private choose(
    dialect: Dialect,
    kind: RecordKind,
    marc: MarcRecord,
    hash: string,
    warnings: Problem[],
  ): { number: string; repeated: boolean } {
    const content = Number.parseInt(hash.slice(0, 12), 16);
    const { idFrom } = this.options;
    const [given = null, other] = idFrom === undefined ? [] : numbersAt(marc, idFrom);
    // A system numbers its authority records in 001. A book's 001 might be the system's number of another book.
    const isOwn = idFrom === undefined || (given === null && kind === "AUTHORITY");
    const field = isOwn ? dialect.numberTag : idFrom.slice(0, 3);
    if (given && other)
      warnings.push({
        kind: "several-ids",
        field,
        message: say("several-ids", { first: excerpt(given), other: excerpt(other) }),
      });
    const claim = (number: string): number | undefined => this.claim(kind.charAt(0) + number, content);
    const own = isOwn ? dialect.numberOf(marc) : given;
    const written = derivedNumber(marc, own) ?? own;
    let number: string;
    if (written === null || !isUsableNumber(written)) {
      number = `derived-${hash}`;
      const message =
        written === null ? say("no-id", { number }) : say("unusable-id", { written: excerpt(written), number });
      warnings.push({ kind: "missing-id", field, message });
    } else {
      const holder = claim(written);
      if ((holder ?? content) === content) return { number: written, repeated: holder !== undefined };
      number = `${written}-${hash.slice(0, 12)}`;
      const message = say("repeated-id", { written: excerpt(written), number });
      warnings.push({ kind: "repeated-id", field, message });
    }
    return { number, repeated: claim(number) !== undefined };
  }
}

/** The derived id that an edit noted in the record, unless the record has been given another number of its own since. */
export function derivedNumber(marc: MarcRecord, own: string | null): string | null {
  const start = own !== null && isUsableNumber(own) ? own : "derived";
  return (
    notedIds(marc).find((id) => id.startsWith(start) && /^(?:-[0-9a-f]{12,20})+$/.test(id.slice(start.length))) ?? null
  );
}
