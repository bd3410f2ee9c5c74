// The authority records in use that meet a criterion, best first.
import { setImmediate as pause } from "node:timers/promises";
import { byId, compareText, inPages, isPresent, unique } from "../../collections.ts";
import { toFilter } from "../../graph/filter.ts";
import { qualify } from "../../graph/ids.ts";
import { type Entity, hasLiveRecord } from "../../graph/model.ts";
import { ALL_TYPES } from "../../headings/entity-types.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { feedPages } from "../feed.ts";
import type { Reader } from "../reader.ts";
import { leadsTo } from "../resolve/leads-to.ts";
import { holdersOf } from "../resolve/with-identifiers.ts";
import { byName } from "./by-name.ts";
import { type Criterion, type Found, IN_USE } from "./criterion.ts";

const RECORDS_AT_ONCE = 1_000;

type Hits = ReadonlyMap<string, Found>;
type Period = Extract<Criterion, { kind: "changed" }>;

/** One search. It works out each criterion once. */
export class Selection {
  private read = 0;
  private readonly known = new Map<Criterion, Hits>();

  /** It refuses to read more than `mostRead` names and records, since a list that was cut off would make `not` wrong. */
  constructor(
    private readonly reader: Reader,
    private readonly mostRead: number,
  ) {}

  /** The order depends on the records alone, so it is the same from one page to the next. */
  async listed(criterion: Criterion): Promise<Found[]> {
    return [...(await this.hits(criterion)).values()].sort((a, b) => compare(a, b) || compareText(a.id, b.id));
  }

  async hits(criterion: Criterion): Promise<Hits> {
    const hits = this.known.get(criterion) ?? best(await this.find(criterion));
    this.known.set(criterion, hits);
    return hits;
  }

  private async find(criterion: Criterion): Promise<Iterable<Found>> {
    const { reader } = this;
    switch (criterion.kind) {
      case "name":
        return byName(reader, criterion, async (clauses, filter) => {
          await pause();
          return this.counted(
            await reader.store.namesWithWords([{ clauses, limit: this.mostRead - this.read + 1 }], filter),
          );
        });
      case "id":
        return (await withId(reader, criterion.text.trim())).map(toFound);
      case "identifier": {
        const holders = await holdersOf(reader, { scheme: null, value: criterion.text.trim() }, ALL_TYPES);
        return holders.flatMap(({ authority }) => (hasLiveRecord(authority.status) ? toFound(authority) : []));
      }
      case "changed":
        return this.changedIn(criterion);
      case "or":
        return [...(await this.hits(criterion.left)).values(), ...(await this.hits(criterion.right)).values()];
      default: {
        const { kind, left, right } = criterion;
        const [first, second] = kind === "and" && left.kind === "changed" ? [right, left] : [left, right];
        const hits = [...(await this.hits(first)).values()];
        // Most of the file may have changed in a period, so only the records that are in question are asked.
        const others = second.kind === "changed" ? await this.changedAmong(hits, second) : await this.hits(second);
        if (kind === "not") return hits.filter(({ id }) => !others.has(id));
        return hits.flatMap((hit) => {
          const other = others.get(hit.id);
          return other ? { ...hit, rank: hit.rank + other.rank } : [];
        });
      }
    }
  }

  /** In order of time. */
  private async changedIn({ from, before }: Period): Promise<Found[]> {
    const { store } = this.reader;
    const found: Found[] = [];
    for await (const page of feedPages(store, { kind: "AUTHORITY", since: from })) {
      const records = this.counted(page.filter(({ changedAt }) => before === null || changedAt < before));
      const entities = byId(await store.entities(records.map(({ id }) => id)));
      for (const { id, changedAt } of records) {
        const entity = entities.get(id);
        if (entity && hasLiveRecord(entity.status)) found.push({ id, type: entity.type, rank: 0, filing: changedAt });
      }
      if (records.length < page.length) break;
    }
    return found;
  }

  private async changedAmong(hits: readonly Found[], { from, before }: Period): Promise<Map<string, { rank: number }>> {
    const changed = new Map<string, { rank: number }>();
    for await (const ids of inPages(this.counted(hits.map(({ id }) => id)), RECORDS_AT_ONCE)) {
      for (const { id, changedAt } of await this.reader.store.records("AUTHORITY", ids))
        if (changedAt >= from && (before === null || changedAt < before)) changed.set(id, { rank: 0 });
      await pause();
    }
    return changed;
  }

  private counted<T>(rows: T[]): T[] {
    this.read += rows.length;
    if (this.read > this.mostRead)
      throw new UserError("LIMIT_EXCEEDED", say("search-too-broad", { limit: this.mostRead }));
    return rows;
  }
}

/** By its id, or by its number in any source. A merged record's leads to the survivor. */
async function withId(reader: Reader, text: string): Promise<Entity[]> {
  const sources = unique([null, ...(await reader.state()).holdings.map(({ source }) => source)]);
  const views = await Promise.all(sources.map((source) => reader.authority(qualify(source, text))));
  const filter = toFilter({ types: ALL_TYPES, statuses: IN_USE });
  return (await Promise.all(views.filter(isPresent).map(({ id }) => leadsTo(reader, id, filter)))).flat();
}

function toFound({ id, type }: Pick<Entity, "id" | "type">): Found {
  return { id, type, rank: 0, filing: "" };
}

function compare(a: Found, b: Found): number {
  return a.rank - b.rank || compareText(a.filing, b.filing);
}

function best(all: Iterable<Found>): Hits {
  const hits = new Map<string, Found>();
  for (const found of all) {
    const other = hits.get(found.id);
    if (!other || compare(found, other) < 0) hits.set(found.id, found);
  }
  return hits;
}
