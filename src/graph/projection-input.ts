import { only, unique, uniqueBy } from "../collections.ts";
import type { VariantKind } from "../dialects/model/codes.ts";
import type { Element, LinkLimits, SeeAlso } from "../dialects/model/model.ts";
import { higherLevels } from "../headings/build.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKeys } from "../headings/match-key.ts";
import { filingForm } from "../headings/sort-key.ts";
import { toIds } from "./ids.ts";
import { componentKeys } from "./link-keys.ts";
import {
  type Entity,
  isLive,
  type NameRole,
  type Posting,
  type ProjectedName,
  type RecordContent,
  type StoredRecord,
} from "./model.ts";
import {
  ownVariants,
  type ParsedAuthority,
  type ParsedBibliographic,
  type ParsedRecord,
  parseAuthority,
  type Replacement,
} from "./parsed-record.ts";
import { limitsKey, parallelKey, redirectKey, toAlias, toIdentified } from "./postings.ts";
import { IDENTITY } from "./rows.ts";

const LONGEST_AGENCY = 40;

/** An entity's own rows. */
export interface EntityInput {
  readonly entity: Entity;
  readonly names: readonly ProjectedName[];
  /** Its heading, where that implies a parent. */
  readonly subheading: Heading | null;
}

/** All that the graph takes from an authority record, whatever else is stored. */
export interface AuthorityInput extends EntityInput {
  readonly kind: "AUTHORITY";
  readonly seeAlso: readonly SeeAlso[];
  readonly elements: readonly Element[];
  readonly replacements: readonly Replacement[];
  /** Cancelled ones too. */
  readonly aliases: readonly string[];
  readonly postings: readonly Posting[];
}

export type ProjectionInput = AuthorityInput | ParsedBibliographic;

export function projectionInput(parsed: ParsedRecord): ProjectionInput {
  return parsed.kind === "AUTHORITY" ? authorityInput(parsed) : parsed;
}

/** For any version of an authority record. Empty where that gives the graph nothing. */
export function inputOf(record: RecordContent): AuthorityInput[] {
  const parsed = record.creationUndone ? null : parseAuthority(record);
  return parsed ? [authorityInput(parsed)] : [];
}

export function authorityInput(parsed: ParsedAuthority<Pick<StoredRecord, "id" | "source">>): AuthorityInput {
  const {
    record: { id, source },
    data,
    replacements,
    aliases,
    cancelled,
  } = parsed;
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
  for (const { heading: form, kind, hidden } of ownVariants(data))
    names.push(toName(entity, "VARIANT", form, kind, hidden));

  const parallelIds = data.linkedParallels.flatMap(({ numbers }) => toIds(source, numbers));
  const keys = unique([
    ...parallelIds.map(parallelKey),
    ...(isLive(status) ? seeAlso : []).flatMap((reference) =>
      reference.componentOf ? componentKeys(reference, source) : [],
    ),
  ]);
  const postings = keys.map((key) => ({ key, value: id }));
  for (const posting of uniqueBy(
    data.identifiers.map((key) => toIdentified(key, id)),
    IDENTITY.postings,
  ))
    postings.push(posting);
  for (const alias of aliases) postings.push(toAlias(alias, id, false));
  for (const alias of cancelled) postings.push(toAlias(alias, id, true));
  const limits = packLimits(data.limits);
  if (limits) postings.push({ key: limitsKey(id), value: limits });
  const replacement = only(replacements);
  if (data.status === "DELETED" && replacement)
    postings.push({ key: redirectKey(id), value: JSON.stringify(replacement) });
  const subheading = heading ? asSubheading(heading) : null;
  return {
    kind: "AUTHORITY",
    entity,
    names,
    subheading,
    seeAlso,
    elements: isLive(status) ? data.elements : [],
    replacements,
    aliases: aliases.concat(cancelled),
    postings,
  };
}

/** Null where there are none. */
function packLimits(limits: LinkLimits): string | null {
  const { thesaurus, barredUses, undifferentiated, agencies, jurisdictions, othersNames } = limits;
  if (
    !thesaurus &&
    !undifferentiated &&
    ![barredUses, agencies, jurisdictions, othersNames].some((list) => list?.length)
  )
    return null;
  const listed = <T>(list: readonly T[] | undefined): T[] | undefined => (list?.length ? unique(list) : undefined);
  const short = agencies?.map((agency) => agency.slice(0, LONGEST_AGENCY));
  return JSON.stringify({
    thesaurus,
    barredUses: listed(barredUses),
    undifferentiated: undifferentiated || undefined,
    agencies: listed(short),
    jurisdictions: listed(jurisdictions),
    othersNames: listed(othersNames),
  });
}

export function asSubheading(heading: Heading): Heading | null {
  return higherLevels(heading).length > 0 ? heading : null;
}

export function toName(
  { id, type, status, source }: Pick<Entity, "id" | "type" | "status" | "source">,
  role: NameRole,
  heading: Heading,
  kind: VariantKind | null = null,
  hidden = false,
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
    hidden,
  };
}
