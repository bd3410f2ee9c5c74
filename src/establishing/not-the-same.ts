// A cataloguer's word that two names are not one entity's. It is kept with the dismissals.
import { groupBy, unique } from "../collections.ts";
import { lastingForm } from "../findings/checks/unestablished-name.ts";
import { decide } from "../findings/decisions.ts";
import { DISMISSALS, type Dismissal, NOT_THE_SAME, pairKey } from "../findings/dismissals.ts";
import { isUnestablishedId } from "../graph/ids.ts";
import { Reader } from "../lookup/reader.ts";
import { UserError } from "../messages/errors.ts";
import { named, say } from "../messages/message.ts";
import type { Store, StoreReader } from "../store/store.ts";
import type { NameInUse } from "./model.ts";

export type Identified = Pick<NameInUse, "id" | "source" | "type" | "heading">;

const READ_AT_ONCE = 5_000;
const NAMES_TOLD = 5;

/** The handle of an unestablished name does not last, and its wording does. */
function nameKey({ source, type, heading }: Identified): string {
  return JSON.stringify([source, type, lastingForm(heading.text)]);
}

/** Says that the first entity is none of the others. With null, takes that back. */
export function decideNotTheSame(
  store: Store,
  ids: readonly string[],
  decision: Dismissal | null,
  editor: string,
): Promise<Identified[]> {
  return store.write(async (transaction) => {
    const reader = new Reader(transaction);
    const views = await Promise.all(
      unique(ids).map(async (id) => {
        const view = await reader.authority(id);
        if (view) return view;
        throw new UserError("NOT_FOUND", say("no-such-authority", { id }));
      }),
    );
    const [first, ...others] = views.map((view) => (isUnestablishedId(view.id) ? nameKey(view) : view.id));
    if (first === undefined || others.length === 0) throw new UserError("INVALID_INPUT", say("too-few-to-tell-apart"));
    const [subject, ...strangers] = views.map(named);
    const told = {
      entity: subject ?? "",
      others: strangers.length > NAMES_TOLD ? [...strangers.slice(0, NAMES_TOLD), "…"] : strangers,
      reason: decision?.reason ?? "",
    };
    const summary = say(decision ? "told-apart" : "no-longer-apart", told);
    await decide(transaction, new Map(others.map((other) => [pairKey(first, other), decision])), {
      editor,
      summary,
      authority: null,
    });
    return views.map(({ id, source, type, heading }) => ({ id, source, type, heading }));
  });
}

/** For names by their positions. What was said of a name holds for the record that has it now. */
export async function notTheSameAmong(
  store: StoreReader,
  names: readonly NameInUse[],
): Promise<(a: number, b: number) => boolean> {
  const pairs: string[][] = [];
  for await (const keys of DISMISSALS.keysUnder(store, NOT_THE_SAME, READ_AT_ONCE))
    pairs.push(...keys.map((key) => key.split("\t")));
  const holders = groupBy(
    pairs.length === 0
      ? []
      : names.flatMap((name, index) => {
          const forms = [name.heading, ...(name.standing === "record" ? name.variants : [])];
          return [name.id, ...forms.map((heading) => nameKey({ ...name, heading }))].map((key) => ({ key, index }));
        }),
    ({ key }) => key,
  );
  const decided = new Set(
    pairs.flatMap(([a = "", b = ""]) =>
      (holders.get(a) ?? []).flatMap((ours) =>
        (holders.get(b) ?? []).flatMap((theirs) => [`${ours.index} ${theirs.index}`, `${theirs.index} ${ours.index}`]),
      ),
    ),
  );
  return (a, b) => decided.size > 0 && decided.has(`${a} ${b}`);
}
