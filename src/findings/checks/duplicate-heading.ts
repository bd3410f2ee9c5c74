import { compareText, groupBy, inPages, unique } from "../../collections.ts";
import { claims } from "../../editing/guards.ts";
import { grouped } from "../../io/scratch/groups.ts";
import { Reader } from "../../lookup/reader.ts";
import { say } from "../../messages/message.ts";
import { authorities, type Check, isRecordHeading } from "./check.ts";

/** NACO: a heading may not equal another record's heading. */
export const duplicateHeading: Check = {
  async *inStore(store) {
    const shared = grouped<string>(async (add) => {
      for await (const name of store.scan("names"))
        if (isRecordHeading(name))
          for (const key of [name.key, name.shortKey]) if (key) add(`${name.source}\t${key}`, name.authority);
    }, 2);
    const reported = new Set<string>();
    for await (const page of inPages(shared, 500)) {
      const reader = new Reader(store);
      for (const views of await Promise.all(page.map((ids) => reader.views(ids.sort(compareText))))) {
        for (const group of groupBy(claims(views.flatMap(({ own }) => own ?? [])), ({ key }) => key).values()) {
          const ids = unique(group.map(({ id }) => id));
          if (ids.length < 2 || reported.size === reported.add(ids.join("\t")).size) continue;
          yield {
            message: say("duplicate-heading", { records: ids.length, heading: group[0]?.heading.text ?? "" }),
            records: authorities(...ids),
          };
        }
      }
    }
  },
};
