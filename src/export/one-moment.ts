import { groupBy } from "../collections.ts";
import type { RecordKind } from "../dialects/codes.ts";
import { versionAt } from "../lookup/history.ts";
import type { LoggedVersion } from "../store/log.ts";
import type { Store } from "../store/store.ts";

const PAGE_SIZE = 1_000;

/**
 * Every record of a kind as it was at a revision, in order of id, while others go on writing. One that has been
 * written since is taken from the log, which has every version that was ever replaced.
 */
export async function* recordsAt(store: Store, kind: RecordKind, revision: number): AsyncGenerator<LoggedVersion[]> {
  for (let after: string | undefined = ""; after !== undefined; ) {
    const start: string = after;
    const { page, logged } = await store.atRest(async (reader) => {
      const page = await reader.recordsAfter(kind, start, PAGE_SIZE);
      const newer = page.filter((record) => record.revision > revision).map(({ id }) => id);
      return { page, logged: groupBy(await reader.logged(kind, newer), (row) => row.after.id) };
    });
    yield page.flatMap((record) =>
      record.revision <= revision ? [record] : (versionAt(logged.get(record.id) ?? [], revision) ?? []),
    );
    after = page.length < PAGE_SIZE ? undefined : page.at(-1)?.id;
  }
}
