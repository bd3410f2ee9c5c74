import type { BriefFragment, NeighboursQuery, PagingFragment } from "../generated/operations.ts";
import { strings } from "../strings.ts";

type EdgeKind = Exclude<keyof typeof strings.graph.legend, "recordless">;

export interface GraphNode {
  readonly id: string;
  readonly label: string;
  readonly classes: string;
  /** The id of the entity that it stands for. */
  readonly entity?: string;
  /** The id of the entity whose next children it brings. */
  readonly more?: string;
}

export interface GraphEdge {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly kind: EdgeKind;
  readonly label: string;
}

export interface Elements {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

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
export function toElements(opened: readonly Opened[]): Elements {
  const nodes = new Map<string, GraphNode>();
  const edges = new Map<string, GraphEdge>();
  const node = (id: string, text: string, classes: string, data: Pick<GraphNode, "entity" | "more"> = {}): string => {
    const label = text.length > LONGEST_LABEL ? `${text.slice(0, 30)}… ${text.slice(32 - LONGEST_LABEL)}` : text;
    if (!nodes.has(id)) nodes.set(id, { id, label, classes, ...data });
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
    if (source !== target && !edges.has(id) && !drawn) edges.set(id, { id, source, target, kind, label });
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
  return { nodes: [...nodes.values()], edges: [...edges.values()] };
}
