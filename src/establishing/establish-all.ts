// Makes provisional records of the sure groups and of the names that stand alone, as one change.
import { compareText, groupBy, isPresent, unique, uniqueBy } from "../collections.ts";
import type { DialectName } from "../dialects/model/codes.ts";
import { unlessBad } from "../editing/core/bad-names.ts";
import type { Edit } from "../editing/core/edit.ts";
import type { LongWork } from "../editing/core/long-change.ts";
import { applyInParts, barring, type PartOutcome, planAgain } from "../editing/core/long-change.ts";
import type { Operation } from "../editing/core/operation.ts";
import { establishNames, headingOf, joinRecord, memberOf } from "../editing/operations/establish.ts";
import type { Member } from "../editing/operations/joining.ts";
import { usualDialect } from "../editing/operations/new-record.ts";
import { hasLiveRecord } from "../graph/model.ts";
import { differInEntry, jurisdictionOf } from "../headings/jurisdictions.ts";
import { matchKey } from "../headings/match-key.ts";
import type { Change } from "../lookup/history.ts";
import { say } from "../messages/message.ts";
import { SIZES } from "../sizes.ts";
import type { Store } from "../store/store.ts";
import { cluster, sizeOf } from "./cluster.ts";
import type { FieldCounts, NameInUse } from "./model.ts";
import type { NameSelection } from "./names-in-use.ts";
import { inUnusedFiles } from "./unused-files.ts";

export interface BulkSelection extends NameSelection {
  /** Leaves the groups and names that fewer bibliographic records have. */
  readonly minRecords?: number;
  readonly dialect?: DialectName;
}

interface Counts {
  /** New authority records. */
  readonly established: number;
  /** Names that went to a record which was there. */
  readonly joined: number;
  /** Access points. */
  readonly linked: number;
}

export interface BulkResult extends Counts {
  /** Names that are left for review. */
  readonly doubtful: number;
  /** Names that are left because too few records have them. */
  readonly rare: number;
  /** Access points that get no local number, since they cite a record outside the store. */
  readonly outside: number;
  /** Subjects that get none, since they are of another thesaurus. */
  readonly otherThesaurus: number;
  readonly change: Change | null;
}

interface Position extends Counts {
  /** The id of the first name of the last entity that was tried. */
  readonly after: string;
  /** How many names this run has given a record. */
  readonly names: number;
}

/** The names of one entity. The first gives the heading, or is the record. */
type NamesOfEntity = readonly NameInUse[];

export async function establishAll(store: Store, selection: BulkSelection, options: LongWork): Promise<BulkResult> {
  const state = await store.state();
  const dialectOf = ({ source }: NameInUse): DialectName => selection.dialect ?? usualDialect(state, source);
  const { sure, alone, open: all } = await cluster(store, selection, options.onProgress, options.onNote);
  const proposed = withJurisdictionsJoined(
    [...sure.map(({ members }) => members), ...alone.map((name) => [name])],
    dialectOf,
  );
  // To name the source is to say that its own file is meant.
  const recorded = typeof selection.source === "string" ? new Map<NameInUse, null>() : await inUnusedFiles(store, all);
  for (const [source, own] of groupBy([...recorded.values()], (one) => one))
    options.onNote?.(say("names-in-unused-file", { names: own.length, source: source ?? say("bare-source") }));
  const belongsElsewhere = (entity: NamesOfEntity): boolean =>
    followsOtherFiles(entity) || entity.some((name) => recorded.has(name));
  const bySort = groupBy(proposed, belongsElsewhere);
  const inProposals = new Set(proposed.flat());
  const elsewhere = namesIn([
    ...(bySort.get(true) ?? []),
    all.filter((name) => !inProposals.has(name) && belongsElsewhere([name])),
  ]);
  const byUse = groupBy(bySort.get(false) ?? [], (members) => sizeOf({ members }) >= (selection.minRecords ?? 1));
  const entities = (byUse.get(true) ?? []).sort((a, b) => compareText(keyOf(a), keyOf(b)));
  const rare = namesIn(byUse.get(false) ?? []);

  // Two names may be one heading by NACO's rules, or be that of a record. A person must tell them apart.
  const barred = new Set<NamesOfEntity>();
  const plan = async (from: Position): Promise<Operation<PartOutcome<Position>>> => {
    const start = entities.findLastIndex((entity) => compareText(keyOf(entity), from.after) <= 0) + 1;
    await options.onProgress?.(start, entities.length);
    let end = start;
    for (let size = 0; end < entities.length && size < SIZES.part; end++)
      size += 1 + sizeOf({ members: entities[end] as NamesOfEntity });
    const part = entities.slice(start, end).filter((entity) => !barred.has(entity));
    return async (edit) => {
      const failed: NamesOfEntity[] = [];
      const tried = part.map((entity) =>
        unlessBad(entity[0]?.heading.text ?? "", establishOne(edit, entity, dialectOf), (note) => {
          failed.push(entity);
          options.onNote?.(note);
        }),
      );
      const done = (await Promise.all(tried)).filter(isPresent);
      for (const entity of failed) barred.add(entity);
      // What was written for a name before it failed must not be committed.
      if (failed.length > 0) planAgain();
      const sum = (count: keyof Counts): number => done.reduce((own, one) => own + one[count], from[count]);
      const position = {
        after: keyOf(entities[end - 1] ?? []),
        names: from.names + namesIn(done.map(({ entity }) => entity)),
        established: sum("established"),
        joined: sum("joined"),
        linked: sum("linked"),
      };
      const judge = barring((ids) => {
        const atFault = done.filter(({ id }) => ids.includes(id));
        for (const { entity } of atFault) barred.add(entity);
        return atFault.length > 0;
      });
      const summary = say("established-in-bulk", { records: position.established });
      return { summary, authority: null, position, isLast: end === entities.length, judge };
    };
  };
  const start = { after: "", names: 0, established: 0, joined: 0, linked: 0 };
  // What has been established is no longer among the names.
  const resume = (position: Position): Position => ({ ...position, after: "", names: 0 });
  const { change, position } = await applyInParts(store, { start, resume, plan }, options);
  const { established, joined, linked, names } = position;
  const fields = (sort: keyof FieldCounts): number => all.reduce((sum, name) => sum + name.fields[sort], 0);
  return {
    established,
    joined,
    linked,
    doubtful: all.length - elsewhere - rare - names,
    rare,
    outside: fields("record") + fields("register"),
    otherThesaurus: fields("otherThesaurus"),
    change,
  };
}

