import type { ElementDefinition } from "cytoscape";
import type { BriefFragment, NeighboursQuery, PagingFragment } from "../generated/operations.ts";
import { strings } from "../strings.ts";

export type EdgeKind = Exclude<keyof typeof strings.graph.legend, "recordless">;

interface ChildPage {
  readonly totalCount: number;
  readonly nodes: readonly BriefFragment[];
  readonly pageInfo: PagingFragment;
}

/** A body whose relationships are shown, with the page of its children that is in view. */
export interface Opened {
  readonly entity: NonNullable<NeighboursQuery["authority"]>;
  readonly children: ChildPage | null;
}

const VARIANTS_SHOWN = 4;
const LONGEST_LABEL = 90;

/** Edges run left to right: from parent to child, from earlier to later, from variant to heading. */
export function toElements(opened: readonly Opened[]): ElementDefinition[] {
  const nodes = new Map<string, ElementDefinition>();
  const edges = new Map<string, ElementDefinition>();
  const node = (id: string, text: string, classes: string, data: object = {}): string => {
    const label = text.length > LONGEST_LABEL ? `${text.slice(0, 30)}… ${text.slice(32 - LONGEST_LABEL)}` : text;
    if (!nodes.has(id)) nodes.set(id, { data: { id, label, lines: Math.ceil(label.length / 27), ...data }, classes });
    return id;
  };
  const entityNode = ({ id, heading, version, status }: BriefFragment): string => {
    const classes = [
      id === opened[0]?.entity.id && "centre",
      opened.some(({ entity }) => entity.id === id) && "open",
      (version === 0 || status === "DELETED") && "recordless",
    ];
    return node(`entity ${id}`, heading.text || id, classes.filter(Boolean).join(" "), { entity: id });
  };
  const edge = (source: string, target: string, kind: EdgeKind, label: string): void => {
    const id = `${kind} ${(kind === "related" ? [source, target].sort() : [source, target]).join("\t")}`;
    const drawn =
      kind === "related" &&
      [`${source}\t${target}`, `${target}\t${source}`].some((ends) => edges.has(`hierarchy ${ends}`));
    if (source !== target && !edges.has(id) && !drawn)
      edges.set(id, { data: { id, source, target, label }, classes: kind });
  };
  const words = strings.graph.edges;

  for (const [position, { entity, children }] of opened.entries()) {
    const self = entityNode(entity);
    for (const parent of "parents" in entity ? entity.parents : [])
      edge(entityNode(parent), self, "hierarchy", words.hierarchy);
    for (const child of children?.nodes ?? []) edge(self, entityNode(child), "hierarchy", words.hierarchy);
    const hidden = children ? children.totalCount - children.nodes.length : 0;
    if (hidden > 0)
      edge(
        self,
        node(`more ${entity.id}`, `${strings.more({ count: hidden })} ›`, "more", { more: entity.id }),
        "hierarchy",
        "",
      );
    for (const replacement of entity.replacedBy) edge(self, entityNode(replacement), "replacement", words.replacement);
    for (const { relation, heading, target } of entity.seeAlso.nodes) {
      const other = target ? entityNode(target) : node(`name ${heading.text}`, heading.text, "recordless");
      if (relation === "EARLIER") edge(other, self, "succession", words.succession);
      else if (relation === "LATER") edge(self, other, "succession", words.succession);
      else edge(self, other, "related", strings.relations[relation]);
    }
    const unseen = entity.seeAlso.totalCount - entity.seeAlso.nodes.length;
    if (unseen > 0) edge(self, node(`rest ${entity.id}`, strings.more({ count: unseen }), "variant"), "related", "");
    for (const { heading } of position === 0 ? entity.variants.slice(0, VARIANTS_SHOWN) : []) {
      edge(node(`variant ${heading.text}`, heading.text, "variant"), self, "variant", words.variant);
    }
  }
  return [...nodes.values(), ...edges.values()];
}
