import { viewOf } from "./authority-view.ts";
import { type LinkAnswers, Linker } from "./linker.ts";
import { isLive } from "./model.ts";
import { toWatch } from "./postings.ts";
import { type AuthorityInput, asSubheading, type EntityInput, toName } from "./projection-input.ts";
import type { Rows } from "./rows.ts";
import { commonestFirst, packUsage, type Usage } from "./usage.ts";

/** From the entity's record and the forms under which others mention it. Null where there is neither. */
export function entityInput(id: string, own: AuthorityInput | null, usage: Usage): EntityInput | null {
  if (usage.size === 0) return own;
  const base = own ?? withoutRecord(id, usage);
  if (!base) return null;
  const recorded = new Set(base.names.filter(({ role }) => role === "VARIANT").map(({ text }) => text));
  const cited = commonestFirst(usage, true)
    .filter(({ heading }) => !recorded.has(heading.text))
    .map(({ heading, kind }) => toName(base.entity, "CITED_VARIANT", heading, kind));
  return {
    entity: { ...base.entity, usage: packUsage(usage) },
    names: [...base.names, ...cited],
    subheading: base.subheading,
  };
}

function withoutRecord(id: string, usage: Usage): EntityInput | null {
  const view = viewOf(id, null, usage);
  if (!view) return null;
  const { type, status, source, heading, isMeeting, otherForms } = view;
  return {
    entity: {
      id,
      type,
      status,
      source,
      heading: heading.text,
      countries: [],
      governmentLevel: null,
      isMeeting,
      usage: null,
    },
    names: [
      ...(heading.text ? [toName(view, "HEADING", heading)] : []),
      ...otherForms.map((form) => toName(view, "PARALLEL", form)),
    ],
    subheading: asSubheading(heading),
  };
}

/** Adds an entity, its names and the parent that its heading implies to `rows`. */
export function projectEntity({ entity, names, subheading }: EntityInput, index: LinkAnswers, rows: Rows): void {
  const { id, status, source } = entity;
  rows.entities.push(entity);
  for (const name of names) rows.names.push(name);

  if (!subheading || !isLive(status)) return;
  const linker = new Linker(index, source);
  const parent = linker.impliedParent(subheading);
  if (parent !== null && parent !== id) {
    rows.edges.push({ type: "SUBORDINATE_TO", from: id, to: parent, relation: null, statements: 1 });
  }
  for (const asked of linker.asked.values()) rows.postings.push(toWatch(asked, { kind: "ENTITY", id }));
}
