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

interface Route {
  readonly path: string;
  readonly labelAt: { readonly x: number; readonly y: number; readonly textAnchor: "start" | "end" };
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly lines: readonly (GraphEdge & Route)[];
}

interface Point {
  readonly x: number;
  readonly y: number;
}

/** In pixels. A line runs level for the length of `label`, and bends in the rest of the `gap` between two columns. */
const SIZES = { wide: { box: 196, gap: 150, label: 96 }, narrow: { box: 110, gap: 94, label: 72 } } as const;
/** As in graph.css. */
const TEXT = { size: 12.5, lineHeight: 14, padding: 7 } as const;
const MARGIN = 9;

export function layOut({ nodes, edges }: Elements, isNarrow: boolean): Drawing {
  const size = SIZES[isNarrow ? "narrow" : "wide"];
  const graph = new Graph().setDefaultEdgeLabel(() => ({}));
  graph.setGraph({ rankdir: "LR", nodesep: MARGIN, ranksep: size.gap, marginx: MARGIN, marginy: 2 * MARGIN });
  // By number, since the layout keeps its nodes in plain objects.
  const numbers = new Map(nodes.map(({ id }, at) => [id, String(at)]));
  const endsOf = ({ source, target }: GraphEdge): [string, string] => [
    numbers.get(source) as string,
    numbers.get(target) as string,
  ];
  const rowsOf = rowCounter(size.box - 2 * TEXT.padding);
  for (const [at, { label }] of nodes.entries())
    graph.setNode(String(at), { width: size.box, height: TEXT.lineHeight * rowsOf(label) + 2 * TEXT.padding });
  // The last line that a box is given goes to the top.
  for (const edge of [...edges].reverse()) graph.setEdge(...endsOf(edge));
  layout(graph);

  const boxes = new Map(nodes.map((node, at): [string, Box] => [node.id, { ...graph.node(String(at)), ...node }]));
  const columns = new Set([...boxes.values()].map(({ x }) => Math.round(x)));
  const count = (end: "source" | "target", id: string): number => edges.filter((edge) => edge[end] === id).length;
  const labelled = new Set<string>();
  const lines = [...groupBy(edges, (edge) => endsOf(edge).sort().join()).values()].flatMap((between) =>
    between.map((edge, at) => {
      const passed: Point[] = graph.edge(...endsOf(edge)).points.slice(1, -1);
      // A line that closes a loop keeps apart from the others, or their arrows would seem to be its own.
      const isBackward = graph.node(endsOf(edge)[0]).x > graph.node(endsOf(edge)[1]).x;
      const shift = between.length === 1 && isBackward ? -MARGIN : (at - (between.length - 1) / 2) * TEXT.lineHeight;
      const stops = [
        boxes.get(edge.source),
        ...passed.filter(({ x }) => columns.has(Math.round(x))),
        boxes.get(edge.target),
      ];
      const shifted = (stops as Point[]).map(({ x, y }) => ({ x, y: y + shift }));
      // A label stands at the end where fewer lines meet, unless another stands there.
      const isFanIn = count("target", edge.target) > count("source", edge.source);
      const [first, second] = [isFanIn, !isFanIn].map((atStart) => route(shifted, size, atStart)) as [Route, Route];
      const chosen = labelled.has(JSON.stringify(first.labelAt)) ? second : first;
      labelled.add(JSON.stringify(chosen.labelAt));
      return { ...edge, ...chosen };
    }),
  );
  const { width = 0, height = 0 } = graph.graph();
  return { width, height, boxes: [...boxes.values()], lines };
}

/** Gives the number of rows into which the browser will break a name. */
function rowCounter(width: number): (label: string) => number {
  const pen = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  pen.font = `${TEXT.size}px ${getComputedStyle(document.body).fontFamily}`;
  return (label) => {
    let [rows, row] = [1, ""];
    for (const word of label.split(/(?= )/)) {
      const pieces = pen.measureText(word).width > width ? [...word] : [word];
      if (pieces.length > 1 && row) [rows, row] = [rows + 1, ""];
      for (const piece of pieces)
        [rows, row] = pen.measureText(row + piece).width > width ? [rows + 1, piece.trimStart()] : [rows, row + piece];
    }
    return rows;
  };
}

/** `stops` are the middles of the two boxes, and of the room that is left for the line in each column between them. */
function route(
  stops: readonly Point[],
  { box, label }: { box: number; label: number },
  isLabelAtStart: boolean,
): Route {
  const [from, to] = [stops[0] as Point, stops.at(-1) as Point];
  // A line runs backward where it closes a loop.
  const way = to.x > from.x ? 1 : -1;
  const [start, end] = [from.x + (way * box) / 2, to.x - (way * box) / 2];
  const bends = stops.slice(1).map((next, at) => {
    const last = stops[at] as Point;
    const x1 = last.x + way * (box / 2 + (last === from && isLabelAtStart ? label : 0));
    const x2 = next.x - way * (box / 2 + (next === to && !isLabelAtStart ? label : MARGIN));
    return `H${x1} C${(x1 + x2) / 2},${last.y} ${(x1 + x2) / 2},${next.y} ${x2},${next.y}`;
  });
  const [x, y, away] = isLabelAtStart ? [start, from.y, way] : [end, to.y, -way];
  return {
    path: `M${start},${from.y} ${bends.join(" ")} H${end}`,
    labelAt: { x: x + away * MARGIN, y: y - 4, textAnchor: away > 0 ? "start" : "end" },
  };
}
