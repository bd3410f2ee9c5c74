import { byId, isPresent, unique } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { Mention } from "../dialects/model.ts";
import { fitsThesaurus } from "../dialects/thesauri.ts";
import { partsBySpan } from "../dialects/wording.ts";
import { type Described, describe } from "../graph/describe.ts";
import { Linker } from "../graph/linker.ts";
import { type Entity, hasLiveRecord, isLive } from "../graph/model.ts";
import { questionsOf } from "../graph/questions.ts";
import { hasOnlyEndDate } from "../headings/distinctions.ts";
import type { Heading } from "../headings/heading.ts";
import { spelling } from "../headings/match-key.ts";
import { Catalogue } from "../lookup/catalogue.ts";
import { Directory } from "../lookup/directory.ts";
import { unpack } from "../marc/packed.ts";
import type { DataField, MarcRecord } from "../marc/record.ts";
import { allRecords } from "../store/all-records.ts";
import type { Store } from "../store/store.ts";
import type { Inspection, Link } from "./checks/check.ts";

type PlacedMention = Mention & { readonly field: number };

function mentionsIn(described: Described): readonly PlacedMention[] {
  return described.kind === "AUTHORITY" ? described.data.seeAlso : described.data.accessPoints;
}

function isInUse(described: Described): boolean {
  return described.kind === "AUTHORITY" ? isLive(described.data.status) : !described.data.deleted;
}

/** Every record in use, a page at a time, with what each of its fields names. */
export async function* inspectRecords(store: Store): AsyncGenerator<Inspection[]> {
  for (const kind of ["AUTHORITY", "BIBLIOGRAPHIC"] as const) {
    for await (const page of allRecords(store, kind)) {
      const records = page.flatMap((record) => {
        const marc = unpack(record.marc);
        const described = describe(record, marc);
        return described && isInUse(described) ? [{ described, marc }] : [];
      });
      const questions = records.flatMap(({ described }) =>
        mentionsIn(described).flatMap((mention) => questionsOf(mention, described.record.authoritySource)),
      );
      const directory = await new Directory(store).load(questions);
      const linked = records.map(({ described, marc }) => {
        const linker = new Linker(directory, described.record.authoritySource);
        return {
          described,
          marc,
          links: mentionsIn(described).map((mention) => ({ mention, ...linker.link(mention) })),
        };
      });
      const ids = linked.flatMap(({ links }) => links.map(({ id, misfit }) => id ?? misfit));
      const entities = byId(await store.entities(unique(ids.filter(isPresent))));

      const catalogue = new Catalogue(store);
      const inspections = linked.map(async ({ described, marc, links }): Promise<Inspection> => {
        const proposes = described.kind === "BIBLIOGRAPHIC" && described.data.proposed.length > 0;
        const inspected = links.map(async ({ mention, id, cited, fits, misfit }): Promise<Link> => {
          const target = entities.get(id ?? "") ?? null;
          return {
            mention,
            tag: marc.fields[mention.field]?.tag ?? "",
            target,
            cited,
            fits,
            misfit: entities.get(misfit ?? "") ?? null,
            isOutdated: target !== null && (await isOutdated(catalogue, described, marc, mention, target)),
          };
        });
        return {
          described,
          marc,
          self: { kind, id: described.record.id },
          named: proposes ? await catalogue.profiles(unique(links.map(({ id }) => id).filter(isPresent))) : [],
          links: await Promise.all(inspected),
        };
      });
      yield await Promise.all(inspections);
    }
  }
}

async function isOutdated(
  catalogue: Catalogue,
  { record }: Described,
  marc: MarcRecord,
  mention: PlacedMention,
  target: Entity,
): Promise<boolean> {
  // Most fields have the heading as it stands, and then the target's record need not be read.
  if (!hasLiveRecord(target.status) || !target.heading || mention.heading.text === target.heading) return false;
  const data = (await catalogue.profile(target.id))?.own?.data;
  if (!data || !fitsThesaurus(mention, data.limits)) return false;
  const written = DIALECTS[record.dialect].editor.headings.read(marc.fields[mention.field] as DataField, record.kind);
  return !data.headings.some((heading) => hasHeading(written, heading));
}

/** Letter for letter, with accents but not case. A field may add a title to a name, and subdivisions to both. */
function hasHeading(written: Heading, authorised: Heading): boolean {
  const [field, own] = [partsBySpan(written.parts), partsBySpan(authorised.parts)];
  const spelt = (parts: Heading["parts"]): string => spelling(parts.map(({ value }) => value).join(" "));
  const ours = spelt([...own.name, ...own.title]);
  const theirs = spelt(own.title.length > 0 ? [...field.name, ...field.title] : field.name);
  const skipped = ({ text, filingText = text }: Heading): number => spelling(text).length - spelling(filingText).length;
  const sameName = ours === theirs || ours.slice(skipped(authorised)) === theirs.slice(skipped(written));
  const subdivisions = field.subdivisions.map((part) => spelt([part]));
  return (
    sameName &&
    hasOnlyEndDate(written.text) === hasOnlyEndDate(authorised.text) &&
    own.subdivisions.every((part) => subdivisions.includes(spelt([part])))
  );
}
