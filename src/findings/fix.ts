// Applies the safe remedies of findings, as one change.
import { groupBy, unique } from "../collections.ts";
import type { Edit } from "../editing/core/edit.ts";
import type { LongWork } from "../editing/core/long-change.ts";
import { applyInParts, barring, type PartOutcome } from "../editing/core/long-change.ts";
import type { Operation } from "../editing/core/operation.ts";
import type { RecordRef } from "../graph/model.ts";
import { ScratchList } from "../io/scratch/list.ts";
import type { Change } from "../lookup/history.ts";
import { UserError } from "../messages/errors.ts";
import { type Message, say } from "../messages/message.ts";
import { unfinished } from "../projection/unfinished.ts";
import { SIZES } from "../sizes.ts";
import type { Store } from "../store/store.ts";
import { Inspector, readRecords, subjectOf } from "./inspect.ts";
import { withFindings } from "./keeper.ts";
import type { FindingFilter, ListedFinding } from "./queue.ts";

/** Findings by their ids, or else by kind. */
export interface FixSelection extends Omit<FindingFilter, "dismissed"> {
  readonly ids?: readonly string[] | null;
}

export interface FixResult {
  readonly fixed: number;
  /** Those that have no safe remedy, or no longer have it. */
  readonly skipped: number;
  /** The first few remedies that were applied. */
  readonly examples: readonly Message[];
  readonly change: Change | null;
}

interface Wanted {
  readonly id: string;
  readonly record: RecordRef;
  /** The subject of the record that its fix changes. */
  readonly writes: string;
}

interface Position extends Pick<FixResult, "fixed" | "examples"> {
  readonly after: string;
  readonly tried: number;
}

const EXAMPLES = 10;

export async function fixFindings(store: Store, selection: FixSelection, options: LongWork): Promise<FixResult> {
  const { ids, kinds, severities, source, types } = selection;
  const { onProgress = () => {} } = options;
  if (ids?.length ? kinds?.length || (severities ?? source ?? types ?? null) !== null : !kinds?.length)
    throw new UserError("INVALID_INPUT", say("ids-or-kinds"));
  const wanted = new ScratchList<Wanted>();
  let [selected, earlier] = [0, 0];
  const want = (findings: readonly ListedFinding[]): void => {
    selected += findings.length;
    // In order of the record that is written, so that one part does all of a record as a rule.
    for (const {
      id,
      fix,
      records: [record],
    } of findings)
      if (fix && record) wanted.add(`${subjectOf(fix.record)}\t${id}`, { id, record, writes: subjectOf(fix.record) });
  };
  try {
    await withFindings(store, onProgress, async (findings) => {
      // Those that a run which was cut off has mended are gone.
      const isResumed = unfinished(await store.state(), options.task) !== undefined;
      if (ids?.length) want(await findings.withIds(unique(ids), isResumed));
      else for await (const page of findings.pages(selection)) want(page);
    });

    // The records whose fixes a guard has refused. The others' are tried again without them.
    const barred = new Set<string>();
    const judge = barring((ids) => {
      const known = barred.size;
      for (const id of ids) barred.add(subjectOf({ kind: "AUTHORITY", id }));
      return barred.size > known;
    });
    // A part checks its records again and writes others, so it is smaller than link's.
    const size = Math.ceil(SIZES.part / 2);
    const plan = async (from: Position): Promise<Operation<PartOutcome<Position>>> => {
      await onProgress(from.tried, wanted.length);
      const page = wanted.after(from.after, size);
      return async (edit) => {
        const applied = await applyFixes(
          edit,
          page.map(({ item }) => item).filter(({ writes }) => !barred.has(writes)),
        );
        const [fixed, examples] = [from.fixed + applied.length, [...from.examples, ...applied].slice(0, EXAMPLES)];
        const position = { after: page.at(-1)?.position ?? "", tried: from.tried + page.length, fixed, examples };
        const isLast = page.length < size;
        return { summary: say("fixed", { findings: fixed }), authority: null, position, isLast, judge };
      };
    };
    const start = { after: "", tried: 0, fixed: 0, examples: [] };
    // What has been mended is no longer among the findings.
    const resume = ({ fixed }: Position): Position => {
      earlier = fixed;
      return { ...start, fixed };
    };
    const { change, position } = await applyInParts(store, { start, resume, plan }, options);
    const { fixed, examples } = position;
    return { fixed, skipped: selected + earlier - fixed, examples, change };
  } finally {
    wanted.close();
  }
}

/** The records are checked again under the write lock, so a remedy is applied only to the facts that it was found for. */
async function applyFixes(edit: Edit, wanted: readonly Wanted[]): Promise<Message[]> {
  const inspector = new Inspector(edit.reader);
  for (const [kind, group] of groupBy(wanted, ({ record }) => record.kind))
    await inspector.records(
      readRecords(
        await edit.reader.store.records(
          kind,
          group.map(({ record }) => record.id),
        ),
      ),
    );
  const found = groupBy(await inspector.found(), ({ id }) => id);
  const outcomes = wanted.map(async ({ id }) => {
    const fixes = (found.get(id) ?? []).flatMap(({ remark }) => remark.fix ?? []);
    const applied = await Promise.all(fixes.map((fix) => fix.apply(edit)));
    return fixes[applied.indexOf(true)]?.message ?? [];
  });
  return (await Promise.all(outcomes)).flat();
}
