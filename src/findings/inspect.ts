// Runs the checks on some subjects: entities with their records, bibliographic records, or buckets of blocks.
import { unique } from "../collections.ts";
import { citingFieldsIn } from "../editing/fields/citing-fields.ts";
import { Verdicts } from "../following/refresh/verdicts.ts";
import { linkKeysOf } from "../graph/link-keys.ts";
import { Linker } from "../graph/linker.ts";
import type { RecordRef, StoredRecord } from "../graph/model.ts";
import { isInUse, type ParsedRecord, parseRecord } from "../graph/parsed-record.ts";
import { rejections } from "../import/harvest/rejected.ts";
import type { Reader } from "../lookup/reader.ts";
import { unpack } from "../marc/packed.ts";
import type { MarcRecord } from "../marc/record.ts";
import { LinkIndex } from "../projection/link-index.ts";
import type { StoreReader } from "../store/store.ts";
import { type BucketLine, blocksIn } from "./blocks.ts";
import type { Check, CheckedField, Inspection, Remark, Remarks, Watch } from "./checks/check.ts";
import { type Found, findingId } from "./finding.ts";
import { FINDING_KINDS, type FindingKind, KINDS } from "./kinds.ts";
import { loopsFrom } from "./loops.ts";

const BOOKS_LISTED = 5;
const NO_BOOKS = { ids: [], total: 0 };
const CHECKS = FINDING_KINDS.map((kind): [FindingKind, Check] => [kind, KINDS[kind].check]);

export function subjectOf({ kind, id }: RecordRef): string {
  return kind.charAt(0) + id;
}

export function bucketSubject(bucket: string): string {
  return `#${bucket}`;
}

/** Stands for all the records that harvests have rejected. */
export const REJECTIONS_SUBJECT = "R";

export interface Read {
  readonly parsed: ParsedRecord;
  readonly marc: MarcRecord;
}

/** Those that are in use. */
export function readRecords(records: readonly StoredRecord[]): Read[] {
  return records.flatMap((record) => {
    const marc = unpack(record.marc);
    const parsed = parseRecord(record, marc);
    return parsed && isInUse(parsed) ? { parsed, marc } : [];
  });
}

interface Noted {
  readonly kind: FindingKind;
  readonly subject: string;
  readonly source: string | null;
  readonly remark: Remark;
}

/** For one moment of the store. */
export class Inspector {
  /** The subjects that are to be checked again when the answer to a key changes. */
  readonly watches = new Map<string, Set<string>>();
  /** The entities that the access points name, and that have no record. */
  readonly withoutRecord = new Set<string>();
  /** The records under which the loops that were met are listed. */
  readonly inLoops = new Set<string>();
  private readonly noted: Noted[] = [];
  private readonly pending: Promise<unknown>[] = [];
  private readonly store: StoreReader;

  constructor(private readonly reader: Reader) {
    this.store = reader.store;
  }

  async records(records: readonly Read[]): Promise<void> {
    const { reader } = this;
    const verdicts = new Verdicts(reader);
    const citing = records.map(({ parsed }) =>
      citingFieldsIn(parsed).filter(({ use }) => use === (parsed.kind === "AUTHORITY" ? "seeAlso" : "accessPoint")),
    );
    const index = await new LinkIndex(reader).load(
      citing.flat().flatMap(({ mention, record }) => linkKeysOf(mention, record.authoritySource)),
    );
    const inspections = records.map(({ parsed, marc }, position) => {
      const self = { kind: parsed.kind, id: parsed.record.id };
      const watch = this.watchFor(subjectOf(self));
      const fields = (citing[position] ?? []).map(async (citing): Promise<CheckedField> => {
        const linker = new Linker(index, citing.record.authoritySource);
        const link = linker.link(citing.mention);
        const named = citing.group && (link.id ?? linker.accessPoint(citing.mention));
        if (named && (link.id === null || (link.cited !== null && !index.about(named).record)))
          this.withoutRecord.add(named);
        const [verdict, target = null, misfit = null] = await Promise.all([
          verdicts.about({ citing, linker, link, onAsked: watch }),
          link.id === null ? null : reader.entity(link.id),
          link.misfit === undefined ? null : reader.entity(link.misfit),
        ]);
        return { citing, tag: marc.fields[citing.mention.field]?.tag ?? "", linker, link, target, misfit, verdict };
      });
      const run = (checked: CheckedField[]): void => {
        const inspection: Inspection = { parsed, marc, self, fields: checked, reader, watch };
        for (const [kind, check] of CHECKS)
          this.note(kind, subjectOf(self), parsed.record.source, check.inRecord?.(inspection));
      };
      return fields.length > 0 ? Promise.all(fields).then(run) : run([]);
    });
    await Promise.all(inspections);
    await this.settle();
  }

