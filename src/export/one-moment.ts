import { groupBy } from "../collections.ts";
import type { RecordKind } from "../dialects/model/codes.ts";
import type { LoggedVersion } from "../history/steps.ts";
import { asAt } from "../history/versions.ts";
import { ScratchList } from "../io/scratch/list.ts";
import { feedPages } from "../lookup/feed.ts";
import type { StoreState } from "../store/state.ts";
import type { Store } from "../store/store.ts";

const PAGE_SIZE = 1_000;

/** A record must meet all that is given. */
export interface Selection {
  /** The earliest time, as the store writes times. */
  readonly since?: string;
  readonly edited?: boolean;
  readonly ids?: readonly string[];
}

/** The selected records of a kind as they were at a revision, in order of id, while others go on writing. */
export async function* recordsAt(
  store: Store,
  kind: RecordKind,
  { revision }: StoreState,
  { since, edited, ids }: Selection,
): AsyncGenerator<LoggedVersion[]> {
  if (!since && !edited && !ids) return yield* everyRecord(store, kind, revision);
  const wanted = new ScratchList<string>();
  try {
    for (const id of ids ?? []) wanted.add(id, id);
    for await (const page of ids ? [] : feedPages(store, { kind, since, editedOnly: edited }))
      for (const { id } of page) wanted.add(id, id);
    for (const page of wanted.pages(PAGE_SIZE)) {
      const records = await store.atRest(async (reader) => asAt(reader, await reader.records(kind, page), revision));
      const found = groupBy(records, ({ id }) => id);
      yield page
        .flatMap((id) => found.get(id) ?? [])
        .filter((record) => (record.edited || !edited) && (record.changedAt ?? "") >= (since ?? ""));
    }
  } finally {
    wanted.close();
  }
}

async function* everyRecord(store: Store, kind: RecordKind, revision: number): AsyncGenerator<LoggedVersion[]> {
  for (let after: string | undefined = ""; after !== undefined; ) {
    const start: string = after;
    const { page, versions } = await store.atRest(async (reader) => {
      const page = await reader.recordsAfter(kind, start, PAGE_SIZE);
      return { page, versions: await asAt(reader, page, revision) };
    });
    yield versions;
    after = page.length < PAGE_SIZE ? undefined : page.at(-1)?.id;
  }
}
