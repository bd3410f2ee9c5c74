import { compareText, groupBy, unique, uniqueBy } from "../../collections.ts";
import { nacoKey } from "../../headings/naco.ts";
import { Catalogue } from "../../lookup/catalogue.ts";
import { authorities, type Check } from "./check.ts";

/** NACO: a heading may not equal another record's heading. */
export const duplicateHeading: Check = {
  async *inStore({ store, headings }) {
    const shared = [...(await headings()).values()]
      .map((names) => unique(names.map(({ authority }) => authority)))
      .filter((ids) => ids.length > 1);
    const reported = new Set<string>();
    for (let start = 0; start < shared.length; start += 500) {
      const catalogue = new Catalogue(store);
      for (const profiles of await Promise.all(
        shared.slice(start, start + 500).map((ids) => catalogue.profiles(ids)),
      )) {
        const claims = profiles.flatMap(({ id, own }) =>
          (own?.data.headings ?? []).map((heading) => ({ id, heading })),
        );
        for (const group of groupBy(claims, ({ heading }) => nacoKey(heading)).values()) {
          const ids = uniqueBy(group, ({ id }) => id)
            .map(({ id }) => id)
            .sort(compareText);
          if (ids.length < 2 || reported.size === reported.add(ids.join("\t")).size) continue;
          yield {
            message: `${ids.length} records have the heading "${group[0]?.heading.text}". Merge them, or tell them apart with qualifiers.`,
            records: authorities(...ids),
          };
        }
      }
    }
  },
};