/** A name that one field cites an outside record for has its record, and a local one would be that record's twin. */
function followsOtherFiles(entity: NamesOfEntity): boolean {
  const fields = entity.flatMap(({ standing, fields }) => (standing === "record" ? [] : fields));
  return fields.some(({ record }) => record > 0) || fields.every(({ open, register }) => open + register === 0);
}

function keyOf(entity: NamesOfEntity): string {
  return entity[0]?.id ?? "";
}

function namesIn(entities: readonly NamesOfEntity[]): number {
  return entities.flat().filter(({ standing }) => standing !== "record").length;
}

/** In MARC 21, a place and the government that bears its name have one record. */
function withJurisdictionsJoined(
  entities: readonly NamesOfEntity[],
  dialectOf: (name: NameInUse) => DialectName,
): NamesOfEntity[] {
  const placeOf = (entity: NamesOfEntity): string | NamesOfEntity => {
    const [name] = entity as [NameInUse];
    const { type, indicators, parts, text } = name.heading;
    const isPlace =
      type === "PLACE" || (indicators === "01" && parts.every(({ code }) => code === "a" || code === "c"));
    const isOpen = name.standing === "unestablished" && dialectOf(name) === "MARC21";
    return isPlace && isOpen ? `${name.source}\t${matchKey(text)}` : entity;
  };
  const placeFirst = (a: NamesOfEntity, b: NamesOfEntity): number =>
    Number(b[0]?.type === "PLACE") - Number(a[0]?.type === "PLACE");
  return [...groupBy(entities, placeOf).values()].map((same) => same.sort(placeFirst).flat());
}

/** Null where the entity is left: it has changed since it was proposed, or its fields disagree or make no heading. */
async function establishOne(
  edit: Edit,
  entity: NamesOfEntity,
  dialectOf: (name: NameInUse) => DialectName,
): Promise<(Counts & { readonly id: string; readonly entity: NamesOfEntity }) | null> {
  const [first] = entity as [NameInUse];
  const views = await edit.reader.views(entity.map(({ id }) => id));
  const isAsProposed = (name: NameInUse, index: number): boolean => {
    const view = views[index];
    if (view?.id !== name.id || view.heading.text !== name.heading.text) return false;
    const isOneName = view.otherForms.every(({ text }) => matchKey(text) === matchKey(name.heading.text));
    return name.standing === "record" ? hasLiveRecord(view.status) : !view.own && isOneName;
  };
  if (!entity.every(isAsProposed)) return null;
  const members = await Promise.all(views.filter(({ own }) => !own).map((view) => memberOf(edit, view)));
  if (members.some(isEnteredInTwoWays)) return null;
  if (first.standing === "record") {
    const linked = await joinRecord(edit, await edit.subject(first.id), members);
    return { id: first.id, entity, established: 0, joined: members.length, linked };
  }
  const file = { source: first.source, dialect: dialectOf(first) };
  const form = headingOf(edit, file, members);
  if (!form) return null;
  const { created, linked } = await establishNames(edit, file, form, members, { details: { isProvisional: true } });
  return { id: created.id, entity, established: 1, joined: 0, linked };
}

/** `United States Information Agency` and `United States. Information Agency` have one key, and may be two bodies. */
function isEnteredInTwoWays({ view, citingFields }: Member): boolean {
  const forms = uniqueBy(
    citingFields.map(({ mention }) => mention.heading),
    ({ text, indicators }) => text + indicators,
  );
  const jurisdictions = unique(forms.map(jurisdictionOf));
  return forms.some(({ text }) => differInEntry(text, view.heading.text, jurisdictions));
}
