// One page of a harvest, into the store.
import { Readable } from "node:stream";
import { unique } from "../../collections.ts";
import { DIALECTS } from "../../dialects/dialects.ts";
import { digest } from "../../digest.ts";
import { localNumber, qualify } from "../../graph/ids.ts";
import type { RecordRef, StoredRecord } from "../../graph/model.ts";
import { compact } from "../../identifiers/numbers.ts";
import { isDeleted } from "../../lookup/feed.ts";
import { Reader } from "../../lookup/reader.ts";
import { pack, unpack } from "../../marc/packed.ts";
import { excerpt } from "../../marc/problem.ts";
import { xmlReader } from "../../marc/syntaxes/xml.ts";
import { holdsMarc, XmlSplitter } from "../../marc/syntaxes/xml-splitter.ts";
import type { Message } from "../../messages/message.ts";
import { say } from "../../messages/message.ts";
import type { Notice } from "../../messages/notice.ts";
import type { RecordChange } from "../../projection/change-set.ts";
import { LedgerSection } from "../../store/ledger.ts";
import type { Store, Transaction } from "../../store/store.ts";
import { type ImportCounts, type ImportOptions, importFiles, noCounts } from "../import.ts";
import type { ImportEntry } from "../import-entry.ts";
import type { Rejected } from "./rejected.ts";
import { keepRejected, REJECTIONS } from "./rejected.ts";
import type { Item, Reply } from "./reply.ts";
import { addressKey } from "./repository.ts";

/** A deleted header gives only its identifier. This has the record that each identifier last brought. */
const HARVESTED = new LedgerSection<RecordRef>("harvested");

/** What a repository's items have been like, for one that was deleted before it was ever harvested. */
export interface Habits {
  readonly kinds: readonly RecordRef["kind"][];
  /** Whether an identifier has ever ended otherwise than in its record's number. */
  readonly isOpaque: boolean;
  /** Where the repository is a server of ours: how the identifiers of each of its sources begin. */
  readonly sources?: readonly string[];
}

type ItemNotice = Omit<Notice, "file" | "record" | "place">;

export type HarvestOptions = ImportOptions & { readonly entry: ImportEntry };

export const NO_HABITS: Habits = { kinds: [], isOpaque: false };

const OF_OUR_SERVER = "oai:authority-graph:";

/** What became of a page's items. */
interface Taken {
  readonly brought: Map<Item, RecordRef>;
  readonly rejected: Map<Item, Rejected>;
}

export class PageImport {
  constructor(
    private readonly store: Store,
    private readonly address: string,
    private readonly options: HarvestOptions,
    private readonly counts: ImportCounts,
  ) {}

  /** What a page shows of the repository's items. Nothing of it is stored. */
  async habitsIn({ items, declaration }: Reply): Promise<Habits> {
    const options = { ...this.options, dryRun: true, onNotice: undefined, onRejected: undefined };
    const trial = new PageImport(this.store, this.address, options, noCounts());
    return this.habitsAfter(NO_HABITS, (await trial.importRecords(items, declaration, NO_HABITS)).brought);
  }

