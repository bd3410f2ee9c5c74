import cytoscape, { type Core, type ElementDefinition, type NodeSingular, type StylesheetJson } from "cytoscape";
import dagre from "cytoscape-dagre";
import type { EdgeKind } from "./graph-elements.ts";

cytoscape.use(dagre);

const LINES: Readonly<Record<EdgeKind, "solid" | "dashed" | "dotted">> = {
  hierarchy: "solid",
  succession: "solid",
  replacement: "dashed",
  related: "dashed",
  variant: "dotted",
};
// Below this, labels cannot be read, so a large graph is panned and not shrunk.
const SMALLEST_FIT = 0.62;
const WIDE_NODE = 196;
const NARROW_NODE = 112;

function isNarrow(container: HTMLElement | null): boolean {
  return container !== null && container.clientWidth < 480;
}

/** A canvas cannot use CSS variables, so their values are read from the page. */
export function styleFor(container: HTMLElement): StylesheetJson {
  const computed = getComputedStyle(container);
  const width = isNarrow(container) ? NARROW_NODE : WIDE_NODE;
  const colour = (name: string): string => computed.getPropertyValue(`--${name}`).trim();
  return [
    {
      selector: "node",
      style: {
        shape: "round-rectangle",
        width,
        height: (node: NodeSingular) => 14 + 15 * Math.ceil((node.data("lines") * WIDE_NODE) / width),
        label: "data(label)",
        "text-valign": "center",
        "text-wrap": "wrap",
        "text-max-width": `${width - 12}px`,
        "font-size": 12.5,
        "font-family": computed.fontFamily,
        color: colour("text"),
        "background-color": colour("surface"),
        "border-width": 1,
        "border-color": colour("control"),
      },
    },
    { selector: "node.open", style: { "border-width": 2, "border-color": colour("accent") } },
    { selector: "node.recordless", style: { "border-style": "dashed" } },
    { selector: "node.centre", style: { "background-color": colour("accent"), color: colour("on-accent") } },
    {
      selector: "node.variant",
      style: { "border-width": 0, "background-color": colour("wash"), "font-style": "italic" },
    },
    {
      selector: "node.more",
      style: { "background-color": colour("wash"), color: colour("accent"), "font-weight": "bold" },
    },
    {
      selector: "edge",
      style: {
        width: 1.5,
        "curve-style": "bezier",
        "target-arrow-shape": "triangle",
        label: "data(label)",
        "font-size": 11,
        "font-family": computed.fontFamily,
        color: colour("muted"),
        "text-background-color": colour("surface"),
        "text-background-opacity": 1,
        "text-background-padding": "2px",
      },
    },
    ...Object.entries(LINES).map(([kind, line]) => ({
      selector: `edge.${kind}`,
      style: { "line-style": line, "line-color": colour(kind), "target-arrow-color": colour(kind) },
    })),
  ];
}

export function createCanvas(container: HTMLElement): Core {
  // The wheel scrolls the page. Pinching and the browser's own zoom still enlarge the graph.
  const userZoomingEnabled = matchMedia("(pointer: coarse)").matches;
  return cytoscape({
    container,
    style: styleFor(container),
    userZoomingEnabled,
    boxSelectionEnabled: false,
    autounselectify: true,
    autoungrabify: true,
  });
}

export function draw(canvas: Core, elements: ElementDefinition[], focus: string): void {
  canvas.elements().remove();
  canvas.add(elements);
  const container = canvas.container();
  const rankSep = isNarrow(container) ? 76 : 110;
  canvas.layout({ name: "dagre", rankDir: "LR", nodeSep: 9, rankSep, fit: false } as cytoscape.LayoutOptions).run();
  if (container) container.style.height = `${Math.min(860, Math.max(150, canvas.elements().boundingBox().h + 40))}px`;
  canvas.resize().fit(undefined, 16);
  const fitted = canvas.zoom();
  canvas.zoom(Math.min(1.1, Math.max(SMALLEST_FIT, fitted)));
  canvas.center(fitted < SMALLEST_FIT ? canvas.getElementById(`entity ${focus}`) : undefined);
}
