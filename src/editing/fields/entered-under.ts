// The headings that begin with an entity's name: its lower bodies, its works, and its name with subdivisions.
import { unique } from "../../collections.ts";
import type { Element, Mention } from "../../dialects/model/model.ts";
import { fitsThesaurus } from "../../dialects/model/thesauri.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { linkKeysOf, parentLinkKeys } from "../../graph/link-keys.ts";
import { Linker } from "../../graph/linker.ts";
import { RECORD_KINDS, type StoredRecord } from "../../graph/model.ts";
import type { ParsedRecord } from "../../graph/parsed-record.ts";
import { elementKey } from "../../graph/postings.ts";
import { higherLevels } from "../../headings/build.ts";
import { matchKeys } from "../../headings/match-key.ts";
import type { Reader } from "../../lookup/reader.ts";
import { reachable } from "../../lookup/traverse.ts";
import { LinkIndex } from "../../projection/link-index.ts";

export interface EnteredUnder {
  /** Entities whose own heading begins with the name. */
  readonly entities: readonly AuthorityView[];
  /** Other fields that do, and that no record of their own governs. */
  readonly fields: readonly { readonly record: StoredRecord; readonly field: number; readonly mention?: Mention }[];
}

export async function enteredUnder(reader: Reader, view: AuthorityView): Promise<EnteredUnder> {
  const keys = unique((view.own?.data.headings ?? [view.heading]).flatMap(matchKeys));
  const [bodies, longer] = await Promise.all([lowerBodies(reader, view, keys), longerHeadings(reader, view, keys)]);
  return { entities: unique([...bodies, ...longer.entities]), fields: longer.fields };
}

async function lowerBodies(reader: Reader, parent: AuthorityView, keys: readonly string[]): Promise<AuthorityView[]> {
  const children = await reachable(reader, parent.id, "down", 1);
  const linkIndex = await new LinkIndex(reader).load(children.flatMap(({ heading }) => parentLinkKeys(heading)));
  return children.filter(
    ({ heading, source, own }) =>
      higherLevels(heading).some((level) => matchKeys(level).some((key) => keys.includes(key))) &&
      new Linker(linkIndex, source).impliedParent(heading) === parent.id &&
      fitsThesaurus(own?.data.limits ?? {}, parent.own?.data.limits ?? {}),
  );
}

async function longerHeadings(reader: Reader, view: AuthorityView, keys: readonly string[]): Promise<EnteredUnder> {
  const [inAuthorities, inBooks] = await Promise.all(
    RECORD_KINDS.map(async (kind) => {
      const postings = await reader.postings([elementKey(kind, view.id)]);
      return unique(postings.map(({ value }) => value));
    }),
  );
  const [owners, books] = await Promise.all([reader.views(inAuthorities ?? []), reader.bibliographic(inBooks ?? [])]);
  const records = [...owners.flatMap(({ own }) => own ?? []), ...books];
  const candidates = records.flatMap((parsed) =>
    parsed.data.elements.map((element) => ({ parsed, element, whole: mentionAt(parsed, element.field) })),
  );
  const linkIndex = await new LinkIndex(reader).load(
    candidates.flatMap(({ parsed, element, whole }) => [
      ...linkKeysOf(element, parsed.record.authoritySource),
      ...parentLinkKeys(element.heading),
      ...(whole ? linkKeysOf(whole, parsed.record.authoritySource) : []),
    ]),
  );
  const limits = view.own?.data.limits ?? {};

  const entities: AuthorityView[] = [];
  const fields: EnteredUnder["fields"][number][] = [];
  for (const { parsed, element, whole } of candidates) {
    // Which of an undifferentiated name's persons wrote a book is not known.
    if (!fitsThesaurus(element, limits) || (limits.undifferentiated && parsed.kind === "BIBLIOGRAPHIC")) continue;
    const linker = new Linker(linkIndex, parsed.record.authoritySource);
    if (!isEnteredUnder(linker, element, view.id, keys)) continue;
    const link = whole && linker.link(whole);
    const governing = link && (link.misfit ?? link.id);
    if (governing && (link.cited === null || linkIndex.about(governing).record)) continue;
    if (parsed.kind === "AUTHORITY" && parsed.data.headingFields.includes(element.field))
      entities.push(...owners.filter(({ id }) => id === parsed.record.id));
    else fields.push({ record: parsed.record, field: element.field, mention: whole });
  }
  return { entities, fields };
}

function mentionAt(parsed: ParsedRecord, field: number): Mention | undefined {
  const mentions = parsed.kind === "AUTHORITY" ? parsed.data.seeAlso : parsed.data.accessPoints;
  return mentions.find((mention) => mention.field === field);
}

/** Whether the name is the entity's own heading and no other's, or is that of a body below it with no record. */
function isEnteredUnder(linker: Linker, element: Element, id: string, keys: readonly string[]): boolean {
  const link = linker.link(element);
  const isOwnHeading = matchKeys(element.heading).some((key) => keys.includes(key));
  return isOwnHeading ? link.id === id : link.namesakes.length === 0 && linker.impliedParent(element.heading) === id;
}
