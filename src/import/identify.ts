import { DIALECTS, detectDialect } from "../dialects/dialects.ts";
import type { DialectName, RecordKind } from "../dialects/model/codes.ts";
import { notedIds } from "../dialects/model/derived-ids.ts";
import type { Dialect } from "../dialects/model/dialect.ts";
import { excessOf } from "../dialects/model/record-size.ts";
import { type IdField, numbersAt, otherSystemId, type System, systemOfMost } from "../dialects/model/system-ids.ts";
import { digest } from "../digest.ts";
import { isUsableNumber, qualify } from "../graph/ids.ts";
import type { RecordContent } from "../graph/model.ts";
import type { Charset } from "../marc/charsets/charset.ts";
import { doubleEncoding } from "../marc/charsets/double-encoding.ts";
import type { ReadRecord } from "../marc/frame-reader.ts";
import { essence, pack } from "../marc/packed.ts";
import { excerpt, type Problem, RecordError } from "../marc/problem.ts";
import type { MarcRecord } from "../marc/record.ts";
import { UserError } from "../messages/errors.ts";
import { type Message, say } from "../messages/message.ts";

export interface IdentifyingOptions {
  readonly source?: string | null;
  readonly authoritySource?: string | null;
  /** Overrides detection. */
  readonly dialect?: DialectName;
  /** Where a record's id is, in the place of 001. */
  readonly idFrom?: IdField;
  /** Without `idFrom`: where the ids of the records that the source has were taken from. */
  readonly knownBy?: Partial<Record<RecordKind, IdField>>;
}

/** As the field of an id, it stands for a record's own number in any dialect. */
export const OWN_NUMBER = "001";

export interface IdentifiedRecord {
  readonly stored: RecordContent;
  readonly marc: MarcRecord;
  readonly warnings: readonly Problem[];
  /** The file has had this very record before. */
  readonly repeated: boolean;
  /** For the first record of a file that is given another id than its own, unasked. */
  readonly advice?: Message;
}

/** Decides, for each record of one file, its dialect, its kind and the id that it is stored under. */
export class Identifier {
  private hasAdvised = false;
  /** The library system that the file's books come from. Undefined until some have been seen. */
  private system: System | null | undefined;

  /** `claim` gives an id to a record with this hash, or returns the hash of the one that the file gave it to before. */
  constructor(
    private readonly options: IdentifyingOptions,
    private readonly claim: (id: string, hash: number) => number | undefined = () => undefined,
  ) {}

  /** Takes records before they are identified. The first books among them show how all of the file's get their ids. */
  survey(file: string, some: readonly ReadRecord[]): void {
    const { idFrom, knownBy } = this.options;
    if (idFrom !== undefined || this.system !== undefined) return;
    const books = some.flatMap(({ record, fault }) => {
      const dialect = fault ? null : this.knownDialect(record);
      // COMARC has other uses for the tags of Koha and Evergreen.
      return dialect && dialect.name !== "COMARC" && dialect.kindOf(record) === "BIBLIOGRAPHIC" ? record : [];
    });
    if (books.length === 0) return;
    const field = knownBy?.BIBLIOGRAPHIC;
    if (field && field !== OWN_NUMBER && books.every((book) => numbersAt(book, field).length === 0))
      throw new UserError("INVALID_INPUT", say("id-field-absent", { file, field }));
    this.system = (field === undefined && systemOfMost(books)) || null;
  }

  /** Throws a RecordError for a record that cannot be kept. */
  identifyRecord({ record, fault, warnings: readingWarnings }: ReadRecord): IdentifiedRecord {
    if (fault) throw new RecordError(fault.kind, fault.field, fault.message);
    const dialect = this.dialectOf(record);
    const marc = dialect.inUnicode(record);
    const kind = dialect.kindOf(marc);
    // Its leader says what it is. Stored as a book, it would stay beside the authority record of a later load.
    if (this.options.dialect && kind === "BIBLIOGRAPHIC" && /^.{6}[xyz]/.test(marc.leader ?? ""))
      throw new RecordError("wrong-dialect", null, say("no-book-in-dialect", { dialect: dialect.name }));
    const excess = excessOf(marc, dialect.name, kind);
    if (excess) throw new RecordError(excess.kind, excess.field, excess.message);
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
    return { stored, marc, warnings, repeated, advice: this.advise(dialect, kind, marc) };
  }

  private advise(dialect: Dialect, kind: RecordKind, marc: MarcRecord): Message | undefined {
    if (this.hasAdvised || !this.system || kind !== "BIBLIOGRAPHIC") return undefined;
    const { system, field } = this.system;
    this.hasAdvised = otherSystemId(marc, dialect.numberOf(marc)) === this.system;
    return this.hasAdvised ? say("system-id", { system, field }) : undefined;
  }

  declaredCharset(record: MarcRecord): Charset | null {
    return this.knownDialect(record)?.declaredCharset(record) ?? null;
  }

  /** Null for a record that will be refused for its format. */
  private knownDialect(record: MarcRecord): Dialect | null {
    try {
      return this.dialectOf(record);
    } catch {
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
    const asked =
      this.options.idFrom ??
      this.options.knownBy?.[kind] ??
      (kind === "BIBLIOGRAPHIC" ? this.system?.field : undefined);
    const idFrom = asked === OWN_NUMBER ? undefined : asked;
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
