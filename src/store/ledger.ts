// What a store keeps beside its records and their graph: people's decisions, and how far each reader of the feed has come.
// It outlasts a reindex, and a store does not look into it.

export interface LedgerEntry {
  readonly key: string;
  /** Any JSON. */
  readonly value: string;
}

/** Asks for the rows whose key begins with `prefix` and comes after `after`, in order of key. */
export interface RangeQuery {
  readonly prefix: string;
  readonly after?: string;
  readonly limit: number;
}

/** The bounds of a range, neither of them in it. A prefix ends in a tab, and a line feed is the next character. */
export function boundsOf({ prefix, after = "", limit }: RangeQuery): { start: string; end: string; limit: number } {
  return { start: after.startsWith(prefix) ? after : prefix, end: `${prefix.slice(0, -1)}\n`, limit };
}

export interface LedgerReader {
  ledgerEntries(keys: readonly string[]): Promise<LedgerEntry[]>;
  ledgerRange(query: RangeQuery): Promise<LedgerEntry[]>;
}

export interface LedgerWriter extends LedgerReader {
  /** Each key comes once. Null removes its entry. */
  writeLedger(entries: readonly (readonly [key: string, value: string | null])[]): Promise<void>;
}

/** Every section. A backup has what is `kept`, and what is `derived` is worked out again from the records. */
const SECTIONS = {
  dismissal: "kept",
  decision: "kept",
  refresh: "kept",
  "former-name": "kept",
  harvest: "kept",
  harvested: "kept",
  "harvest-change": "kept",
  rejected: "kept",
  "rejected-bytes": "kept",
  "rejected-changed": "kept",
  created: "kept",
  "created-by": "kept",
  returned: "kept",
  undone: "kept",
  undoes: "kept",
  "rest-of-edit": "kept",
  findings: "derived",
  "findings-bucket": "derived",
  "findings-watch": "derived",
  proposed: "derived",
} as const;

export const KEPT_PREFIXES = Object.entries(SECTIONS).flatMap(([name, sort]) => (sort === "kept" ? `${name}\t` : []));

const CLEARED_AT_ONCE = 2_000;

/** The entries of one kind, with their values' type. */
export class LedgerSection<Value> {
  private readonly prefix: string;

  constructor(name: keyof typeof SECTIONS) {
    this.prefix = `${name}\t`;
  }

  async get(store: LedgerReader, key = ""): Promise<Value | undefined> {
    return (await this.getAll(store, [key])).get(key);
  }

  async getAll(store: LedgerReader, keys: Iterable<string>): Promise<Map<string, Value>> {
    return this.parsed(await store.ledgerEntries([...new Set(keys)].map((key) => this.prefix + key)));
  }

  /** In order of key. */
  async first(store: LedgerReader, limit: number): Promise<Map<string, Value>> {
    return this.parsed(await store.ledgerRange({ prefix: this.prefix, limit }));
  }

  /** The entries whose keys begin with `part` and a tab, by the rest of their keys and in that order. */
  async under(store: LedgerReader, part: string, limit: number, after = ""): Promise<Map<string, Value>> {
    const prefix = `${this.prefix}${part}\t`;
    return this.parsed(await store.ledgerRange({ prefix, after: prefix + after, limit }), prefix);
  }

  /** The keys that begin with `part` and a tab, without those, a page at a time. */
  async *keysUnder(store: LedgerReader, part: string, limit: number): AsyncGenerator<string[]> {
    const prefix = `${this.prefix}${part}\t`;
    for (let after: string | undefined = ""; after !== undefined; ) {
      const entries = await store.ledgerRange({ prefix, after, limit });
      yield entries.map(({ key }) => key.slice(prefix.length));
      after = entries[limit - 1]?.key;
    }
  }

  set(store: LedgerWriter, value: Value | null, key = ""): Promise<void> {
    return this.setAll(store, new Map([[key, value]]));
  }

  setAll(store: LedgerWriter, values: ReadonlyMap<string, Value | null>): Promise<void> {
    return store.writeLedger(
      [...values].map(([key, value]) => [this.prefix + key, value === null ? null : JSON.stringify(value)]),
    );
  }

  /** Removes some or all. True once none is left. */
  async clear(store: LedgerWriter): Promise<boolean> {
    const entries = await store.ledgerRange({ prefix: this.prefix, limit: CLEARED_AT_ONCE });
    await store.writeLedger(entries.map(({ key }) => [key, null]));
    return entries.length < CLEARED_AT_ONCE;
  }

  private parsed(entries: readonly LedgerEntry[], prefix = this.prefix): Map<string, Value> {
    return new Map(entries.map(({ key, value }) => [key.slice(prefix.length), JSON.parse(value) as Value]));
  }
}

/** A number as a part of a key, so that keys are in its order. */
export function sortable(number: number): string {
  return String(number).padStart(String(Number.MAX_SAFE_INTEGER).length, "0");
}