  async entities(ids: readonly string[]): Promise<void> {
    const { reader, store } = this;
    const entities = await store.entities(ids);
    const books = await this.booksCiting(entities.filter(({ usage }) => usage !== null).map(({ id }) => id));
    const loops = await loopsFrom(
      store,
      entities.map(({ id }) => id),
    );
    for (const id of loops.keys()) this.inLoops.add(id);
    for (const entity of entities) {
      const subject = subjectOf({ kind: "AUTHORITY", id: entity.id });
      const watch = this.watchFor(subject);
      const inspection = {
        entity,
        books: books.get(entity.id) ?? NO_BOOKS,
        loops: loops.get(entity.id) ?? [],
        reader,
        watch,
      };
      for (const [kind, check] of CHECKS) this.note(kind, subject, entity.source, check.inEntity?.(inspection));
    }
    await this.settle();
  }

  async buckets(buckets: ReadonlyMap<string, readonly BucketLine[]>): Promise<void> {
    const judged = [...buckets].map(async ([bucket, lines]) => {
      for (const block of await blocksIn(this.reader, lines)) {
        const source = block.members[0]?.view.source ?? null;
        for (const [kind, check] of CHECKS) this.note(kind, bucketSubject(bucket), source, check.inBlock?.(block));
      }
    });
    await Promise.all(judged);
    await this.settle();
  }

  async harvests(): Promise<void> {
    for (const rejection of (await rejections(this.store)).values())
      for (const [kind, check] of CHECKS)
        this.note(kind, REJECTIONS_SUBJECT, rejection.source, check.inRejection?.(rejection));
  }

  /** All that has been found, a subject's remarks on the same facts once for each of their fields. */
  async found(): Promise<Found[]> {
    const counted = ({ subject, remark }: Noted): string[] =>
      remark.affects !== undefined
        ? []
        : remark.records
            .filter(
              (record) => record.kind === "AUTHORITY" && (subject.startsWith("#") || subjectOf(record) === subject),
            )
            .map(({ id }) => id);
    const books = await this.booksCiting(unique(this.noted.flatMap(counted)));
    return this.noted.map((noted) => {
      const { kind, subject, source, remark } = noted;
      const cited = counted(noted).reduce((sum, id) => sum + (books.get(id)?.total ?? 0), 0);
      const own = subject.startsWith("B") ? 1 : remark.records.length;
      return { id: findingId(kind, remark), kind, subject, source, affects: remark.affects ?? own + cited, remark };
    });
  }

  private async booksCiting(ids: readonly string[]): Promise<Map<string, { ids: readonly string[]; total: number }>> {
    const cited = ids.length > 0 ? await this.store.cited(ids) : [];
    const pages = await this.store.citing(
      cited.map((id) => ({ authorities: [id], records: [], after: "", limit: BOOKS_LISTED })),
    );
    return new Map(cited.map((id, index) => [id, pages[index] ?? NO_BOOKS]));
  }

  private note(kind: FindingKind, subject: string, source: string | null, remarks: Remarks = []): void {
    for (const remark of remarks) {
      if (!(remark instanceof Promise)) this.noted.push({ kind, subject, source, remark });
      else {
        const noting = remark.then((found) => this.note(kind, subject, source, [found].flat()));
        // A store that fails would otherwise end the process, before `settle` comes to hear of it.
        noting.catch(() => undefined);
        this.pending.push(noting);
      }
    }
  }

  private async settle(): Promise<void> {
    await Promise.all(this.pending.splice(0));
  }

  private watchFor(subject: string): Watch {
    return (keys) => {
      for (const key of keys) this.watches.set(key, (this.watches.get(key) ?? new Set()).add(subject));
    };
  }
}
