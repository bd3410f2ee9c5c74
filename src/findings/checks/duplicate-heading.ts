import { compareText, groupBy, unique } from "../../collections.ts";
import { claims } from "../../editing/guards.ts";
import type { RecordRef } from "../../graph/model.ts";
import { matchKeys } from "../../headings/match-key.ts";
import { say } from "../../messages/message.ts";
import { isBlockOf, keyOfBlock } from "../blocks.ts";
import { toldApart } from "../evidence.ts";
import { authority, type Block, type Check, type Remark } from "./check.ts";

/** Among more records than this, a shared heading is a fault of the file, and no pair is looked at. */
const MOST_COMPARED = 12;

/** NACO: a heading may not equal another record's heading. */
export const duplicateHeading: Check = {
  inBlock(block) {
    const holders = isBlockOf("name", block) ? block.members.filter(({ note }) => note === "heading") : [];
    if (holders.length < 2) return [];
    const groups = [...groupBy(claims(holders.map(({ own }) => own)), ({ key }) => key)].sort(([a], [b]) =>
      compareText(a, b),
    );
    const seen = new Set<string>();
    return groups.flatMap(([, group]) => {
      const ids = unique(group.map(({ id }) => id));
      const [key] = group
        .map(({ heading }) => matchKeys(heading))
        .reduce((a, b) => a.filter((own) => b.includes(own)))
        .sort(compareText);
      // Records with headings in two scripts, or with words that do not file, meet in several blocks.
      const isFirst = ids.length > 1 && seen.size < seen.add(ids.join("\t")).size;
      return isFirst && key === keyOfBlock(block) ? remarkOn(block, ids, group[0]?.heading.text ?? "") : [];
    });
  },
};

async function remarkOn({ reader }: Block, ids: readonly string[], heading: string): Promise<Remark> {
  const views = await reader.views(ids);
  const pairs =
    views.length > MOST_COMPARED ? [] : views.flatMap((a, at) => views.slice(at + 1).map((b) => [a, b] as const));
  const reasons = await Promise.all(pairs.map(([a, b]) => toldApart(reader, a, b)));
  const alike = pairs.find((_, index) => !reasons[index]);
  const [record, other] = (alike ?? views).map(({ id }) => authority(id)) as [RecordRef, RecordRef];
  const reason = alike ? undefined : reasons[0];
  return {
    message: reason
      ? say("namesakes", { records: ids.length, heading, reason })
      : say("duplicate-heading", { records: ids.length, heading }),
    records: ids.map(authority),
    facts: ids,
    type: views[0]?.type ?? null,
    condition: reason ? { name: "namesakes" } : undefined,
    remedy: reason ? { edit: "HEADING", record } : { edit: "MERGE", record, other },
  };
}
