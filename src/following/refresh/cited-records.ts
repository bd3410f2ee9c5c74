import DataLoader from "dataloader";
import { only, remembered, unique, uniqueBy } from "../../collections.ts";
import { DIALECTS } from "../../dialects/dialects.ts";
import { type Form, formIn } from "../../dialects/writing/wording.ts";
import { headingForms } from "../../editing/fields/target.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { localNumber } from "../../graph/ids.ts";
import { hasLiveRecord, isLive, type RecordContent, type StoredRecord } from "../../graph/model.ts";
import { type ParsedAuthority, parseAuthority } from "../../graph/parsed-record.ts";
import { aliasKey, fromAlias } from "../../graph/postings.ts";
import type { Heading } from "../../headings/heading.ts";
import type { EarlierVersion } from "../../history/versions.ts";
import { earlierVersions } from "../../history/versions.ts";
import { agencyOf } from "../../identifiers/numbers.ts";
import type { Reader } from "../../lookup/reader.ts";
import { unpack } from "../../marc/packed.ts";
import type { DataField } from "../../marc/record.ts";

/** An authority record with as much of its past as tells whether a field is up to date. */
export interface CitedRecord {
  readonly view: AuthorityView;
  readonly own: ParsedAuthority;
  /** The headings that it has had in this store, and has no longer. */
  readonly former: readonly Form[];
  readonly becameUndifferentiated: boolean;
  /** Those that it has had while it was undifferentiated. */
  readonly sharedHeadings: readonly Heading[];
  /** The one other live record that lists its number as a cancelled one, although it is still live itself. */
  readonly supersededBy: AuthorityView | null;
}

/** Reads each record once, and those that are asked for together in one go. */
export class CitedRecords {
  private readonly known = new Map<string, Promise<CitedRecord | null>>();
  private readonly pasts: DataLoader<StoredRecord, EarlierVersion[]>;

  constructor(private readonly reader: Reader) {
    this.pasts = new DataLoader(async (records) => {
      const versions = await earlierVersions(reader.store, records);
      return records.map(({ id }) => versions.get(id) ?? []);
    });
  }

  /** Null for an id that has no record. */
  get(id: string): Promise<CitedRecord | null> {
    const found = this.known.get(id) ?? this.read(id);
    this.known.set(id, found);
    return found;
  }

  private async read(id: string): Promise<CitedRecord | null> {
    const view = await this.reader.view(id);
    const own = view?.own;
    if (!view || !own || own.record.creationUndone) return null;
    const [versions, supersededBy] = await Promise.all([
      own.record.version > 1 ? this.pasts.load(own.record) : [],
      isLive(view.status) ? this.superseding(own) : null,
    ]);
    const past = versions.flatMap((version) => parseAuthority(version) ?? []);
    const wordingOf = ({ written }: Form): string => JSON.stringify(written).normalize("NFC");
    const present = past.length > 0 ? presentForms(own).map(wordingOf) : [];
    return {
      view,
      own,
      former: uniqueBy(past.flatMap(presentForms), wordingOf).filter((form) => !present.includes(wordingOf(form))),
      becameUndifferentiated:
        own.data.limits.undifferentiated === true && past.some(({ data }) => !data.limits.undifferentiated),
      sharedHeadings: [...past, own].flatMap(({ data }) => (data.limits.undifferentiated ? data.headings : [])),
      supersededBy,
    };
  }

  /** LC and IdRef send only the survivor of a merge. */
  private async superseding({ record, data, aliases, cancelled }: ParsedAuthority): Promise<AuthorityView | null> {
    // That another record disowns an ISNI or a VIAF number of this one says nothing of a merge.
    const numbers = aliases.filter((alias) =>
      ["", ...(data.limits.agencies ?? [])].includes(agencyOf(localNumber(alias, record.source))),
    );
    const claims = (await this.reader.postings([record.id, ...numbers].map(aliasKey))).map(fromAlias);
    const ids = unique(
      claims.filter((claim) => claim.cancelled && claim.record !== record.id).map((claim) => claim.record),
    );
    if (ids.length === 0) return null;
    const heir = only((await this.reader.views(ids)).filter(({ status }) => hasLiveRecord(status)));
    const isMutual = [heir?.id, ...(heir?.own?.aliases ?? [])].some((number) => cancelled.includes(number ?? ""));
    return heir && heir.type === data.type && !isMutual ? heir : null;
  }
}

export const presentForms = remembered((own: ParsedAuthority<RecordContent>): readonly Form[] =>
  headingForms(own, unpack(own.record.marc)),
);

export const variantForms = remembered(({ record, data }: ParsedAuthority): readonly Form[] => {
  const [{ headings }, { fields }] = [DIALECTS[record.dialect].editor, unpack(record.marc)];
  return data.variants.map(({ field }) => formIn(headings, fields[field] as DataField, "AUTHORITY"));
});

/** Without the variants that only bibliographic records give, which may come from the very field that is judged. */
export function recordedForms({ data }: ParsedAuthority): Heading[] {
  return [...data.headings, ...data.parallels, ...data.variants.map(({ heading }) => heading)];
}
