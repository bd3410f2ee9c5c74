import { byId, unique } from "../../collections.ts";
import { agencyIn } from "../../dialects/agency.ts";
import { groupFields } from "../../graph/dependent-fields.ts";
import { describeBibliographic } from "../../graph/describe.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { isLive } from "../../graph/model.ts";
import { Catalogue } from "../../lookup/catalogue.ts";
import { allRecords } from "../../store/all-records.ts";
import type { Store } from "../../store/store.ts";
import { Draft } from "../draft.ts";
import { type Decision, LinkDecisions, type LinkOutcome } from "../link-decisions.ts";
import type { Naming } from "../mentions.ts";
import { type Author, type Change, operate } from "../operate.ts";
import { rewrite } from "../rewrite.ts";
import { targetOf } from "../target.ts";
import { tie } from "../tie.ts";

interface LinkOptions extends Author {
  /** Also links names that are MATCHED by rearrangement or similarity. */
  readonly loose?: boolean;
  readonly onField?: (outcome: LinkOutcome, naming: Naming, authority: string | null) => void;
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
  let planned: { naming: Naming; decision: Decision }[] = [];

  // Names are resolved without the write lock. Under it, a record that has changed since is passed over.
  const commit = async (): Promise<void> => {
    const batch = planned;
    planned = [];
    let done = new Set<Naming>();
    const change = await operate(
      store,
      async (draft) => {
        const books = unique(batch.map(({ naming }) => naming.record.id));
        const current = byId(await draft.catalogue.store.records("BIBLIOGRAPHIC", books));
        const profiles = await draft.catalogue.profiles(unique(batch.map(({ decision }) => decision.authority ?? "")));
        const live = profiles.filter(({ status }) => isLive(status));
        const targets = new Map(
          await Promise.all(
            live.map(
              async (profile) =>
                [`${profile.id} ${profile.own?.record.version}`, await targetOf(draft, profile)] as const,
            ),
          ),
        );
        done = new Set();
        for (const { naming, decision } of batch) {
          const target = targets.get(`${decision.authority} ${decision.version}`);
          if (
            !target ||
            current.get(naming.record.id)?.version !== naming.record.version ||
            !tie(draft, naming, target)
          )
            continue;
          if (decision.takesHeading)
            rewrite(draft.open(naming.record), naming.mention.field, { from: [], to: target.forms }, "whole");
          done.add(naming);
        }
        return { summary: `Linked ${done.size} access points by their names`, authority: null };
      },
      options,
    );
    // The change may have given records a number, and so a new version.
    decisions.forget();
    report.changes.push({ ...change, records: undefined });
    for (const { naming, decision } of batch)
      note(done.has(naming) ? decision : { outcome: "notFound", authority: null }, naming);
  };
  const note = ({ outcome, authority }: Decision, naming: Naming): void => {
    report[outcome]++;
    options.onField?.(outcome, naming, authority);
  };

  for await (const page of allRecords(store, "BIBLIOGRAPHIC")) {
    const trial = new Draft(new Catalogue(store), agency);
    for (const { naming, decision } of await decisions.about(trial, page.flatMap(accessPointsOf))) {
      if (decision.outcome === "linked") planned.push({ naming, decision });
      else note(decision, naming);
    }
    if (planned.length >= FIELDS_PER_CHANGE) await commit();
  }
  if (planned.length > 0) await commit();
  return report;
}

function accessPointsOf(record: StoredRecord): Naming[] {
  const { data } = describeBibliographic(record);
  if (record.withdrawn || data.deleted) return [];
  return groupFields(data).groups.map((group) => ({ record, mention: group.accessPoint, use: "accessPoint", group }));
}
