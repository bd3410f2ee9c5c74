// A catalogue that was loaded without its authority source finds none of its names, and would get a twin of each.

import { groupBy, inPages, unique } from "../collections.ts";
import type { RecordKind } from "../dialects/model/codes.ts";
import { filesIn } from "../graph/ids.ts";
import { canLink } from "../graph/linker.ts";
import { isLive } from "../graph/model.ts";
import { matchKey } from "../headings/match-key.ts";
import { practiceOf } from "../import/source-practice.ts";
import type { StoreReader } from "../store/store.ts";
import type { NameInUse } from "./model.ts";

const READ_AT_ONCE = 2_000;

/** The names that are headings in an authority file which no catalogue points into, each with that file's source. */
export async function inUnusedFiles(
  store: StoreReader,
  names: readonly NameInUse[],
): Promise<Map<NameInUse, string | null>> {
  const { holdings } = await store.state();
  const sourcesOf = (wanted: RecordKind): (string | null)[] =>
    holdings.flatMap(({ kind, source }) => (kind === wanted ? [source] : []));
  const practices = await Promise.all(sourcesOf("BIBLIOGRAPHIC").map((source) => practiceOf(store, source)));
  const unused = sourcesOf("AUTHORITY").filter((source) =>
    practices.every(
      ({ authoritySource }) => authoritySource === undefined || !filesIn(authoritySource).includes(source),
    ),
  );
  const found = new Map<NameInUse, string | null>();
  for await (const page of inPages(unused.length > 0 ? names : [], READ_AT_ONCE)) {
    const holders = groupBy(
      await store.names(unique(page.map(({ heading }) => matchKey(heading.text)))),
      ({ key }) => key,
    );
    for (const name of page) {
      const holder = holders
        .get(matchKey(name.heading.text))
        ?.find(
          (held) => canLink(held) && isLive(held.status) && held.source !== name.source && unused.includes(held.source),
        );
      if (holder) found.set(name, holder.source);
    }
  }
  return found;
}
