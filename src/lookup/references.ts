import { uniqueBy } from "../collections.ts";
import { INVERSE_RELATION, type Relation } from "../dialects/model/codes.ts";
import type { SeeAlso } from "../dialects/model/model.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import type { AuthorityFiles } from "../graph/ids.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKey } from "../headings/match-key.ts";
import { linkerFor } from "../projection/link-index.ts";
import { type Page, type PageRequest, pageOf } from "./page.ts";
import type { Reader } from "./reader.ts";

export interface Reference {
  readonly relation: Relation;
  readonly heading: Heading;
  readonly target: AuthorityView | null;
}

interface Link {
  readonly relation: Relation;
  readonly target: string | null;
  /** The heading in the see-also field, where this record has one. */
  readonly written?: Heading;
}

const RELATIONS = Object.keys(INVERSE_RELATION);

/** What the entity's own record states, and the inverse of what other records state of it; by relation. */
export async function seeAlso(
  reader: Reader,
  { id, own, source }: AuthorityView,
  relations: readonly Relation[] | null | undefined,
  request: PageRequest,
): Promise<Page<Reference>> {
  // A body may have a thousand subordinates, and only a merger's field can turn out to be of another relation.
  const fields = (own?.data.seeAlso ?? []).filter(
    ({ relation, componentOf }) => !relations || componentOf || relations.includes(relation),
  );
  const [stated, outward, inward] = await Promise.all([
    linkFields(reader, fields, source),
    reader.edges("SEE_ALSO", "from", [id]),
    reader.edges("SEE_ALSO", "to", [id]),
  ]);
  const links: Link[] = [
    ...stated,
    ...outward.map(({ relation, to }) => ({ relation: relation ?? "RELATED", target: to })),
    ...inward.map(({ relation, from }) => ({ relation: INVERSE_RELATION[relation ?? "RELATED"], target: from })),
  ].filter(({ relation }) => !relations || relations.includes(relation));
  const page = pageOf(uniqueBy(links, position), position, request);
  return { ...page, nodes: await toReferences(reader, page.nodes) };
}

/** For see-also fields outside authority records, such as 913. */
export async function followReferences(
  reader: Reader,
  fields: readonly SeeAlso[],
  source: AuthorityFiles,
): Promise<Reference[]> {
  return toReferences(reader, await linkFields(reader, fields, source));
}

function position({ relation, target, written }: Link): string {
  const rank = String(RELATIONS.indexOf(relation)).padStart(2, "0");
  return target === null ? `${rank}\tb${matchKey(written?.text ?? "")}` : `${rank}\ta${target}`;
}

async function linkFields(reader: Reader, fields: readonly SeeAlso[], source: string | null): Promise<Link[]> {
  const linker = await linkerFor(reader, fields, source);
  return fields.map((field) => {
    const target = linker.link(field).id;
    return { relation: linker.relationOf(field, target), target, written: field.heading };
  });
}

async function toReferences(reader: Reader, links: readonly Link[]): Promise<Reference[]> {
  const targets = await Promise.all(links.map(({ target }) => (target === null ? null : reader.view(target))));
  return links.flatMap(({ relation, written }, index) => {
    const target = targets[index] ?? null;
    const heading = target?.heading.text ? target.heading : (written ?? target?.heading);
    return heading ? [{ relation, heading, target }] : [];
  });
}