  /** `note` commits how far the harvest has come, once all of the page is stored. */
  async run(
    reply: Reply,
    { known, isUpdate }: { readonly known: Habits; readonly isUpdate: boolean },
    note: (transaction: Transaction, habits: Habits, change: number | undefined) => Promise<void>,
  ): Promise<void> {
    const { items } = reply;
    const start = this.counts.read;
    const { brought, rejected } = await this.importRecords(items, reply.declaration, known);
    const habits = this.habitsAfter(known, brought);
    const deletions = items.filter((item) => item.isDeleted);
    const { marked, unknown } = await this.options.entry.write(async (transaction, commit) => {
      await HARVESTED.setAll(transaction, new Map([...brought].map(([item, record]) => [this.keyOf(item), record])));
      const { changes, unknown } = await this.deletions(transaction, deletions, habits);
      await keepRejected(transaction, new Map(items.map((item) => [this.keyOf(item), rejected.get(item) ?? null])));
      const { change } = await commit({ changes, returned: [] });
      await note(transaction, habits, change);
      return { marked: new Set(changes.map(({ after }) => after.kind + after.id)), unknown };
    });
    // A whole list has every item that was ever deleted.
    for (const item of isUpdate ? unknown : []) {
      this.counts.warnings++;
      const problem = { kind: "unknown-deletion", id: null, field: null, message: say("oai-deletion-unknown") };
      this.notify(item, start + items.indexOf(item), { ...problem, severity: "warning" });
    }
    // A header that came with its record has been counted.
    const twice = deletions.flatMap((item) => brought.get(item) ?? []);
    const updated = marked.size - twice.filter(({ kind, id }) => marked.has(kind + id)).length;
    this.counts.read += deletions.length - twice.length;
    this.counts.updated += updated;
    this.counts.unchanged += deletions.length - twice.length - updated;
  }

  /** Anyone may read the history, and an address may carry a key. */
  private get name(): string {
    return new URL(this.address).host;
  }

  private notify({ identifier }: Item, index: number, notice: ItemNotice): void {
    this.options.onNotice?.({ ...notice, file: this.name, record: index + 1, place: excerpt(identifier) });
  }

  private async importRecords(items: readonly Item[], declaration: string, habits: Habits): Promise<Taken> {
    const { counts, options, name } = this;
    const start = counts.read;
    const [brought, rejected] = [new Map<Item, RecordRef>(), new Map<Item, Rejected>()];
    const whole: { item: Item; bytes: string }[] = [];
    const notify = (item: Item, notice: ItemNotice): void => {
      this.notify(item, start + items.indexOf(item), notice);
      if (notice.severity !== "rejected") return;
      const { kind, id, field, message } = notice;
      const bytes = whole.find((one) => one.item === item)?.bytes ?? item.metadata;
      const origin = { repository: name, identifier: item.identifier, source: options.source ?? null };
      rejected.set(item, { kind, id, field, message, ...origin, bytes });
    };
    const reject = (item: Item, kind: string, message: Message): void => {
      counts.read++;
      counts.rejected++;
      notify(item, { severity: "rejected", kind, id: null, field: null, message });
      options.onRejected?.({ bytes: item.metadata, place: item.identifier }, xmlReader);
    };
    const taken = await this.withNumberTaken(items, habits);
    for (const item of items) {
      const [frame, ...more] = holdsMarc(item.metadata) ? new XmlSplitter().push(item.metadata, true) : [];
      if (!frame || frame.damage) {
        if (!item.isDeleted) reject(item, "damaged-record", frame?.damage ?? say("oai-item-not-marc"));
      } else if (taken.includes(item)) reject(item, "id-clash", say("oai-number-taken"));
      // Further records in one item are its holdings.
      else whole.push(...[frame, ...more.filter(({ damage }) => !damage)].map(({ bytes }) => ({ item, bytes })));
    }
    if (whole.length === 0) return { brought, rejected };

    const text = `${declaration}<collection>${whole.map(({ bytes }) => bytes).join("\n")}</collection>`;
    const itemAt = (position: number): Item => (whole[position - 1] ?? whole[0])?.item as Item;
    const imported = await importFiles(
      this.store,
      [{ name, open: () => Readable.from([Buffer.from(text, "latin1")]) }],
      {
        ...options,
        onProgress: undefined,
        onNotice: (notice) => notify(itemAt(notice.record), notice),
        onRecord: (position, record) => brought.set(itemAt(position), brought.get(itemAt(position)) ?? record),
      },
    );
    for (const key of Object.keys(imported) as (keyof ImportCounts)[]) counts[key] += imported[key];
    return { brought, rejected };
  }

