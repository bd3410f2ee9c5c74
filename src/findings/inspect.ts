import { byId, isPresent, unique } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { Mention } from "../dialects/model.ts";
import { fitsThesaurus } from "../dialects/thesauri.ts";
import { partsBySpan } from "../dialects/wording.ts";
import { linkKeysOf } from "../graph/link-keys.ts";
import { Linker } from "../graph/linker.ts";
import { type Entity, hasLiveRecord, isLive, RECORD_KINDS } from "../graph/model.ts";
import { type ParsedRecord, parseRecord } from "../graph/parsed-record.ts";
import { hasOnlyEndDate } from "../headings/distinctions.ts";
import { type Heading, MEETING_PARTS } from "../headings/heading.ts";
import { spelling } from "../headings/match-key.ts";
import { Reader } from "../lookup/reader.ts";
import { unpack } from "../marc/packed.ts";
import type { DataField, MarcRecord, Subfield } from "../marc/record.ts";
import { LinkIndex } from "../projection/link-index.ts";
import { allRecords } from "../store/all-records.ts";
import type { Store } from "../store/store.ts";
import type { Inspection, Link } from "./checks/check.ts";

type PlacedMention = Mention & { readonly field: number };

function mentionsIn(parsed: ParsedRecord): readonly PlacedMention[] {
  return parsed.kind === "AUTHORITY" ? parsed.data.seeAlso : parsed.data.accessPoints;
}

function isInUse(parsed: ParsedRecord): boolean {
  return parsed.kind === "AUTHORITY" ? isLive(parsed.data.status) : !parsed.data.deleted;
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
          links: mentionsIn(parsed).map((mention) => ({ mention, ...linker.link(mention) })),
        };
      });
      const ids = linked.flatMap(({ links }) => links.map(({ id, misfit }) => id ?? misfit));
      const entities = byId(await store.entities(unique(ids.filter(isPresent))));

      const reader = new Reader(store);
      const inspections = linked.map(async ({ parsed, marc, links }): Promise<Inspection> => {
        const proposes = parsed.kind === "BIBLIOGRAPHIC" && parsed.data.proposed.length > 0;
        const inspected = links.map(async ({ mention, id, cited, fits, misfit }): Promise<Link> => {
          const target = entities.get(id ?? "") ?? null;
          return {
            mention,
            tag: marc.fields[mention.field]?.tag ?? "",
            target,
            cited,
            fits,
            misfit: entities.get(misfit ?? "") ?? null,
            isOutdated: target !== null && (await isOutdated(reader, parsed, marc, mention, target)),
          };
        });
        return {
          parsed,
          marc,
          self: { kind, id: parsed.record.id },
          named: proposes ? await reader.views(unique(links.map(({ id }) => id).filter(isPresent))) : [],
          links: await Promise.all(inspected),
        };
      });
      yield await Promise.all(inspections);
    }
  }
}

async function isOutdated(
  reader: Reader,
  { record }: ParsedRecord,
  marc: MarcRecord,
  mention: PlacedMention,
  target: Entity,
): Promise<boolean> {
  // Most fields have the heading as it stands, and then the target's record need not be read.
  if (!hasLiveRecord(target.status) || !target.heading || mention.heading.text === target.heading) return false;
  const data = (await reader.view(target.id))?.own?.data;
  if (!data || !fitsThesaurus(mention, data.limits)) return false;
  const written = DIALECTS[record.dialect].editor.headings.read(marc.fields[mention.field] as DataField, record.kind);
  return !data.headings.some((heading) => hasHeading(written, heading));
}

/** Letter for letter, with accents but not case. A field may go on from the heading with a meeting's date, a title or subdivisions. */
function hasHeading(written: Heading, authorised: Heading): boolean {
  const [field, own] = [partsBySpan(written.parts), partsBySpan(authorised.parts)];
  const spelt = (parts: Heading["parts"]): string => spelling(parts.map(({ value }) => value).join(" "));
  const ours = spelt([...own.name, ...own.title]);
  const ofMeeting = ({ code }: Subfield): boolean => written.type === "CORPORATE_BODY" && MEETING_PARTS.includes(code);
  const series = field.name.slice(0, field.name.findLastIndex((part) => !ofMeeting(part)) + 1);
  const works = field.title.map((_, index) => [...field.name, ...field.title.slice(0, index + 1)]);
  const candidates = (own.title.length > 0 ? works : [field.name, series]).map(spelt);
  const skipped = ({ text, filingText = text }: Heading): number => spelling(text).length - spelling(filingText).length;
  const sameName = candidates.some(
    (theirs) => ours === theirs || ours.slice(skipped(authorised)) === theirs.slice(skipped(written)),
  );
  const subdivisions = field.subdivisions.map((part) => spelt([part]));
  return (
    sameName &&
    hasOnlyEndDate(written.text) === hasOnlyEndDate(authorised.text) &&
    own.subdivisions.every((part) => subdivisions.includes(spelt([part])))
  );
}
