import { byId, unique } from "../collections.ts";
import { Edit } from "../editing/core/edit.ts";
import type { LongWork } from "../editing/core/long-change.ts";
import { applyInParts, isPartFull, type PartOutcome } from "../editing/core/long-change.ts";
import type { Operation } from "../editing/core/operation.ts";
import { writeAuthorityId } from "../editing/fields/authority-id.ts";
import { type CitingField, citingFieldsIn } from "../editing/fields/citing-fields.ts";
import { isInOtherScript, rewrite } from "../editing/fields/rewrite.ts";
import { targetOf } from "../editing/fields/target.ts";
import { isLive, type StoredRecord } from "../graph/model.ts";
import { isInUse, parseRecord } from "../graph/parsed-record.ts";
import type { Change } from "../lookup/history.ts";
import { Reader } from "../lookup/reader.ts";
import { say } from "../messages/message.ts";
import { allRecords } from "../store/all-records.ts";
import { recordCount } from "../store/state.ts";
import type { Store } from "../store/store.ts";
import { type Decision, LinkDecisions, type LinkOutcome } from "./link-decisions.ts";

interface LinkOptions extends LongWork {
  /** Also links names that are MATCHED by rearrangement or similarity. */
  readonly loose?: boolean;
  readonly onField?: (citing: CitingField, decision: Decision) => void;
}

interface LinkReport extends Record<LinkOutcome, number> {
  /** Null where nothing was linked. */
  readonly change: Change | null;
}

/** The id of the last record that was read, and the counts so far. */
interface Position extends Record<LinkOutcome, number> {
  readonly after: string;
  readonly records: number;
}

interface Planned {
  readonly citing: CitingField;
  readonly decision: Decision;
}

/** Writes the authority's number into every access point that has none, and whose name safely means one record. */
export async function linkCatalogue(store: Store, options: LinkOptions): Promise<LinkReport> {
  const { loose = false, agency, onField, onProgress } = options;
  const decisions = new LinkDecisions(loose, options.onNote);
  const total = recordCount(await store.state(), "BIBLIOGRAPHIC");

  const plan = async (from: Position): Promise<Operation<PartOutcome<Position>>> => {
    decisions.forgetWhatLinksChange();
    const position = { ...from };
    const planned: Planned[] = [];
    let isLast = true;
    for await (const page of allRecords(store, "BIBLIOGRAPHIC", undefined, from.after)) {
      isLast = !isPartFull(planned.length, position.records - from.records);
      if (!isLast) break;
      const trial = new Edit(new Reader(store), agency);
      for (const { citing, decision } of await decisions.about(trial, page.flatMap(accessPointsOf))) {
        if (decision.outcome === "linked") planned.push({ citing, decision });
        else position[decision.outcome]++;
        onField?.(citing, decision);
      }
      position.after = page.at(-1)?.id ?? "";
      position.records += page.length;
      await onProgress?.(position.records, total);
    }
    return async (edit) => {
      const written = await writeLinks(edit, planned);
      const [linked, notFound] = [position.linked + written, position.notFound + planned.length - written];
      const summary = say("linked-by-name", { linked });
      return { summary, authority: null, position: { ...position, linked, notFound }, isLast };
    };
  };

  const start = { after: "", records: 0, linked: 0, ambiguous: 0, notFound: 0 };
  // Records may have come since it was cut off, so all are read again. Those that it has linked need nothing.
  const resume = ({ linked }: Position): Position => ({ ...start, linked });
  const { change, position } = await applyInParts(store, { start, resume, plan }, options);
  return { linked: position.linked, ambiguous: position.ambiguous, notFound: position.notFound, change };
}

/** Names were resolved without the write lock. Under it, a record that has changed since is passed over. */
async function writeLinks(edit: Edit, planned: readonly Planned[]): Promise<number> {
  const books = unique(planned.map(({ citing }) => citing.record.id));
  const current = byId(await edit.reader.store.records("BIBLIOGRAPHIC", books));
  const views = await edit.reader.views(unique(planned.map(({ decision }) => decision.authority ?? "")));
  const live = views.filter(({ status }) => isLive(status));
  const targets = new Map(
    await Promise.all(
      live.map(async (view) => [`${view.id} ${view.own?.record.version}`, await targetOf(edit, view)] as const),
    ),
  );
  let written = 0;
  for (const { citing, decision } of planned) {
    const target = targets.get(`${decision.authority} ${decision.version}`);
    const isCurrent = current.get(citing.record.id)?.version === citing.record.version;
    if (!target || !isCurrent || !writeAuthorityId(edit, citing, target)) continue;
    const change = { from: [], to: target.forms };
    if (decision.takesHeading && !isInOtherScript(citing.mention.heading, change))
      rewrite(edit.open(citing.record), citing.mention.field, change, "whole");
    written++;
  }
  return written;
}

function accessPointsOf(record: StoredRecord): CitingField[] {
  const parsed = parseRecord(record);
  return parsed && isInUse(parsed) ? citingFieldsIn(parsed).filter(({ group }) => group) : [];
}
