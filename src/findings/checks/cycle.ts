import { compareText, groupBy } from "../../collections.ts";
import { CHAINS, isOwnRelative } from "../../editing/guards.ts";
import type { Edge } from "../../graph/model.ts";
import { grouped } from "../../io/scratch/groups.ts";
import { say } from "../../messages/message.ts";
import type { GraphReader } from "../../store/store.ts";
import { authorities, type Check } from "./check.ts";

/** No body lies above or comes before itself. */
export const cycle: Check = {
  inRecord: ({ parsed, self }) =>
    parsed.kind === "AUTHORITY" && isOwnRelative(parsed)
      ? [
          {
            message: say("own-relative", { id: self.id }),
            records: [self],
          },
        ]
      : [],
  async *inStore(store) {
    const edges = await chainedEdges(store);
    for (const { type } of CHAINS) {
      for (const ids of loopsIn(edges.filter((edge) => edge.type === type))) {
        yield {
          message: say("loop", { ids: ids.slice(0, 10), chain: say(`chain-${type}`) }),
          records: authorities(...ids),
        };
      }
    }
  },
};

/** The edges that follow on another of their type. They are few, and no others can lie on a loop. */
async function chainedEdges(store: GraphReader): Promise<Edge[]> {
  const junctions = grouped<Edge | null>(async (add) => {
    for await (const edge of store.scan("edges")) {
      if (edge.relation !== null && edge.relation !== "LATER") continue;
      add(`${edge.type}\t${edge.from}`, edge);
      add(`${edge.type}\t${edge.to}`, null);
    }
  }, 2);
  const edges: Edge[] = [];
  for await (const junction of junctions)
    if (junction.includes(null)) for (const edge of junction) if (edge) edges.push(edge);
  return edges;
}

/** The strongly connected components of two nodes or more, by Kosaraju's two passes, without recursion. */
function loopsIn(edges: readonly Edge[]): string[][] {
  const [onward, backward] = [groupBy(edges, ({ from }) => from), groupBy(edges, ({ to }) => to)];
  const finished: string[] = [];
  const seen = new Set<string>();
  for (const start of onward.keys()) {
    for (const stack = [{ id: start, done: false }]; stack.length > 0; ) {
      const { id = "", done } = stack.pop() ?? {};
      if (done) finished.push(id);
      else if (seen.size < seen.add(id).size) {
        stack.push({ id, done: true });
        for (const { to } of onward.get(id) ?? []) stack.push({ id: to, done: false });
      }
    }
  }
  const loops: string[][] = [];
  for (const start of finished.reverse()) {
    if (!seen.delete(start)) continue;
    const component = [start];
    for (const id of component)
      for (const { from } of backward.get(id) ?? []) if (seen.delete(from)) component.push(from);
    if (component.length > 1) loops.push(component.sort(compareText));
  }
  return loops;
}
