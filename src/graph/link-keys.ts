// What linking will ask about other records, so that the answers can be fetched before it begins.
import type { Mention } from "../dialects/model/model.ts";
import { higherLevels } from "../headings/build.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKey, matchKeys } from "../headings/match-key.ts";
import { kohaKey } from "../identifiers/numbers.ts";
import type { AuthorityFiles } from "./ids.ts";
import { filesIn, firstFile, sourceNamed, toIds } from "./ids.ts";
import type { Replacement } from "./parsed-record.ts";
import type { LinkKey } from "./postings.ts";

/** The ids that a field gives outright, and the source that they lie in. */
export function citedIds(
  { numbers, file }: Mention,
  files: AuthorityFiles,
): { ids: string[]; source: string | null } | null {
  const source = file === undefined ? firstFile(files) : sourceNamed(file);
  const ids = toIds(source, numbers);
  return ids.length === 0 || (file !== undefined && source === null) ? null : { ids, source };
}

export function linkKeysOf(mention: Mention, files: AuthorityFiles): LinkKey[] {
  const sources = filesIn(files);
  if (sources.length === 1) return linkKeysIn(mention, files);
  // The name decides where two files have the number.
  return [...sources.flatMap((source) => linkKeysIn(mention, source)), ...nameLinkKeys(mention.heading)];
}

function linkKeysIn(mention: Mention, home: string | null): LinkKey[] {
  const { identifiers = [], kohaNumber, heading } = mention;
  const linkKeys = citedIds(mention, home)?.ids.map(idLinkKey) ?? nameLinkKeys(heading);
  if (mention.componentOf) linkKeys.push(...componentKeys(mention.componentOf, home));
  if (kohaNumber !== undefined) linkKeys.push(...nameLinkKeys(heading));
  const others = kohaNumber === undefined ? identifiers : [...identifiers, kohaNumber, kohaKey(kohaNumber)];
  return others.length === 0 ? linkKeys : [...linkKeys, ...toIds(home, others).map(idLinkKey)];
}

/** The keys under which a record is found that names this as a component of its merger. */
export function componentKeys({ heading, numbers, identifiers = [] }: Mention, home: string | null): LinkKey[] {
  const keys = [...toIds(home, [...numbers, ...identifiers]).map(idLinkKey), ...nameLinkKeys(heading)];
  return keys.map((key): LinkKey => `component:${key}`);
}

export function replacementLinkKeys({ ids, name, cancelling = [] }: Replacement): LinkKey[] {
  const key = name && matchKey(name.text);
  return [...[...ids, ...cancelling].map(idLinkKey), ...(key ? [nameLinkKey(key)] : [])];
}

/** What `Linker.impliedParent` will begin by asking. */
export function parentLinkKeys(heading: Heading): LinkKey[] {
  return higherLevels(heading).flatMap(nameLinkKeys);
}

export function idLinkKey(id: string): LinkKey {
  return `id:${id}`;
}

export function nameLinkKey(key: string): LinkKey {
  return `name:${key}`;
}

function nameLinkKeys(heading: Heading): LinkKey[] {
  return matchKeys(heading).map(nameLinkKey);
}
