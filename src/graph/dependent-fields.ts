import { groupBy } from "../collections.ts";
import type {
  AccessPointField,
  BibliographicData,
  DependentField,
  NameField,
  RelatedField,
  VariantField,
} from "../dialects/model/model.ts";
import { matchKey } from "../headings/match-key.ts";
import type { VariantLink } from "./model.ts";

interface LinkedVariant extends VariantField {
  readonly linkedBy: VariantLink;
}

export interface AccessPointGroup {
  readonly accessPoint: AccessPointField;
  readonly variants: LinkedVariant[];
  readonly related: RelatedField[];
}

interface GroupedFields {
  readonly groups: readonly AccessPointGroup[];
  readonly unlinkedVariants: readonly VariantField[];
  readonly unlinkedRelated: readonly RelatedField[];
}

/** Gives each 9XX field of a record to its heading. Position in the record plays no part. */
export function groupFields({ accessPoints, variants, related }: BibliographicData): GroupedFields {
  const groups = accessPoints.map((accessPoint): AccessPointGroup => ({ accessPoint, variants: [], related: [] }));
  const byId = groupBy(groups, ({ accessPoint }) => accessPoint.authorityId);
  const byNumber = groupBy(groups, ({ accessPoint }) => linkNumber(accessPoint));
  const partners = (field: DependentField, candidates: AccessPointGroup[] = []): AccessPointGroup[] =>
    candidates.filter(({ accessPoint }) => field.partners.includes(accessPoint.tag));

  const ownersOf = (variant: VariantField): [AccessPointGroup[], VariantLink] => {
    // $3 wins even where it fits nothing. Several headings with one $3 are one body, in two scripts perhaps.
    if (variant.authorityId) return [partners(variant, byId.get(variant.authorityId)), "AUTHORITY_ID"];
    if (variant.linkNumber) return [oneBody(partners(variant, byNumber.get(linkNumber(variant)))), "SUBFIELD_6"];
    return [variant.soleHeading ? oneBody(partners(variant, groups)) : [], "SOLE_HEADING"];
  };

  const unlinkedVariants = variants.filter((variant) => {
    const [owners, linkedBy] = ownersOf(variant);
    for (const owner of owners) owner.variants.push({ ...variant, linkedBy });
    return owners.length === 0;
  });
  const unlinkedRelated = related.filter((field) => {
    const owners = field.authorityId ? partners(field, byId.get(field.authorityId)) : [];
    for (const owner of owners) owner.related.push(field);
    return owners.length === 0;
  });
  return { groups, unlinkedVariants, unlinkedRelated };
}

function linkNumber(field: NameField): string | undefined {
  return field.linkNumber?.padStart(2, "0");
}

function oneBody(groups: AccessPointGroup[]): AccessPointGroup[] {
  if (groups.length < 2) return groups;
  const bodies = groups.map(({ accessPoint: { authorityId, heading } }) =>
    authorityId ? `id:${authorityId}` : `name:${matchKey(heading.text)}`,
  );
  return new Set(bodies).size === 1 ? groups : [];
}
