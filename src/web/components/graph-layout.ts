// Where the boxes and lines of the graph go.
import { Graph, layout } from "@dagrejs/dagre";
import { groupBy } from "../../collections.ts";
import type { Elements, GraphEdge, GraphNode } from "./graph-elements.ts";

export interface Box extends GraphNode {
  /** Of its middle. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Line extends GraphEdge {
  readonly path: string;
  readonly labelAt: { readonly x: number; readonly y: number; readonly textAnchor: "start" | "end" };
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly lines: readonly Line[];
}

/** In pixels. A line runs level for the length of `label`, and bends in the rest of the `gap` between two columns. */
const SIZES = { wide: { box: 196, gap: 150, label: 96 }, narrow: { box: 110, gap: 94, label: 72 } } as const;
const LETTER_WIDTH = 7.6;
const LINE_HEIGHT = 15;
const MARGIN = 9;

export function layOut({ nodes, edges }: Elements, isNarrow: boolean): Drawing {
  const size = SIZES[isNarrow ? "narrow" : "wide"];
  const graph = new Graph().setDefaultEdgeLabel(() => ({}));
  graph.setGraph({ rankdir: "LR", nodesep: MARGIN, ranksep: size.gap, marginx: MARGIN, marginy: MARGIN });
  // By number, since the layout keeps its nodes in plain objects.
  const numbers = new Map(nodes.map(({ id }, at) => [id, String(at)]));
  for (const [at, { label }] of nodes.entries()) {
    const rows = Math.ceil((label.length * LETTER_WIDTH) / size.box);
    graph.setNode(String(at), { width: size.box, height: LINE_HEIGHT * (rows + 1) });
  }
  // The last line that a box is given goes to the top.
  for (const { source, target } of [...edges].reverse())
    graph.setEdge(numbers.get(source) as string, numbers.get(target) as string);
  layout(graph);
  const boxes = new Map(nodes.map((node, at): [string, Box] => [node.id, { ...graph.node(String(at)), ...node }]));
  const count = (end: "source" | "target", id: string): number => edges.filter((edge) => edge[end] === id).length;
  const lines = [...groupBy(edges, ({ source, target }) => [source, target].sort().join("\t")).values()].flatMap(
    (between) =>
      between.map((edge, at) => {
        const [from, to] = [boxes.get(edge.source) as Box, boxes.get(edge.target) as Box];
        const shift = (at - (between.length - 1) / 2) * LINE_HEIGHT;
        const isFanIn = count("target", edge.target) > count("source", edge.source);
        return { ...edge, ...route(from, to, shift, size.label, isFanIn) };
      }),
  );
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, boxes: [...boxes.values()], lines };
}

/** The label stands at the end where fewer lines meet, so that no two labels cover each other. */
function route(from: Box, to: Box, shift: number, level: number, isFanIn: boolean): Pick<Line, "path" | "labelAt"> {
  // A line runs backward where it closes a loop.
  const way = to.x > from.x ? 1 : -1;
  const [x1, y1] = [from.x + (way * from.width) / 2, from.y + shift];
  const [x2, y2] = [to.x - (way * to.width) / 2, to.y + shift];
  const [start, end] = isFanIn ? [x1 + way * level, x2 - way * MARGIN] : [x1, x2 - way * level];
  const middle = (start + end) / 2;
  const [x, y, away] = isFanIn ? [x1, y1, way] : [x2, y2, -way];
  return {
    path: `M${x1},${y1} H${start} C${middle},${y1} ${middle},${y2} ${end},${y2} H${x2}`,
    labelAt: { x: x + away * MARGIN, y: y - 4, textAnchor: away > 0 ? "start" : "end" },
  };
}
