import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { strings } from "../strings.ts";
import type { Elements, GraphNode } from "./graph-elements.ts";
import { layOut } from "./graph-layout.ts";

/** Below the least, labels cannot be read, so a large graph is scrolled and not shrunk. */
const SCALE = { leastToFitWidth: 0.62, leastToFitHeight: 0.8, most: 1.1 } as const;
const FITTED_HEIGHT = 980;

interface PictureProps {
  readonly elements: Elements;
  /** The entity to keep in view. */
  readonly focus: string;
  readonly onOpen: (entity: string) => void;
  readonly onMore: (parent: string) => void;
  readonly onGoTo: (entity: string) => void;
}

export function GraphPicture({ elements, focus, onOpen, onMore, onGoTo }: PictureProps): ReactNode {
  const { width, height, boxes, lines } = useMemo(
    () => layOut(elements, matchMedia("(max-width: 540px)").matches),
    [elements],
  );
  const frame = useRef<HTMLDivElement>(null);
  // The first click of two moves the boxes, so the second may land anywhere.
  const clicked = useRef<string>(undefined);
  useEffect(() => {
    const [box, view] = [boxes.find(({ entity }) => entity === focus), frame.current];
    if (!box || !view) return;
    view.scrollTo(
      (box.x / width) * view.scrollWidth - view.clientWidth / 2,
      (box.y / height) * view.scrollHeight - view.clientHeight / 2,
    );
  }, [boxes, focus, width, height]);
  const click = ({ entity, more }: GraphNode, clicks: number): void => {
    if (clicks > 1 && clicked.current) return;
    clicked.current = entity;
    if (more) onMore(more);
    else if (entity) onOpen(entity);
  };
  const most = Math.min(SCALE.most, Math.max(SCALE.leastToFitHeight, FITTED_HEIGHT / height));
  return (
    <div
      ref={frame}
      className="graph"
      role="img"
      onMouseDown={({ detail }) => {
        if (detail === 1) clicked.current = undefined;
        else if (clicked.current) onGoTo(clicked.current);
      }}
      aria-label={strings.graph.described({ count: boxes.length })}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must take the focus
      tabIndex={0}
    >
      <svg
        viewBox={`0 0 ${width} ${height}`}
        style={{ minWidth: width * SCALE.leastToFitWidth, maxWidth: width * most }}
        aria-hidden="true"
      >
        {[...new Set(lines.map(({ kind }) => kind))].map((kind) => (
          <marker
            key={kind}
            id={`arrow-${kind}`}
            className={kind}
            markerWidth={6}
            markerHeight={6}
            refX={6}
            refY={3}
            orient="auto"
          >
            <polygon points="0,0 6,3 0,6" />
          </marker>
        ))}
        {lines.map(({ id, kind, path }) => (
          <path key={id} className={kind} d={path} markerEnd={`url(#arrow-${kind})`} />
        ))}
        {lines.map(({ id, label, labelAt }) => (
          <text key={id} {...labelAt}>
            {label}
          </text>
        ))}
        {boxes.map((box) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: a keyboard has the list under the picture
          <foreignObject
            key={box.id}
            x={box.x - box.width / 2}
            y={box.y - box.height / 2}
            width={box.width}
            height={box.height}
            cursor={box.entity || box.more ? "pointer" : undefined}
            onClick={({ detail }) => click(box, detail)}
          >
            <div className={`box ${box.classes}`} dir="auto">
              {box.label}
            </div>
          </foreignObject>
        ))}
      </svg>
    </div>
  );
}
