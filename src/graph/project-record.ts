import { compareText, isPresent, unique, uniqueBy } from "../collections.ts";
import type { Relation } from "../dialects/model/codes.ts";
import type { Element, SeeAlso } from "../dialects/model/model.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { ENTITY_KINDS } from "../headings/entity-types.ts";
import { emptyHeading } from "../headings/heading.ts";
import { matchKey, matchKeys } from "../headings/match-key.ts";
import { groupFields } from "./dependent-fields.ts";
import { linkElement, withHigherBodies } from "./elements.ts";
import { firstFile } from "./ids.ts";
import { citedIds, linkKeysOf, replacementLinkKeys } from "./link-keys.ts";
import { type LinkAnswers, Linker } from "./linker.ts";
import { type Edge, isLive } from "./model.ts";
import type { ParsedBibliographic } from "./parsed-record.ts";
import { elementKey, type LinkKey, looseFormKey, relatedFormKey, seeAlsoKey, toWatch } from "./postings.ts";
import type { AuthorityInput, ProjectionInput } from "./projection-input.ts";
import { IDENTITY, type Rows } from "./rows.ts";
import type { Citation } from "./usage.ts";

type Cite = (authority: string, citation: Citation) => void;

/** Adds what `projectRecord` will begin by asking to `linkKeys`. */
export function addLinkKeys(projectionInput: ProjectionInput, linkKeys: LinkKey[]): void {
  const [mentions, home] =
    projectionInput.kind === "AUTHORITY"
      ? [projectionInput.seeAlso, projectionInput.entity.source]
      : [projectionInput.data.accessPoints, projectionInput.record.authoritySource];
  for (const mention of [...mentions, ...linkedElements(projectionInput)]) linkKeys.push(...linkKeysOf(mention, home));
  if (projectionInput.kind === "AUTHORITY") linkKeys.push(...projectionInput.replacements.flatMap(replacementLinkKeys));
}

/** Adds a record's links to `rows`, and tells `cite` of each form under which it mentions an entity. */
export function projectRecord(projectionInput: ProjectionInput, index: LinkAnswers, rows: Rows, cite: Cite): void {
  const { kind } = projectionInput;
  const { id } = kind === "AUTHORITY" ? projectionInput.entity : projectionInput.record;
  const linker = new Linker(
    index,
    kind === "AUTHORITY" ? projectionInput.entity.source : projectionInput.record.authoritySource,
  );
  if (kind === "AUTHORITY") projectAuthority(projectionInput, linker, rows, cite);
  else projectBibliographic(projectionInput, linker, rows, cite);
  const named = linkedElements(projectionInput).map((element) => linkElement(linker, element));
  for (const entity of unique(named.filter(isPresent)))
    rows.postings.push({ key: elementKey(kind, entity), value: id });
  for (const asked of linker.asked.values()) rows.postings.push(toWatch(asked, { kind, id }));
}

function linkedElements(input: ProjectionInput): Element[] {
  return withHigherBodies(input.kind === "AUTHORITY" ? input.elements : input.data.deleted ? [] : input.data.elements);
}

function projectAuthority(projectionInput: AuthorityInput, linker: Linker, rows: Rows, cite: Cite): void {
  const { id, source, type, status } = projectionInput.entity;
  const edges: Edge[] = [];
  const relatedKeys: string[] = [];
  for (const note of projectionInput.replacements) {
    const replacement = linker.replacement(id, note);
    if (replacement === null) continue;
    edges.push({ type: "REPLACED_BY", from: id, to: replacement, relation: null, statements: 1 });
    cite(replacement, { heading: emptyHeading(type), source });
  }
  // What a deleted record once said of its neighbours must not show among theirs.
  for (const reference of isLive(status) ? projectionInput.seeAlso : []) {
    const { id: target, cited } = linker.link(reference);
    // No record may stand for such a name, and a field that has it must not be taken for a like one.
    const isSuccession = reference.relation === "EARLIER" || reference.relation === "LATER";
    if (target === null || (cited !== null && isSuccession)) relatedKeys.push(...matchKeys(reference.heading));
    if (target === null || target === id) continue;
    edges.push(...referenceEdges(id, type, linker.relationOf(reference, target), reference, target));
    if (cited !== null) cite(target, { heading: reference.heading, source });
  }
  for (const edge of uniqueBy(edges, IDENTITY.edges)) rows.edges.push(edge);
  for (const key of unique(relatedKeys)) rows.postings.push({ key: seeAlsoKey(key), value: id });
  for (const posting of projectionInput.postings) rows.postings.push(posting);
}

function referenceEdges(
  id: string,
  type: EntityType,
  relation: Relation,
  { heading }: SeeAlso,
  target: string,
): Edge[] {
  const edge = (type: Edge["type"], inward: boolean, relation: Edge["relation"]): Edge => ({
    type,
    from: inward ? target : id,
    to: inward ? id : target,
    relation,
    statements: 1,
  });
  const seeAlso = relation === "EARLIER" ? edge("SEE_ALSO", true, "LATER") : edge("SEE_ALSO", false, relation);
  if (![type, heading.type].every((end) => ENTITY_KINDS[end].hasHierarchy)) return [seeAlso];
  // Before there were agent codes, "broader" between two bodies was how a file stated a parent.
  const alike = type === heading.type;
  const up = relation === "PARENT" || (alike && relation === "BROADER");
  const down = relation === "SUBORDINATE" || (alike && relation === "NARROWER");
  return up || down ? [seeAlso, edge("SUBORDINATE_TO", down, null)] : [seeAlso];
}

function projectBibliographic({ record, data }: ParsedBibliographic, linker: Linker, rows: Rows, cite: Cite): void {
  if (data.deleted) return;
  const keys = new Set(data.related.flatMap(({ heading }) => matchKeys(heading).map(relatedFormKey)));
  for (const group of groupFields(data).groups) {
    const { field, tag, heading } = group.accessPoint;
    const authority = linker.accessPoint(group.accessPoint);
    const variants = uniqueBy(group.variants, (variant) => variant.heading.text).filter(({ heading }) => heading.text);
    if (authority !== null) {
      const source = citedIds(group.accessPoint, record.authoritySource)?.source ?? firstFile(record.authoritySource);
      cite(authority, { heading, source });
      for (const variant of variants) cite(authority, { heading: variant.heading, source, kind: variant.kind });
    } else {
      for (const key of [heading, ...variants.map((variant) => variant.heading)].flatMap(matchKeys))
        keys.add(looseFormKey(key));
    }
    rows.accessPoints.push({
      record: record.id,
      field,
      tag,
      heading: heading.text,
      authority,
      variants: variants
        .map(({ heading: { text }, linkedBy }) => ({ text, key: matchKey(text), linkedBy }))
        .sort((a, b) => compareText(a.text, b.text)),
    });
  }
  for (const key of keys) rows.postings.push({ key, value: record.id });
}
