import { byId, isPresent, unique } from "../collections.ts";
import type { Mention } from "../dialects/model.ts";
import { citingFieldsIn } from "../editing/citing-fields.ts";
import { Verdicts } from "../editing/refresh/verdicts.ts";
import { linkKeysOf } from "../graph/link-keys.ts";
import { Linker } from "../graph/linker.ts";
import { RECORD_KINDS } from "../graph/model.ts";
import { isInUse, type ParsedRecord, parseRecord } from "../graph/parsed-record.ts";
import { Reader } from "../lookup/reader.ts";
import { unpack } from "../marc/packed.ts";
import { LinkIndex } from "../projection/link-index.ts";
import { allRecords } from "../store/all-records.ts";
import type { Store } from "../store/store.ts";
import type { Inspection, Link } from "./checks/check.ts";

type PlacedMention = Mention & { readonly field: number };

function mentionsIn(parsed: ParsedRecord): readonly PlacedMention[] {
  return parsed.kind === "AUTHORITY" ? parsed.data.seeAlso : parsed.data.accessPoints;
}

/** Every record in use, a page at a time, with what each of its fields names. */
export async function* inspectRecords(store: Store): AsyncGenerator<Inspection[]> {
  for (const kind of RECORD_KINDS) {
    for await (const page of allRecords(store, kind)) {
      const records = page.flatMap((record) => {
        const marc = unpack(record.marc);
        const parsed = parseRecord(record, marc);
        return parsed && isInUse(parsed) ? [{ parsed, marc }] : [];
      });
      const linkKeys = records.flatMap(({ parsed }) =>
        mentionsIn(parsed).flatMap((mention) => linkKeysOf(mention, parsed.record.authoritySource)),
      );
      const linkIndex = await new LinkIndex(store).load(linkKeys);
      const linked = records.map(({ parsed, marc }) => {
        const linker = new Linker(linkIndex, parsed.record.authoritySource);
        return {
          parsed,
          marc,
          linker,
          links: citingFieldsIn(parsed)
            .filter(({ use }) => use === (kind === "AUTHORITY" ? "seeAlso" : "accessPoint"))
            .map((citing) => ({ citing, link: linker.link(citing.mention) })),
        };
      });
      const ids = linked.flatMap(({ links }) => links.map(({ link }) => link.id ?? link.misfit));
      const entities = byId(await store.entities(unique(ids.filter(isPresent))));

      const reader = new Reader(store);
      const verdicts = new Verdicts(reader);
      const inspections = linked.map(async ({ parsed, marc, linker, links }): Promise<Inspection> => {
        const proposes = parsed.kind === "BIBLIOGRAPHIC" && parsed.data.proposed.length > 0;
        const inspected = links.map(async ({ citing, link }): Promise<Link> => {
          const [{ mention }, { id, cited, fits, misfit }] = [citing, link];
          const target = entities.get(id ?? "") ?? null;
          return {
            mention,
            tag: marc.fields[mention.field]?.tag ?? "",
            target,
            cited,
            fits,
            misfit: entities.get(misfit ?? "") ?? null,
            verdict: await verdicts.about(citing, linker, link),
          };
        });
        return {
          parsed,
          marc,
          self: { kind, id: parsed.record.id },
          named: proposes ? await reader.views(unique(links.map(({ link }) => link.id).filter(isPresent))) : [],
          links: await Promise.all(inspected),
        };
      });
      yield await Promise.all(inspections);
    }
  }
}
