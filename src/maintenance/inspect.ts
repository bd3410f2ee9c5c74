import { byId, groupBy, isPresent, unique } from "../collections.ts";
import type { Mention } from "../dialects/model.ts";
import { type Described, describe } from "../graph/describe.ts";
import { citedIds, Linker, questionsOf } from "../graph/linker.ts";
import { isLive } from "../graph/model.ts";
import { matchKeys } from "../headings/match-key.ts";
import { Catalogue } from "../lookup/catalogue.ts";
import { Directory } from "../lookup/directory.ts";
import { unpack } from "../marc/packed.ts";
import { allRecords } from "../store/all-records.ts";
import type { Store } from "../store/store.ts";
import type { Inspection } from "./checks/check.ts";

function mentionsIn(described: Described): readonly (Mention & { readonly field: number })[] {
  return described.kind === "AUTHORITY" ? described.data.seeAlso : described.data.accessPoints;
}

/** Every record in use, a page at a time, with what each of its fields names. */
export async function* inspectRecords(store: Store): AsyncGenerator<Inspection[]> {
  for (const kind of ["AUTHORITY", "BIBLIOGRAPHIC"] as const) {
    for await (const page of allRecords(store, kind)) {
      const records = page.flatMap((record) => {
        const marc = unpack(record.marc);
        const described = describe(record, marc);
        return described && (described.kind === "BIBLIOGRAPHIC" || isLive(described.data.status))
          ? [{ described, marc }]
          : [];
      });
      const questions = records.flatMap(({ described }) =>
        mentionsIn(described).flatMap((mention) => questionsOf(mention, described.record.authoritySource)),
      );
      const directory = await new Directory(store).load(questions);

      const linked = records.map(({ described, marc }) => {
        const home = described.record.authoritySource;
        const linker = new Linker(directory, home);
        const links = mentionsIn(described).map((mention) => {
          const ids = citedIds(mention, home)?.ids;
          const id = linker.reference(mention);
          return {
            mention,
            id,
            cited: ids ? linker.identify(ids) : null,
            fits: ids ? [] : linker.recordsMeant(mention),
            keys: matchKeys(mention.heading),
          };
        });
        return { described, marc, links };
      });
      const all = linked.flatMap(({ links }) => links);
      const entities = byId(await store.entities(unique(all.map(({ id }) => id).filter(isPresent))));
      const names = (await store.names(unique(all.flatMap(({ keys }) => keys)))).filter(
        ({ role }) => role === "HEADING",
      );
      const headings = groupBy(names, ({ authority }) => authority);

      const catalogue = new Catalogue(store);
      const inspections = linked.map(async ({ described, marc, links }): Promise<Inspection> => {
        const proposes = described.kind === "BIBLIOGRAPHIC" && described.data.proposed.length > 0;
        return {
          described,
          marc,
          self: { kind, id: described.record.id },
          named: proposes ? await catalogue.profiles(unique(links.map(({ id }) => id).filter(isPresent))) : [],
          links: links.map(({ mention, id, cited, fits }) => ({
            mention,
            tag: marc.fields[mention.field]?.tag ?? "",
            target: entities.get(id ?? "") ?? null,
            cited,
            fits,
            authorisedKeys: (headings.get(id ?? "") ?? []).flatMap(({ key, shortKey }) => [key, shortKey ?? key]),
          })),
        };
      });
      yield await Promise.all(inspections);
    }
  }
}
