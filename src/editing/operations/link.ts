import { byId, unique } from "../../collections.ts";
import { agencyIn } from "../../dialects/agency.ts";
import { groupFields } from "../../graph/dependent-fields.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { isLive } from "../../graph/model.ts";
import { parseBibliographic } from "../../graph/parsed-record.ts";
import { Reader } from "../../lookup/reader.ts";
import { allRecords } from "../../store/all-records.ts";
import type { Store } from "../../store/store.ts";
import { type Author, applyOperation, type Change } from "../apply-operation.ts";
import { writeAuthorityId } from "../authority-id.ts";
import type { CitingField } from "../citing-fields.ts";
import { Edit } from "../edit.ts";
import { type Decision, LinkDecisions, type LinkOutcome } from "../link-decisions.ts";
import { rewrite } from "../rewrite.ts";
import { targetOf } from "../target.ts";

interface LinkOptions extends Author {
  /** Also links names that are MATCHED by rearrangement or similarity. */
  readonly loose?: boolean;
  readonly onField?: (outcome: LinkOutcome, citing: CitingField, authority: string | null) => void;
}

interface LinkReport extends Record<LinkOutcome, number> {
  readonly changes: Change[];
}

/** Each change is a transaction, which must fit in memory. */
const FIELDS_PER_CHANGE = 20_000;

/** Writes the authority's number into every access point that has none, and whose name safely means one record. */
export async function linkCatalogue(store: Store, options: LinkOptions): Promise<LinkReport> {
  const report: LinkReport = { linked: 0, ambiguous: 0, notFound: 0, changes: [] };
  const decisions = new LinkDecisions(options.loose ?? false);
  const agency = agencyIn(process.env);
  let planned: { citing: CitingField; decision: Decision }[] = [];

  // Names are resolved without the write lock. Under it, a record that has changed since is passed over.
  const commit = async (): Promise<void> => {
    const batch = planned;
    planned = [];
    let done = new Set<CitingField>();
    const change = await applyOperation(
      store,
      async (edit) => {
        const books = unique(batch.map(({ citing }) => citing.record.id));
        const current = byId(await edit.reader.store.records("BIBLIOGRAPHIC", books));
        const views = await edit.reader.views(unique(batch.map(({ decision }) => decision.authority ?? "")));
        const live = views.filter(({ status }) => isLive(status));
        const targets = new Map(
          await Promise.all(
            live.map(async (view) => [`${view.id} ${view.own?.record.version}`, await targetOf(edit, view)] as const),
          ),
        );
        done = new Set();
        for (const { citing, decision } of batch) {
          const target = targets.get(`${decision.authority} ${decision.version}`);
          if (
            !target ||
            current.get(citing.record.id)?.version !== citing.record.version ||
            !writeAuthorityId(edit, citing, target)
          )
            continue;
          if (decision.takesHeading)
            rewrite(edit.open(citing.record), citing.mention.field, { from: [], to: target.forms }, "whole");
          done.add(citing);
        }
        return { summary: `Linked ${done.size} access points by their names`, authority: null };
      },
      options,
    );
    // The change may have given records a number, and so a new version.
    decisions.forget();
    report.changes.push({ ...change, records: undefined });
    for (const { citing, decision } of batch)
      note(done.has(citing) ? decision : { outcome: "notFound", authority: null }, citing);
  };
  const note = ({ outcome, authority }: Decision, citing: CitingField): void => {
    report[outcome]++;
    options.onField?.(outcome, citing, authority);
  };

  for await (const page of allRecords(store, "BIBLIOGRAPHIC")) {
    const trial = new Edit(new Reader(store), agency);
    for (const { citing, decision } of await decisions.about(trial, page.flatMap(accessPointsOf))) {
      if (decision.outcome === "linked") planned.push({ citing, decision });
      else note(decision, citing);
    }
    if (planned.length >= FIELDS_PER_CHANGE) await commit();
  }
  if (planned.length > 0) await commit();
  return report;
}

function accessPointsOf(record: StoredRecord): CitingField[] {
  const { data } = parseBibliographic(record);
  if (record.creationUndone || data.deleted) return [];
  return groupFields(data).groups.map((group) => ({ record, mention: group.accessPoint, use: "accessPoint", group }));
}
