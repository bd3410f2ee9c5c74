import { addIfNew } from "../collections.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import type { Reader } from "../lookup/reader.ts";
import { children, levels, reachable } from "../lookup/traverse.ts";
import { label } from "./views.ts";

// How many children are drawn at each depth below the body.
const SHOWN = [50, 8, 3];

/** The bodies above, through each one's first parent, then the body itself and three levels below it. */
export async function drawTree(reader: Reader, body: AuthorityView): Promise<string[]> {
  const drawn = new Set([body.id]);
  const above: string[] = [];
  const others: AuthorityView[] = [];
  for (let id = body.id; ; ) {
    const [parent, ...rest] = (await reachable(reader, id, "up", 1)).filter((found) => !drawn.has(found.id));
    if (id === body.id) others.push(...rest);
    if (!parent) break;
    drawn.add(parent.id);
    above.unshift(label(parent));
    id = parent.id;
  }

  const branch = async (id: string, depth: number): Promise<string[]> => {
    const { nodes, totalCount } = await children(reader, id, { first: SHOWN[depth] ?? 0 });
    const blocks: string[][] = [];
    for (const child of nodes) {
      const again = !addIfNew(drawn, child.id);
      blocks.push(again ? [`${label(child)} (see above)`] : [label(child), ...(await branch(child.id, depth + 1))]);
    }
    if (totalCount > nodes.length) blocks.push([`${totalCount - nodes.length} more`]);
    return blocks.flatMap((block, index) => indent(block, index === blocks.length - 1));
  };

  const own = [`${label(body)} *`, ...(await branch(body.id, 0))];
  if (above.length === 0 && own.length === 1) return [];
  return [
    ...above.reduceRight((block, parent) => [parent, ...indent(block, true)], own),
    ...others.map((parent) => `also under ${label(parent)}`),
  ];
}

function indent(block: readonly string[], last: boolean): string[] {
  return block.map((line, index) => (index === 0 ? (last ? "└─ " : "├─ ") : last ? "   " : "│  ") + line);
}

/** From the earliest name to the latest. Names at one remove, as in a merger, stand together. */
export async function drawSuccession(reader: Reader, body: AuthorityView): Promise<string[]> {
  const [earlier, later] = await Promise.all([
    levels(reader, [body.id], "earlier"),
    levels(reader, [body.id], "later"),
  ]);
  if (earlier.length + later.length === 0) return [];
  // In a loop, a name is both earlier and later.
  const seen = new Set(later.flat());
  const before = earlier.map((ids) => ids.filter((id) => !seen.has(id))).filter((ids) => ids.length > 0);
  const steps = await Promise.all([...before.reverse(), [body.id], ...later].map((ids) => reader.views(ids)));
  return steps.flatMap((names, index) => [
    ...(index > 0 ? ["  ↓"] : []),
    ...names.map((name) => label(name) + (name.id === body.id ? " *" : "")),
  ]);
}
