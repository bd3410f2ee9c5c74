// The lists of hits. A client that is set up as Koha is repeats its query for every record, so they are kept.
import { LRUCache } from "lru-cache";
import { inPages } from "../../collections.ts";
import type { DialectName } from "../../dialects/model/codes.ts";
import { isNameType } from "../../headings/entity-types.ts";
import { Reader } from "../../lookup/reader.ts";
import type { Found } from "../../lookup/select/criterion.ts";
import { Selection } from "../../lookup/select/selection.ts";
import { UserError } from "../../messages/errors.ts";
import { checkProjected } from "../../projection/projected.ts";
import type { Store } from "../../store/store.ts";
import { type Reading, readQuery } from "./criteria.ts";
import { SRU_LIMITS } from "./limits.ts";

const KEPT = { max: 200, maxSize: 500_000 };
/** Searches that read more than this take turns, or many at once could use up the memory. */
const NARROW_SEARCH = 5_000;
const RECORDS_AT_ONCE = 1_000;

export class Results {
  private readonly kept = new LRUCache<string, readonly string[]>({
    ...KEPT,
    sizeCalculation: (ids) => ids.length + 1,
  });
  private lastBroad: Promise<unknown> = Promise.resolve();

  constructor(private readonly store: Store) {}

  /** The ids, and a reader that may have their records at hand. A list holds until the next commit. */
  async of(query: string, dialect: DialectName | null): Promise<{ ids: readonly string[]; reader: Reader }> {
    const reading = readQuery(query);
    const { identity, revision } = checkProjected(await this.store.settledState());
    const reader = new Reader(this.store);
    const key = [identity, revision, dialect, query].join("\t");
    const within = async (mostRead: number): Promise<readonly string[]> => {
      const ids = this.kept.get(key) ?? (await this.listed(new Selection(reader, mostRead), reading, dialect));
      this.kept.set(key, ids);
      return ids;
    };
    const ids = await within(NARROW_SEARCH).catch((error: unknown) => {
      if (!(error instanceof UserError && error.code === "LIMIT_EXCEEDED")) throw error;
      const inTurn = this.lastBroad.then(() => within(SRU_LIMITS.read));
      this.lastBroad = inTurn.catch(() => undefined);
      return inTurn;
    });
    return { ids, reader };
  }

  private async listed(
    selection: Selection,
    { criterion, guesses }: Reading,
    dialect: DialectName | null,
  ): Promise<string[]> {
    for (const guess of guesses) if ((await selection.hits(guess.criterion)).size === 0) throw guess.diagnostic;
    const hits = await selection.listed(criterion);
    const lacking = dialect ? await this.notIn(dialect, hits) : new Set();
    return hits.map(({ id }) => id).filter((id) => !lacking.has(id));
  }

  /** Only names are converted, so a topic or a title is to be had in its own dialect alone. */
  private async notIn(dialect: DialectName, hits: readonly Found[]): Promise<Set<string>> {
    const lacking = new Set<string>();
    for await (const ids of inPages(
      hits.filter(({ type }) => !isNameType(type)).map(({ id }) => id),
      RECORDS_AT_ONCE,
    ))
      for (const record of await this.store.records("AUTHORITY", ids))
        if (record.dialect !== dialect) lacking.add(record.id);
    return lacking;
  }
}
