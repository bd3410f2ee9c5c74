import { compareText, uniqueBy } from "../collections.ts";
import type { Mention, SeeAlso } from "../dialects/model.ts";
import { type EntityType, emptyHeading } from "../headings/heading.ts";
import { matchKey, matchKeys } from "../headings/match-key.ts";
import { groupFields } from "./dependent-fields.ts";
import type { Described, DescribedAuthority, DescribedBibliographic } from "./describe.ts";
import { citedIds, idQuestion, Linker, type LinkIndex, questionsOf } from "./linker.ts";
import { type Edge, isLive } from "./model.ts";
import { looseFormKey, type Question, relatedFormKey, toWatch } from "./postings.ts";
import { IDENTITY, type Rows } from "./rows.ts";
import type { Citation } from "./usage.ts";

type Cite = (authority: string, citation: Citation) => void;

/** What `projectRecord` will begin by asking. */
export function recordQuestions(described: Described): Question[] {
  const ask = (mention: Mention): Question[] => questionsOf(mention, described.record.authoritySource);
  if (described.kind === "BIBLIOGRAPHIC") return described.data.accessPoints.flatMap(ask);
  return [...described.data.seeAlso.flatMap(ask), ...described.replacements.flat().map(idQuestion)];
}

/** Adds a record's links to `rows`, and tells `cite` of each form under which it mentions an entity. */
export function projectRecord(described: Described, index: LinkIndex, rows: Rows, cite: Cite): void {
  const linker = new Linker(index, described.record.authoritySource);
  if (described.kind === "AUTHORITY") projectAuthority(described, linker, rows, cite);
  else projectBibliographic(described, linker, rows, cite);
  for (const question of linker.asked) rows.postings.push(toWatch(question, described.record));
}

function projectAuthority(described: DescribedAuthority, linker: Linker, rows: Rows, cite: Cite): void {
  const { id, source } = described.record;
  const { data } = described;
  const edges: Edge[] = [];
  for (const replacement of described.replacements.map((ids) => linker.identify(ids))) {
    edges.push({ type: "REPLACED_BY", from: id, to: replacement, relation: null, statements: 1 });
    cite(replacement, { heading: emptyHeading(data.type), source });
  }
  // What a deleted record once said of its neighbours must not show among theirs.
  for (const reference of isLive(data.status) ? data.seeAlso : []) {
    const target = linker.reference(reference);
    if (target === null || target === id) continue;
    edges.push(...referenceEdges(id, data.type, reference, target));
    if (citedIds(reference, source)) cite(target, { heading: reference.heading, source });
  }
  for (const edge of uniqueBy(edges, IDENTITY.edges)) rows.edges.push(edge);
  for (const posting of described.postings) rows.postings.push(posting);
}

function referenceEdges(id: string, type: EntityType, { relation, heading }: SeeAlso, target: string): Edge[] {
  const outward = { from: id, to: target, statements: 1 };
  const inward = { from: target, to: id, statements: 1 };
  const edges: Edge[] = [
    relation === "EARLIER"
      ? { type: "SEE_ALSO", ...inward, relation: "LATER" }
      : { type: "SEE_ALSO", ...outward, relation },
  ];
  if (![type, heading.type].every((end) => end === "CORPORATE_BODY" || end === "PLACE")) return edges;
  // Before there were agent codes, "broader" between two bodies was how a file stated a parent.
  const alike = type === heading.type;
  if (relation === "PARENT" || (alike && relation === "BROADER")) {
    edges.push({ type: "SUBORDINATE_TO", ...outward, relation: null });
  } else if (relation === "SUBORDINATE" || (alike && relation === "NARROWER")) {
    edges.push({ type: "SUBORDINATE_TO", ...inward, relation: null });
  }
  return edges;
}

function projectBibliographic({ record, data }: DescribedBibliographic, linker: Linker, rows: Rows, cite: Cite): void {
  const keys = new Set(data.related.flatMap(({ heading }) => matchKeys(heading).map(relatedFormKey)));
  for (const group of groupFields(data).groups) {
    const { field, tag, heading } = group.accessPoint;
    const authority = linker.accessPoint(group.accessPoint);
    const variants = uniqueBy(group.variants, (variant) => variant.heading.text).filter(({ heading }) => heading.text);
    if (authority !== null) {
      const source = citedIds(group.accessPoint, record.authoritySource)?.source ?? record.authoritySource;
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
