import { isLive } from "../../graph/model.ts";
import { authorities, type Check, headingKey } from "./check.ts";

/** NACO: a variant may not equal another record's heading, though it may equal its variant. */
export const variantConflict: Check = {
  async *inStore({ store, headings }) {
    const authorised = await headings();
    for await (const name of store.scan("names")) {
      if (name.role !== "VARIANT" || !isLive(name.status)) continue;
      const holders = (authorised.get(headingKey(name, name.key)) ?? [])
        .map(({ authority }) => authority)
        .filter((id) => id !== name.authority);
      if (holders.length === 0) continue;
      yield {
        message: `The variant "${name.text}" of ${name.authority} is the heading of ${holders.slice(0, 5).join(", ")}. Qualify it, make it a see-also, or merge the records.`,
        records: authorities(name.authority, ...holders.slice(0, 20)),
      };
    }
  },
};
