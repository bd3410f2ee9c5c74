import { addIfNew, compareText, groupBy, unique } from "../../collections.ts";
import { claims } from "../../editing/core/guards.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { matchKeys } from "../../headings/match-key.ts";
import type { Reader } from "../../lookup/reader.ts";
import { type Message, say } from "../../messages/message.ts";
import { isBlockOf, keyOfBlock } from "../blocks.ts";
import { areNotTheSame } from "../dismissals.ts";
import { toldApart } from "../evidence.ts";
import { authority, type Block, type Check, type Remark } from "./check.ts";

/** In order of country, a record is compared with this many after it, so that a thousand namesakes are not a million pairs. */
const NEIGHBOURS = 11;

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
      const isFirst = ids.length > 1 && addIfNew(seen, ids.join("\t"));
      return isFirst && key === keyOfBlock(block) ? remarkOn(block, ids, group[0]?.heading.text ?? "") : [];
    });
  },
};

async function remarkOn({ reader }: Block, ids: readonly string[], heading: string): Promise<Remark> {
  const views = await reader.views(ids);
  const { pair, reason } = await closestPair(reader, views);
  const [record, other] = [authority(pair[0].id), authority(pair[1].id)];
  const counted = { records: ids.length, heading };
  return {
    message: reason
      ? say("namesakes", { ...counted, reason })
      : ids.length > 2
        ? say("duplicate-among-namesakes", { ...counted, first: record.id, second: other.id })
        : say("duplicate-heading", counted),
    records: ids.map(authority),
    facts: ids,
    type: views[0]?.type ?? null,
    condition: reason ? { name: "namesakes" } : undefined,
    remedy: reason ? { edit: "HEADING", record } : { edit: "MERGE", record, other },
  };
}

interface Compared {
  readonly pair: readonly [AuthorityView, AuthorityView];
  readonly reason: Message | null;
  readonly isDecided: boolean;
}

/** Two that nothing tells apart, or else the first and the last, with what does. A pair that is "not the same" is passed over. */
async function closestPair(reader: Reader, views: readonly AuthorityView[]): Promise<Compared> {
  const countryOf = ({ nationality }: AuthorityView): string => nationality[0]?.country ?? "";
  const sorted = views.toSorted((a, b) => compareText(countryOf(a), countryOf(b)));
  const compare = async (a: AuthorityView, b: AuthorityView): Promise<Compared> => ({
    pair: [a, b],
    reason: await toldApart(reader, a, b),
    isDecided: await areNotTheSame(reader, a.id, b.id),
  });
  const compared = await Promise.all(
    sorted.flatMap((a, at) => sorted.slice(at + 1, at + 1 + NEIGHBOURS).map((b) => compare(a, b))),
  );
  const ends = await compare(sorted[0] as AuthorityView, sorted.at(-1) as AuthorityView);
  const open = [ends, ...compared].filter(({ isDecided }) => !isDecided);
  return compared.find(({ reason, isDecided }) => !reason && !isDecided) ?? open[0] ?? ends;
}
