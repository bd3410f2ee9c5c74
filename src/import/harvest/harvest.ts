import { addIfNew } from "../../collections.ts";
import { digest } from "../../digest.ts";
import { excerpt } from "../../marc/problem.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { LedgerSection } from "../../store/ledger.ts";
import type { Store } from "../../store/store.ts";
import { type ImportCounts, noCounts } from "../import.ts";
import type { HarvestOptions } from "./page.ts";
import { type Habits, NO_HABITS, PageImport } from "./page.ts";
import type { Reply } from "./reply.ts";
import { addressKey, marcPrefix, Repository, type RepositoryOptions } from "./repository.ts";

export interface HarvestRequest {
  readonly address: string;
  readonly set?: string;
  readonly prefix?: string;
  /** In the place of the time at which the last harvest began. */
  readonly from?: string;
}

/** How far the harvests of one address and set, into one source, have come. Times are by the repository's clock. */
interface Mark {
  readonly prefix: string;
  /** All that changed before this is stored. */
  readonly from?: string;
  /** The list that is under way: when it began, the token of its next page, and how many items it has given. */
  readonly open?: { readonly began?: string; readonly token: string; readonly listed: number };
  readonly habits: Habits;
}

const MARKS = new LedgerSection<Mark>("harvest");
/** By the change that a harvest made: the mark that it began from. */
const MARKS_BEFORE = new LedgerSection<{ readonly key: string; readonly mark: Mark | null }>("harvest-change");
/** A list whose tokens keep expiring will never be read to its end. */
const MOST_RESTARTS = 3;

/** Stores what has changed in a repository since the last harvest. A page is noted only once all of it is stored. */
export async function harvest(
  store: Store,
  { address, set, prefix: asked, from }: HarvestRequest,
  options: HarvestOptions & RepositoryOptions,
): Promise<ImportCounts> {
  const repository = new Repository(address, options);
  const key = digest(JSON.stringify([addressKey(address), set ?? "", options.source ?? ""]));
  const stored = await MARKS.get(store, key);
  const toSeconds = (await repository.ask("Identify")).text("granularity").includes("hh");
  const prefix = asked ?? stored?.prefix ?? (await marcPrefix(repository));
  const goesOn = stored?.prefix === prefix && (from ?? stored.from) === stored.from;
  let mark: Mark = goesOn ? stored : { prefix, from, habits: stored?.habits ?? NO_HABITS };

  const counts = noCounts();
  const page = new PageImport(store, address, options, counts);
  const tokens = new Set(mark.open && [mark.open.token]);
  const restart = (): Promise<void> => {
    mark = { ...mark, open: undefined };
    tokens.clear();
    return store.write((transaction) => MARKS.set(transaction, mark, key));
  };
  // The time is kept even if the first page fails.
  if (from && !goesOn) await restart();
  let [size, brokeOffAt] = [Infinity, -1];
  for (let [restarts, isResumed] = [0, mark.open !== undefined]; ; isResumed = false) {
    const { open } = mark;
    const start = mark.from && (toSeconds ? `${mark.from.slice(0, 19)}Z` : mark.from.slice(0, 10));
    const reply = await repository
      .ask("ListRecords", open ? { resumptionToken: open.token } : { metadataPrefix: prefix, set, from: start })
      .catch((error: unknown) => {
        // Not every repository says politely that it has forgotten an earlier run's token.
        if (isResumed && error instanceof UserError) return null;
        throw error;
      });
    const error = reply?.error;
    // Some repositories end a list so, and others say it of a token that has expired. Only an end comes twice at one place.
    const isAtEnd = !open || open.listed >= size || open.listed === brokeOffAt;
    const isEmpty = error?.code === "noRecordsMatch" && !isResumed && isAtEnd;
    if (!reply || (error && !isEmpty)) {
      const reason = say("oai-error", { code: excerpt(error?.code ?? ""), text: excerpt(error?.text ?? "") });
      if (!open) throw repository.failure(reason);
      if (!isResumed) brokeOffAt = open.listed;
      await restart();
      if (++restarts > MOST_RESTARTS) throw repository.failure(reason);
      options.onNote?.(say("oai-restarting"));
      continue;
    }

    const token = reply.text("resumptionToken");
    const began = open ? open.began : timeOf(reply);
    const { items } = reply;
    const listed = (open?.listed ?? 0) + items.length;
    size = reply.listSize ?? size;
    const next = token
      ? { ...mark, open: { began, token, listed } }
      : { ...mark, open: undefined, from: began ?? mark.from };
    // Nothing has shown yet whether a deleted header's identifier ends in its record's number. The whole list's first page will.
    const isBlind =
      start && mark.habits.kinds.length === 0 && items.length > 0 && items.every((item) => item.isDeleted);
    const known = isBlind
      ? await page.habitsIn(await repository.ask("ListRecords", { metadataPrefix: prefix, set }))
      : mark.habits;
    await page.run(reply, { known, isUpdate: Boolean(start) }, async (transaction, habits, change) => {
      mark = { ...next, habits };
      await MARKS.set(transaction, mark, key);
      if (change && !(await MARKS_BEFORE.get(transaction, String(change))))
        await MARKS_BEFORE.set(
          transaction,
          { key, mark: stored ?? (from ? { prefix, from, habits } : null) },
          String(change),
        );
    });
    if (!token) return counts;
    if (!addIfNew(tokens, token)) {
      await restart();
      throw repository.failure(say("oai-token-repeats", { token: excerpt(token) }));
    }
    await options.onProgress?.(counts.read, reply.listSize);
  }
}

/** Undefined where the repository does not tell the time. The next harvest then begins where this one did. */
function timeOf(reply: Reply): string | undefined {
  const text = reply.text("responseDate");
  return new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text).toJSON() ?? undefined;
}

/** After a harvest is undone, the next one must bring its records again. Any other change has no mark. */
export async function rewindHarvest(store: Store, change: string): Promise<void> {
  const before = await MARKS_BEFORE.get(store, change);
  if (!before) return;
  await store.write(async (transaction) => {
    // An earlier harvest may have been undone already, and the mark only ever goes back.
    const [present, earlier] = [await MARKS.get(transaction, before.key), before.mark];
    const isBehind = !present || (present.from ?? "") < (earlier?.from ?? "");
    if (!isBehind) await MARKS.set(transaction, earlier && { ...earlier, open: undefined }, before.key);
  });
}
