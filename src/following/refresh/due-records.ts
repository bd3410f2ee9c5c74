// Reads the change feed, and lists the records whose fields may have gone out of date.
import { nameLinkKey } from "../../graph/link-keys.ts";
import type { RecordRef, StoredRecord } from "../../graph/model.ts";
import { fromWatch, parallelKey, relatedFormKey, watchKey } from "../../graph/postings.ts";
import { earlierVersions } from "../../history/versions.ts";
import type { ScratchList } from "../../io/scratch/list.ts";
import { feedPages, isDeleted, justAfter } from "../../lookup/feed.ts";
import type { StoreState } from "../../store/state.ts";
import type { StoreReader } from "../../store/store.ts";
import { concernsFields, keysLeadingTo, recordsAsking } from "./concerned.ts";
import type { FormerNames } from "./former-names.ts";

const ALL = 2 ** 31 - 1;

export class DueRecords {
  /** The records that have been deleted, replaced or split since. */
  readonly retired: string[] = [];

  constructor(
    private readonly store: StoreReader,
    private readonly list: ScratchList<RecordRef>,
    private readonly formerNames: FormerNames,
  ) {}

  add(records: readonly RecordRef[]): void {
    for (const { kind, id } of records) this.list.add(`${kind}\t${id}`, { kind, id });
  }

  /** Without `last`, every record is due. */
  async since(last: Pick<StoreState, "revision" | "changedAt"> | undefined, onPage: () => unknown): Promise<void> {
    const since = last && justAfter(last.changedAt);
    for (const kind of ["AUTHORITY", "BIBLIOGRAPHIC"] as const) {
      for await (const page of feedPages(this.store, { kind, since })) {
        this.add(page);
        if (kind === "AUTHORITY") await this.follow(page, last?.revision);
        await onPage();
      }
    }
  }

  private async follow(records: readonly StoredRecord[], revision: number | undefined): Promise<void> {
    const earlier = await earlierVersions(this.store, records);
    const [changed, lostKeys]: [StoredRecord[], string[]] = [[], []];
    for (const record of records) {
      const all = earlier.get(record.id) ?? [];
      lostKeys.push(...this.formerNames.note(record, all, revision ?? 0));
      const recent = all.filter(({ until }) => until > (revision ?? 0));
      if (recent.some((version) => !isDeleted(version)) && isDeleted(record)) this.retired.push(record.id);
      if (revision === undefined) continue;
      const isNew = (recent[0]?.revision ?? Infinity) > revision;
      if (isNew || concernsFields([...recent, record])) changed.push(...recent, record);
    }
    if (changed.length > 0) await this.addCiting(changed, lostKeys);
  }

  private async addCiting(changed: readonly StoredRecord[], lostKeys: readonly string[]): Promise<void> {
    const { store } = this;
    const linkKeys = await keysLeadingTo(store, changed);
    this.add(await recordsAsking(store, linkKeys));
    const subjects = (prefix: string): string[] =>
      linkKeys.flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
    const inPostings = async (kind: RecordRef["kind"], keys: readonly string[]): Promise<void> =>
      this.add((await store.postings([...new Set(keys)])).map(({ value }) => ({ kind, id: value })));
    await inPostings("AUTHORITY", subjects("id:").map(parallelKey));
    await inPostings("BIBLIOGRAPHIC", subjects("name:").map(relatedFormKey));

    const lowerBodies = (await store.postings([...new Set(lostKeys)].map((key) => watchKey(nameLinkKey(key)))))
      .map((posting) => fromWatch(posting).dependent)
      .flatMap(({ kind, id }) => (kind === "ENTITY" ? id : []));
    const [citing] = await store.citing([{ authorities: lowerBodies, records: [], after: "", limit: ALL }]);
    this.add((citing?.ids ?? []).map((id) => ({ kind: "BIBLIOGRAPHIC", id })));
  }
}
