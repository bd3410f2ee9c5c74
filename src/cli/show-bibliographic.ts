import { mrkText } from "../export/marc.ts";
import { groupFields } from "../graph/dependent-fields.ts";
import type { VariantLink } from "../graph/model.ts";
import type { ParsedBibliographic } from "../graph/parsed-record.ts";
import { linkedElements, namedEntity } from "../lookup/bibliographic.ts";
import type { Reader } from "../lookup/reader.ts";
import { followReferences } from "../lookup/references.ts";
import { briefView, headingView, label, referenceView, section, words } from "./views.ts";

const LINKS: Readonly<Record<VariantLink, string>> = {
  AUTHORITY_ID: "by $3",
  SUBFIELD_6: "by $6",
  SOLE_HEADING: "sole heading",
};

export async function bibliographicView(reader: Reader, { record, data }: ParsedBibliographic) {
  const { id, source, version, authoritySource } = record;
  const { groups, unlinkedVariants, unlinkedRelated } = groupFields(data);
  const accessPoints = groups.map(async (group) => {
    const { field, tag, heading, relators, authorityId, linkNumber } = group.accessPoint;
    const placed = { ...group, authoritySource, elements: data.elements };
    const authority = await namedEntity(reader, placed);
    return {
      field,
      tag,
      heading: headingView(heading),
      relators,
      authorityId,
      linkNumber,
      authority: authority && briefView(authority),
      elements: (await linkedElements(reader, placed)).map((element) => ({
        role: element.role,
        heading: headingView(element.heading),
        authority: element.authority && briefView(element.authority),
      })),
      variants: group.variants.map(({ tag, heading, linkedBy }) => ({ tag, heading: headingView(heading), linkedBy })),
      relatedHeadings: (await followReferences(reader, group.related, authoritySource)).map(referenceView),
    };
  });
  return {
    id,
    source,
    version,
    title: data.title,
    isDeleted: data.deleted,
    accessPoints: await Promise.all(accessPoints),
    unlinkedVariants: unlinkedVariants.map(({ heading }) => headingView(heading)),
    unlinkedRelatedHeadings: unlinkedRelated.map(({ heading }) => headingView(heading)),
    proposedVariants: data.proposed.map(headingView),
    marc: mrkText(record) ?? "",
  };
}

export function bibliographicLines(view: Awaited<ReturnType<typeof bibliographicView>>): string[] {
  const texts = (headings: readonly { text: string }[]): string[] => headings.map(({ text }) => text);
  const accessPoints = view.accessPoints.flatMap(({ tag, heading, authority, elements, variants, relatedHeadings }) => [
    authority?.heading.text === heading.text
      ? `${tag} ${label(authority)}`
      : `${tag} ${heading.text} -> ${authority ? label(authority) : "no one entity"}`,
    ...elements.flatMap(({ role, authority: own }) => (own ? `    ${words(role)} ${label(own)}` : [])),
    ...variants.map((variant) => `    ${variant.tag} ${variant.heading.text} (${LINKS[variant.linkedBy]})`),
    ...relatedHeadings.map((related) => `    see also ${related.heading.text} (${words(related.relation)})`),
  ]);
  return [
    `${view.title ?? "(no title)"} [${view.id}${view.isDeleted ? ", deleted" : ""}]`,
    ...section("Access points", accessPoints),
    ...section("Unlinked variants", texts(view.unlinkedVariants)),
    ...section("Unlinked related headings", texts(view.unlinkedRelatedHeadings)),
    ...section("Proposed variants", texts(view.proposedVariants)),
    ...section("Record", view.marc.slice(0, -1).split("\n")),
  ];
}
