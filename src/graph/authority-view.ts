import { uniqueBy } from "../collections.ts";
import type { CodedData, Variant } from "../dialects/model/model.ts";
import type { Evidence } from "../headings/classify.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { emptyHeading, type Heading } from "../headings/heading.ts";
import { isUnestablishedId } from "./ids.ts";
import type { Status } from "./model.ts";
import { ownVariants, type ParsedAuthority } from "./parsed-record.ts";
import { commonestFirst, type Usage } from "./usage.ts";

/** Everything known of an entity by itself: from its record, and from the records that mention it. */
export interface AuthorityView extends CodedData {
  readonly id: string;
  readonly type: EntityType;
  readonly status: Status;
  readonly source: string | null;
  readonly heading: Heading;
  readonly parallelHeadings: readonly Heading[];
  /** For a cited entity: the rarer forms under which its id is cited. */
  readonly otherForms: readonly Heading[];
  readonly variants: readonly (Variant & { readonly inAuthorityRecord: boolean })[];
  readonly own: ParsedAuthority | null;
  readonly usage: Usage;
}

const UNCODED = {
  nationality: [],
  languages: [],
  cataloguingLanguage: null,
  cataloguingScript: null,
  transliteration: null,
  rules: null,
  subjectSystem: null,
  governmentLevel: null,
};

/** Null where no record describes or mentions the id. */
export function viewOf(id: string, own: ParsedAuthority | null, usage: Usage): AuthorityView | null {
  const recorded = (own ? ownVariants(own.data) : []).map(({ heading, kind }) => ({
    heading,
    kind,
    inAuthorityRecord: true,
  }));
  const cited = commonestFirst(usage, true).map(({ heading, kind = "OTHER" }) => ({
    heading,
    kind,
    inAuthorityRecord: false,
  }));
  const variants = uniqueBy([...recorded, ...cited], ({ heading }) => heading.text);

  if (own) {
    const { type, status, headings, parallels, coded } = own.data;
    const [heading = emptyHeading(type), ...repeated] = headings;
    const parallelHeadings = [...repeated, ...parallels];
    const { source } = own.record;
    return Object.assign(
      { id, type, status, source, heading, parallelHeadings, otherForms: [], variants, own, usage },
      coded,
    );
  }

  const [commonest, ...rarer] = commonestFirst(usage, false);
  if (!commonest) return null;
  const { heading, source } = commonest;
  const unestablished = isUnestablishedId(id);
  return {
    id,
    type: heading.type,
    status: unestablished ? "UNESTABLISHED" : "CITED",
    source,
    heading,
    parallelHeadings: [],
    // The forms of an unestablished name all have one key.
    otherForms: unestablished ? [] : rarer.map((citation) => citation.heading).filter(({ text }) => text),
    variants,
    own,
    usage,
    ...UNCODED,
    isMeeting: heading.indicators?.[0] === "1",
  };
}

/** Every name of the entity, its heading first. */
export function formsOf({ heading, parallelHeadings, otherForms, variants }: AuthorityView): Heading[] {
  return [heading, ...parallelHeadings, ...otherForms, ...variants.map((variant) => variant.heading)];
}

/** What the entity's record tells of one of its names. Of several official names, that in the name's language counts. */
export function evidenceOf(heading: Heading, { heading: authorised, variants }: AuthorityView): Evidence {
  const official = variants.filter(({ kind }) => kind === "OFFICIAL_NAME").map((variant) => variant.heading);
  const variant = variants.find((candidate) => candidate.heading === heading);
  const officialName = (
    official.find((name) => name === heading) ??
    official.find(({ language }) => language === heading.language) ??
    official[0]
  )?.text;
  return { officialName, authorised, isVariant: variant !== undefined, isAcronym: variant?.kind === "ACRONYM" };
}
