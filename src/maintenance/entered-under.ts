// The headings that begin with an entity's name: its lower bodies, its works, and its name with subdivisions.
import { unique } from "../collections.ts";
import type { Mention, Opening } from "../dialects/model.ts";
import { fitsThesaurus } from "../dialects/thesauri.ts";
import type { Described } from "../graph/describe.ts";
import { Linker } from "../graph/linker.ts";
import type { StoredRecord } from "../graph/model.ts";
import { openingKey } from "../graph/postings.ts";
import type { Profile } from "../graph/profile.ts";
import { parentQuestions, questionsOf } from "../graph/questions.ts";
import { higherLevels } from "../headings/build.ts";
import { matchKeys } from "../headings/match-key.ts";
import type { Catalogue } from "../lookup/catalogue.ts";
import { Directory } from "../lookup/directory.ts";
import { reachable } from "../lookup/traverse.ts";

export interface Dependents {
  /** Entities whose own heading begins with the name. */
  readonly entities: readonly Profile[];
  /** Other fields that do, and that no record of their own governs. */
  readonly fields: readonly { readonly record: StoredRecord; readonly field: number }[];
}

export async function dependentsOf(catalogue: Catalogue, profile: Profile): Promise<Dependents> {
  const keys = unique((profile.own?.data.headings ?? [profile.heading]).flatMap(matchKeys));
  const [bodies, longer] = await Promise.all([
    lowerBodies(catalogue, profile, keys),
    longerHeadings(catalogue, profile, keys),
  ]);
  return { entities: unique([...bodies, ...longer.entities]), fields: longer.fields };
}

async function lowerBodies(catalogue: Catalogue, parent: Profile, keys: readonly string[]): Promise<Profile[]> {
  const children = await reachable(catalogue, parent.id, "down", 1);
  const directory = await new Directory(catalogue).load(children.flatMap(({ heading }) => parentQuestions(heading)));
  return children.filter(
    ({ heading, source, own }) =>
      higherLevels(heading).some((level) => matchKeys(level).some((key) => keys.includes(key))) &&
      new Linker(directory, source).impliedParent(heading) === parent.id &&
      fitsThesaurus(own?.data.limits ?? {}, parent.own?.data.limits ?? {}),
  );
}

async function longerHeadings(catalogue: Catalogue, profile: Profile, keys: readonly string[]): Promise<Dependents> {
  const [inAuthorities, inBooks] = await Promise.all(
    (["AUTHORITY", "BIBLIOGRAPHIC"] as const).map(async (kind) => {
      const postings = await catalogue.postings(keys.map((key) => openingKey(kind, key)));
      return unique(postings.map(({ value }) => value));
    }),
  );
  const [owners, books] = await Promise.all([
    catalogue.profiles(inAuthorities ?? []),
    catalogue.bibliographic(inBooks ?? []),
  ]);
  const records = [...owners.flatMap(({ own }) => own ?? []), ...books].filter(
    ({ record }) => record.authoritySource === profile.source,
  );
  const candidates = records.flatMap((described) =>
    described.data.openings.map((opening) => ({ described, opening, whole: mentionAt(described, opening.field) })),
  );
  const directory = await new Directory(catalogue).load(
    candidates.flatMap(({ opening, whole }) => [
      ...questionsOf(opening, profile.source),
      ...parentQuestions(opening.heading),
      ...(whole ? questionsOf(whole, profile.source) : []),
    ]),
  );
  const linker = new Linker(directory, profile.source);
  const limits = profile.own?.data.limits ?? {};

  const entities: Profile[] = [];
  const fields: Dependents["fields"][number][] = [];
  for (const { described, opening, whole } of candidates) {
    // Which of an undifferentiated name's persons wrote a book is not known.
    if (!fitsThesaurus(opening, limits) || (limits.undifferentiated && described.kind === "BIBLIOGRAPHIC")) continue;
    if (!isEnteredUnder(linker, opening, profile.id, keys)) continue;
    const link = whole && linker.link(whole);
    const governing = link && (link.misfit ?? link.id);
    if (governing && (link.cited === null || directory.about(governing).record)) continue;
    if (described.kind === "AUTHORITY" && described.data.headingFields.includes(opening.field))
      entities.push(...owners.filter(({ id }) => id === described.record.id));
    else fields.push({ record: described.record, field: opening.field });
  }
  return { entities, fields };
}

function mentionAt(described: Described, field: number): Mention | undefined {
  const mentions = described.kind === "AUTHORITY" ? described.data.seeAlso : described.data.accessPoints;
  return mentions.find((mention) => mention.field === field);
}

/** Whether the name is the entity's own heading and no other's, or is that of a body below it with no record. */
function isEnteredUnder(linker: Linker, opening: Opening, id: string, keys: readonly string[]): boolean {
  const link = linker.link(opening);
  const isOwnHeading = matchKeys(opening.heading).some((key) => keys.includes(key));
  return isOwnHeading ? link.id === id : link.namesakes.length === 0 && linker.impliedParent(opening.heading) === id;
}
