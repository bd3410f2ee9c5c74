// A field with no number loses its record when that loses the heading. The log tells which record it had.

import { unique, uniqueBy } from "../../collections.ts";
import type { Mention } from "../../dialects/model/model.ts";
import { citingFieldsIn } from "../../editing/fields/citing-fields.ts";
import { filesIn } from "../../graph/ids.ts";
import { linkKeysOf } from "../../graph/link-keys.ts";
import { Linker } from "../../graph/linker.ts";
import { hasLiveRecord, isLive, type StoredRecord } from "../../graph/model.ts";
import { type ParsedRecord, parseRecord } from "../../graph/parsed-record.ts";
import { inputOf } from "../../graph/projection-input.ts";
import { higherLevels } from "../../headings/build.ts";
import { distinctionOf } from "../../headings/distinctions.ts";
import { matchKeys } from "../../headings/match-key.ts";
import type { EarlierVersion } from "../../history/versions.ts";
import { asAt, earlierVersions } from "../../history/versions.ts";
import type { Reader } from "../../lookup/reader.ts";
import { afterChange, LinkIndex } from "../../projection/link-index.ts";
import { LedgerSection } from "../../store/ledger.ts";
import type { StoreReader, Transaction } from "../../store/store.ts";

/** A record had a heading until this revision. */
interface Loss {
  readonly id: string;
  readonly until: number;
}

/** By match key. It is kept, since an import may bring back a field that has the name. */
const LOSSES = new LedgerSection<Loss[]>("former-name");

export class FormerNames {
  private readonly news = new Map<string, Loss[]>();

  /** Notes the headings that a record has lost. Gives the keys of those that it has lost since `revision`. */
  note(record: StoredRecord, earlier: readonly EarlierVersion[], revision: number): string[] {
    if (earlier.length === 0) return [];
    const headings = [...earlier, record].map((version) =>
      inputOf(version)
        .flatMap(({ names }) => names.filter(({ role, status }) => role === "HEADING" && isLive(status)))
        .flatMap((name) =>
          [name.key, name.shortKey].flatMap((key) =>
            key ? { key, distinction: name.type + distinctionOf(name) } : [],
          ),
        ),
    );
    return earlier.flatMap(({ id, until }, index) => {
      const lost = (headings[index] ?? []).filter((name) =>
        headings[index + 1]?.every((kept) => kept.key !== name.key || kept.distinction !== name.distinction),
      );
      for (const { key } of lost) this.news.set(key, [...(this.news.get(key) ?? []), { id, until }]);
      return until > revision ? lost.map(({ key }) => key) : [];
    });
  }

  async save(transaction: Transaction): Promise<void> {
    await LOSSES.setAll(transaction, await this.losses(transaction, [...this.news.keys()]));
  }

  /** For the fields of some records of one kind. */
  async lookUp(reader: Reader, records: readonly ParsedRecord[]): Promise<FormerLinks> {
    const { store } = reader;
    const isEmpty = this.news.size === 0 && (await LOSSES.first(store, 1)).size === 0;
    const keys = records.map((parsed) => (isEmpty ? [] : keysIn(parsed)));
    const losses = await this.losses(store, unique(keys.flat()));
    const concerned = records.filter((_, index) => keys[index]?.some((key) => losses.has(key)));
    return new FormerLinks(
      reader,
      losses,
      await earlierVersions(
        store,
        concerned.map(({ record }) => record),
      ),
    );
  }

  private async losses(store: StoreReader, keys: readonly string[]): Promise<Map<string, Loss[]>> {
    const found = await LOSSES.getAll(store, keys);
    for (const key of keys) {
      const all = [...(found.get(key) ?? []), ...(this.news.get(key) ?? [])];
      if (all.length > 0)
        found.set(
          key,
          uniqueBy(all, ({ id, until }) => `${until} ${id}`),
        );
    }
    return found;
  }
}

export class FormerLinks {
  private readonly indexes = new Map<string, Promise<LinkIndex>>();

  constructor(
    private readonly reader: Reader,
    private readonly losses: ReadonlyMap<string, readonly Loss[]>,
    private readonly earlier: ReadonlyMap<string, readonly EarlierVersion[]>,
  ) {}

  hasLost({ heading }: Mention): boolean {
    return this.losses.size > 0 && matchKeys(heading).some((key) => this.losses.has(key));
  }

  /** The record that the name in this record's field led to, until that lost it as its heading. */
  async recordOf(holder: StoredRecord, mention: Mention): Promise<string | undefined> {
    const keys = matchKeys(mention.heading);
    const losses = keys.flatMap((key) => this.losses.get(key) ?? []).sort((a, b) => a.until - b.until);
    const versions = [...(this.earlier.get(holder.id) ?? []), holder];
    const hasName = (version: StoredRecord): boolean => {
      const parsed = parseRecord(version);
      return parsed !== null && keysIn(parsed).some((key) => keys.includes(key));
    };
    const isTaken = (await this.reader.names(keys)).some(
      ({ role, status, source }) =>
        role === "HEADING" && hasLiveRecord(status) && filesIn(holder.authoritySource).includes(source),
    );
    for (const { id, until } of losses) {
      const then = versions.findLastIndex(({ revision }) => revision < until);
      // Where another record has the heading now, a name that was typed into the field since means that one.
      const isSameField = !isTaken || versions[then]?.marc === holder.marc;
      if (then < 0 || !versions.slice(then, isSameField ? then + 1 : undefined).every(hasName)) continue;
      const linker = new Linker(await this.indexBefore(until, holder, mention, losses), holder.authoritySource);
      if (linker.link(mention).id === id) return id;
    }
    return undefined;
  }

  /** Linking as it was just before a revision, as far as this name goes. */
  private indexBefore(
    until: number,
    holder: StoredRecord,
    mention: Mention,
    losses: readonly Loss[],
  ): Promise<LinkIndex> {
    const { store } = this.reader;
    const linkKeys = linkKeysOf(mention, holder.authoritySource);
    const build = async (): Promise<LinkIndex> => {
      const holders = (await this.reader.names(matchKeys(mention.heading))).map(({ authority }) => authority);
      const present = await store.records("AUTHORITY", unique([...holders, ...losses.map(({ id }) => id)]));
      const then = await asAt(store, present, until - 1);
      return new LinkIndex(afterChange(store, present.flatMap(inputOf), then.flatMap(inputOf))).load(linkKeys);
    };
    const key = JSON.stringify([until, linkKeys]);
    const index = this.indexes.get(key) ?? build();
    this.indexes.set(key, index);
    return index;
  }
}

/**
 * The keys of the names that a record gives without a number, and of those that such a name begins with. Among several
 * files a name counts beside a number too, since it tells whose `$3 5` is meant.
 */
function keysIn(parsed: ParsedRecord): string[] {
  const mentions = citingFieldsIn(parsed).map(({ mention }) => mention);
  const hasOneFile = filesIn(parsed.record.authoritySource).length === 1;
  return [...mentions.filter(({ numbers }) => numbers.length === 0 || !hasOneFile), ...parsed.data.elements]
    .flatMap(({ heading }) => [heading, ...higherLevels(heading)])
    .flatMap(matchKeys);
}
