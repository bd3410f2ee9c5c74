import { compareText } from "../../collections.ts";
import { isLive } from "../../graph/model.ts";
import { grouped } from "../../io/scratch/groups.ts";
import { say } from "../../messages/message.ts";
import { authorities, type Check, headingKey, headingKeys, isRecordHeading } from "./check.ts";

/** NACO: a variant may not equal another record's heading, though it may equal its variant. */
export const variantConflict: Check = {
  async *inStore(store) {
    const groups = grouped<[id: string, variant: string | null]>(async (add) => {
      for await (const name of store.scan("names")) {
        if (isRecordHeading(name)) for (const key of headingKeys(name)) add(key, [name.authority, null]);
        else if (name.role === "VARIANT" && isLive(name.status))
          add(headingKey(name, name.key), [name.authority, name.text]);
      }
    }, 2);
    for await (const group of groups) {
      // One more than are ever named, since the variant's own record may be among them.
      const first = group
        .flatMap(([id, variant]) => (variant === null ? [id] : []))
        .sort(compareText)
        .slice(0, 21);
      for (const [id, variant] of group) {
        const holders = first.filter((holder) => holder !== id);
        if (variant === null || holders.length === 0) continue;
        yield {
          message: say("variant-conflict", { variant, id, holders: holders.slice(0, 5) }),
          records: authorities(id, ...holders.slice(0, 20)),
        };
      }
    }
  },
};
