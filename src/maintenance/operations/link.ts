import { byId, unique } from "../../collections.ts";
import { DIALECTS } from "../../dialects/dialects.ts";
import type { AccessPointField } from "../../dialects/model.ts";
import { groupFields } from "../../graph/dependent-fields.ts";
import { describeBibliographic } from "../../graph/describe.ts";
import { isLive, type StoredRecord } from "../../graph/model.ts";
import { looksLikeAcronym } from "../../headings/heading.ts";
import { Catalogue } from "../../lookup/catalogue.ts";
import { resolve } from "../../lookup/resolve/resolve.ts";
import { unpack } from "../../marc/packed.ts";
import { isDataField } from "../../marc/record.ts";
import { allRecords } from "../../store/all-records.ts";
import type { Store } from "../../store/store.ts";
import type { Naming } from "../mentions.ts";
import { type Author, type Change, operate } from "../operate.ts";
import { targetOf, tie } from "../rewrite.ts";

export type LinkOutcome = "linked" | "ambiguous" | "notFound";

interface LinkOptions extends Author {
  /** Also links names that are MATCHED by rearrangement or similarity. */
  readonly loose?: boolean;
  readonly onField?: (outcome: LinkOutcome, naming: Naming, authority: string | null) => void;
}

interface LinkReport extends Record<LinkOutcome, number> {
  readonly changes: Change[];
}

interface Decision {
  readonly outcome: LinkOutcome;
  readonly authority: string | null;
  readonly version?: number;
}

/** Each change is a transaction, which must fit in memory. */
const FIELDS_PER_CHANGE = 20_000;
const STRICT_METHODS = ["EXACT", "NORMALIZED", "TRANSLITERATED"];

/** Writes the authority's number into every access point that has none, and whose name safely means one record. */
export async function linkCatalogue(store: Store, options: LinkOptions): Promise<LinkReport> {
  const report: LinkReport = { linked: 0, ambiguous: 0, notFound: 0, changes: [] };
  const decisions = new Map<string, Decision>();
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
        const targets = new Map(
          profiles
            .filter(({ status }) => isLive(status))
            .map((profile) => [`${profile.id} ${profile.own?.record.version}`, targetOf(profile)]),
        );
        done = new Set();
        for (const { naming, decision } of batch) {
          const target = targets.get(`${decision.authority} ${decision.version}`);
          if (
            target &&
            current.get(naming.record.id)?.version === naming.record.version &&
            tie(draft, naming, target, null)
          )
            done.add(naming);
        }
        return { summary: `Linked ${done.size} access points by their names`, authority: null };
      },
      options,
    );
    report.changes.push({ ...change, records: undefined });
    for (const { naming, decision } of batch)
      note(done.has(naming) ? decision : { outcome: "notFound", authority: null }, naming);
  };
  const note = ({ outcome, authority }: Decision, naming: Naming): void => {
    report[outcome]++;
    options.onField?.(outcome, naming, authority);
  };

  for await (const page of allRecords(store, "BIBLIOGRAPHIC")) {
    const catalogue = new Catalogue(store);
    for (const naming of page.flatMap(unlinkedFields)) {
      const { record, mention } = naming;
      const key = JSON.stringify([record.authoritySource, mention.heading.type, mention.orPlace, mention.heading.text]);
      const decision = decisions.get(key) ?? (await decide(catalogue, mention, record.authoritySource, options.loose));
      if (decisions.size >= 100_000) decisions.clear();
      decisions.set(key, decision);
      if (decision.outcome === "linked") planned.push({ naming, decision });
      else note(decision, naming);
    }
    if (planned.length >= FIELDS_PER_CHANGE) await commit();
  }
  if (planned.length > 0) await commit();
  return report;
}

function unlinkedFields(record: StoredRecord): Naming[] {
  if (record.withdrawn) return [];
  const marc = unpack(record.marc);
  const { editor } = DIALECTS[record.dialect];
  return groupFields(describeBibliographic(record, marc).data).groups.flatMap((group): Naming[] => {
    const { field, authorityId, heading } = group.accessPoint;
    const written = marc.fields[field];
    const open =
      !authorityId &&
      heading.text &&
      written &&
      isDataField(written) &&
      editor.takesNumber(written, record.authoritySource, record.authoritySource);
    return open ? [{ record, mention: group.accessPoint, use: "accessPoint", group }] : [];
  });
}

async function decide(
  catalogue: Catalogue,
  { heading, orPlace }: Pick<AccessPointField, "heading" | "orPlace">,
  source: string | null,
  loose = false,
): Promise<Decision> {
  const filter = {
    types: orPlace ? [heading.type, "PLACE" as const] : [heading.type],
    statuses: ["ESTABLISHED", "PROVISIONAL"] as const,
    source: source ?? "",
  };
  const { outcome, match, candidates } = await resolve(catalogue, heading.text.slice(0, 10_000), { filter, first: 1 });
  const [best] = candidates;
  if (!match || !best) return { outcome: outcome === "AMBIGUOUS" ? "ambiguous" : "notFound", authority: null };
  const variant = match.variants.find((candidate) => candidate.heading === best.matchedForm);
  const acronym =
    best.method === "ACRONYM" ||
    variant?.kind === "ACRONYM" ||
    (variant && [heading, variant.heading].some(({ text }) => looksLikeAcronym(text)));
  const sure = STRICT_METHODS.includes(best.method)
    ? variant?.inAuthorityRecord !== false || loose
    : loose && best.method !== "IDENTIFIER";
  return sure && !acronym
    ? { outcome: "linked", authority: match.id, version: match.own?.record.version }
    : { outcome: "notFound", authority: null };
}
