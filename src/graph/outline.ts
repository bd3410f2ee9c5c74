import { only, unique, uniqueBy } from "../collections.ts";
import type { SeeAlso, VariantKind } from "../dialects/model.ts";
import { higherLevels } from "../headings/build.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKeys } from "../headings/match-key.ts";
import { filingForm } from "../headings/sort-key.ts";
import { type Described, type DescribedAuthority, type DescribedBibliographic, ownVariants } from "./describe.ts";
import { toIds } from "./ids.ts";
import type { Entity, NameRole, Posting, ProjectedName, StoredRecord } from "./model.ts";
import { aliasKey, identifierKey, parallelKey, redirectKey } from "./postings.ts";

/** An entity's own rows. */
export interface EntityOutline {
  readonly entity: Entity;
  readonly names: readonly ProjectedName[];
  /** Its heading, where that implies a parent. */
  readonly subheading: Heading | null;
}

/** All that the graph takes from an authority record, whatever else is stored. */
export interface AuthorityOutline extends EntityOutline {
  readonly kind: "AUTHORITY";
  readonly seeAlso: readonly SeeAlso[];
  readonly replacements: readonly (readonly string[])[];
  readonly aliases: readonly string[];
  readonly postings: readonly Posting[];
}

export type Outline = AuthorityOutline | DescribedBibliographic;

export function outline(described: Described): Outline {
  return described.kind === "AUTHORITY" ? outlineAuthority(described) : described;
}

export function outlineAuthority(described: DescribedAuthority<Pick<StoredRecord, "id" | "source">>): AuthorityOutline {
  const {
    record: { id, source },
    data,
    replacements,
    aliases,
  } = described;
  const { type, status, seeAlso, coded } = data;
  const [heading] = data.headings;
  const entity = {
    id,
    type,
    status,
    source,
    heading: heading?.text ?? "",
    countries: unique(coded.nationality.map(({ country }) => country)),
    governmentLevel: coded.governmentLevel,
    isMeeting: coded.isMeeting,
    usage: null,
  };
  const headings = [
    ...data.headings.map((form) => toName(entity, "HEADING", form)),
    ...data.parallels.map((form) => toName(entity, "PARALLEL", form)),
  ];
  const names = uniqueBy(headings, ({ text }) => text);
  for (const variant of ownVariants(data)) names.push(toName(entity, "VARIANT", variant.heading, variant.kind));

  const parallelIds = data.linkedParallels.flatMap(({ numbers }) => toIds(source, numbers));
  const keys = unique([
    ...data.identifiers.map(identifierKey),
    ...aliases.map(aliasKey),
    ...parallelIds.map(parallelKey),
  ]);
  const postings = keys.map((key) => ({ key, value: id }));
  const replacement = only(replacements);
  if (data.status === "DELETED" && replacement) postings.push({ key: redirectKey(id), value: replacement.join("\n") });
  const subheading = heading ? asSubheading(heading) : null;
  return { kind: "AUTHORITY", entity, names, subheading, seeAlso, replacements, aliases, postings };
}

export function asSubheading(heading: Heading): Heading | null {
  return higherLevels(heading).length > 0 ? heading : null;
}

export function toName(
  { id, type, status, source }: Pick<Entity, "id" | "type" | "status" | "source">,
  role: NameRole,
  heading: Heading,
  kind: VariantKind | null = null,
): ProjectedName {
  const [key = "", shortKey = null] = matchKeys(heading);
  return {
    authority: id,
    role,
    text: heading.text,
    key,
    shortKey,
    kind,
    type,
    status,
    source,
    filing: filingForm(heading),
  };
}