  /** A record carries only its bare number, so `nat:1` of a server of ours would take the place of its `town:1`. */
  private async withNumberTaken(items: readonly Item[], { sources = [] }: Habits): Promise<Item[]> {
    const rivals = items.flatMap((item) => {
      const own = sourceOf(item);
      const others = own === undefined ? [] : sources.filter((source) => source !== own);
      return others.map((other) => ({
        item,
        key: this.keyOf({ identifier: other + item.identifier.slice(own?.length) }),
      }));
    });
    const known =
      rivals.length > 0
        ? await HARVESTED.getAll(
            this.store,
            rivals.map(({ key }) => key),
          )
        : null;
    return rivals.flatMap(({ item, key }) => (known?.has(key) ? item : []));
  }

  private habitsAfter({ kinds, isOpaque, sources = [] }: Habits, brought: ReadonlyMap<Item, RecordRef>): Habits {
    const isTelling = ([{ identifier }, { id }]: [Item, RecordRef]): boolean => {
      const [number, ending] = [localNumber(id, this.options.source ?? null), endingOf(identifier)].map(compact);
      return ending === number || (/\D/.test(ending ?? "") && Boolean(number?.endsWith(ending ?? "")));
    };
    return {
      kinds: [...new Set([...kinds, ...[...brought.values()].map(({ kind }) => kind)])],
      isOpaque: isOpaque || ![...brought].every(isTelling),
      sources: unique([...sources, ...[...brought.keys()].flatMap((item) => sourceOf(item) ?? [])]),
    };
  }

  /** `unknown` are the items that may stand for a stored record, which cannot be told. */
  private async deletions(
    transaction: Transaction,
    items: readonly Item[],
    habits: Habits,
  ): Promise<{ changes: RecordChange[]; unknown: Item[] }> {
    const isTelling = !habits.isOpaque && habits.kinds.length < 2;
    const known = await HARVESTED.getAll(
      transaction,
      items.map((item) => this.keyOf(item)),
    );
    const refused = await REJECTIONS.getAll(
      transaction,
      items.map((item) => this.keyOf(item)),
    );
    const reader = new Reader(transaction);
    const find = async (item: Item): Promise<StoredRecord | undefined> => {
      const own = known.get(this.keyOf(item));
      if (own) return (await transaction.records(own.kind, [own.id]))[0];
      // A record that was loaded from a file is found by the end of its identifier, where that is safe.
      // An item that was rejected for its number is a stranger to the record that has that.
      if (!isTelling || refused.get(this.keyOf(item))?.kind === "id-clash") return undefined;
      const id = qualify(this.options.source ?? null, endingOf(item.identifier));
      if (habits.kinds[0] === "BIBLIOGRAPHIC") return (await transaction.records("BIBLIOGRAPHIC", [id]))[0];
      // A cancelled number leads to the record that has survived.
      const found = (await reader.authority(id))?.own;
      return found && !found.cancelled.includes(id) ? found.record : undefined;
    };
    const records = new Map<string, StoredRecord>();
    for (const record of await Promise.all(items.map(find)))
      if (record && !isDeleted(record)) records.set(record.kind + record.id, record);
    const changes = [...records.values()].map((before) => {
      const marc = DIALECTS[before.dialect].editor.markDeleted(unpack(before.marc), []);
      return { before, after: { ...before, marc: pack(marc) }, marc };
    });
    return { changes, unknown: isTelling ? [] : items.filter((item) => !known.has(this.keyOf(item))) };
  }

  private keyOf({ identifier }: Pick<Item, "identifier">): string {
    return digest(JSON.stringify([addressKey(this.address), this.options.source ?? "", identifier]));
  }
}

/** `123` of `oai:example.org:authorities/123`. */
function endingOf(identifier: string): string {
  const ending = identifier.slice(Math.max(identifier.lastIndexOf(":"), identifier.lastIndexOf("/")) + 1);
  return ending.replaceAll("%20", " ");
}

/** `oai:authority-graph:nat:` of `oai:authority-graph:nat:1`. */
function sourceOf({ identifier }: Item): string | undefined {
  return identifier.startsWith(OF_OUR_SERVER) ? identifier.slice(0, identifier.lastIndexOf(":") + 1) : undefined;
}
