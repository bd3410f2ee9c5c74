import { groupBy, unique } from "../../collections.ts";
import { parseAuthority } from "../../graph/parsed-record.ts";
import { earlierVersions } from "../../history/versions.ts";
import { Reader } from "../../lookup/reader.ts";
import type { StoreReader, Transaction } from "../../store/store.ts";
import { type BucketLine, bucketLines, bucketOf, idOfLine } from "../blocks.ts";
import { bucketSubject, Inspector, REJECTIONS_SUBJECT, readRecords, subjectOf } from "../inspect.ts";
import { outcomeOf } from "./keep.ts";
import type { Piece, Setting } from "./piece.ts";
import { BUCKETS } from "./standing.ts";

/** The subjects that a change has touched. */
export class Due {
  private readonly subjects = new Set<string>();

  get size(): number {
    return this.subjects.size;
  }

  add(subjects: Iterable<string>): void {
    for (const subject of subjects) this.subjects.add(subject);
  }

  /** `news` have come in the same transaction. */
  async next({ store, keeper, size }: Setting, news: readonly string[]): Promise<Piece & { readonly isLast: boolean }> {
    const some = new Set<string>();
    for (const list of [this.subjects, news])
      for (const subject of list)
        if (some.size < size) some.add(subject);
        else break;
    const sorts = groupBy(some, (subject) => subject.charAt(0));
    const idsOf = (sort: string): string[] => (sorts.get(sort) ?? []).map((subject) => subject.slice(1));
    const [authorities, books] = [idsOf("A"), idsOf("B")];

    const inspector = new Inspector(new Reader(store));
    await inspector.records(
      readRecords([
        ...(await store.records("AUTHORITY", authorities)),
        ...(await store.records("BIBLIOGRAPHIC", books)),
      ]),
    );
    await inspector.entities(authorities);
    // A new loop is listed under a record that need not have changed.
    const inLoops = [...inspector.inLoops].filter((id) => !some.has(subjectOf({ kind: "AUTHORITY", id })));
    await inspector.records(readRecords(await store.records("AUTHORITY", inLoops)));
    await inspector.entities(inLoops);
    const buckets = await refill(store, keeper, idsOf(NAMES));
    await inspector.buckets(buckets);
    if (some.has(REJECTIONS_SUBJECT)) await inspector.harvests();
    return {
      outcome: await outcomeOf(store, inspector),
      subjects: [
        ...some,
        ...inLoops.map((id) => subjectOf({ kind: "AUTHORITY", id })),
        ...[...buckets.keys()].map(bucketSubject),
      ],
      size: some.size,
      isLast:
        news.every((subject) => some.has(subject)) &&
        this.subjects.size <= size &&
        [...this.subjects].every((subject) => some.has(subject)),
      onCommit: () => {
        for (const subject of some) this.subjects.delete(subject);
      },
    };
  }
}

/** Stands for the blocks of an entity's record. */
const NAMES = "N";

export function namesSubject(id: string): string {
  return NAMES + id;
}

/** Takes the records out of the buckets of all their versions, and puts them into those of the present one. */
async function refill(
  store: StoreReader,
  keeper: Transaction,
  ids: readonly string[],
): Promise<Map<string, readonly BucketLine[]>> {
  const records = await store.records("AUTHORITY", ids);
  const linesOf = (record: (typeof records)[number]): BucketLine[] => {
    const own = parseAuthority(record);
    return own ? bucketLines(own) : [];
  };
  const present = groupBy(records.flatMap(linesOf), bucketOf);
  const past = [...(await earlierVersions(store, records)).values()].flat().flatMap(linesOf);
  const names = unique([...present.keys(), ...past.map(bucketOf)]);
  const stored = await BUCKETS.getAll(keeper, names);
  const own = new Set(ids);
  const buckets = new Map(
    names.map((bucket) => {
      const others = (stored.get(bucket) ?? []).filter((line) => !own.has(idOfLine(line)));
      return [bucket, [...others, ...(present.get(bucket) ?? [])]];
    }),
  );
  await BUCKETS.setAll(keeper, buckets);
  return buckets;
}
