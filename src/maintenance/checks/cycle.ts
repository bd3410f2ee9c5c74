import { compareText, groupBy } from "../../collections.ts";
import type { Edge } from "../../graph/model.ts";
import { CHAINS, isOwnRelative } from "../guards.ts";
import { authorities, type Check } from "./check.ts";

/** No body lies above or comes before itself. */
export const cycle: Check = {
  inRecord: ({ described, self }) =>
    described.kind === "AUTHORITY" && isOwnRelative(described)
      ? [
          {
            message: `Record ${self.id} puts itself above, below, before or after itself. Remove that reference.`,
            records: [self],
          },
        ]
      : [],
  async *inStore({ store }) {
    const edges: Edge[] = [];
    for await (const edge of store.scan("edges"))
      if (edge.relation === null || edge.relation === "LATER") edges.push(edge);
    for (const { type, name } of CHAINS) {
      for (const ids of loopsIn(edges.filter((edge) => edge.type === type))) {
        yield {
          message: `${ids.slice(0, 10).join(", ")} form a loop of ${name}. Remove the reference that is wrong.`,
          records: authorities(...ids),
        };
      }
    }
  },
};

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
