// Whether a field is up to date with its authority record. `refresh` acts on this, and the findings tell of it.
import { only, unique } from "../../collections.ts";
import { type CitingField, numbersLeadingTo } from "../../editing/fields/citing-fields.ts";
import { givesAsOther } from "../../editing/fields/related-names.ts";
import type { Extent, HeadingChange } from "../../editing/fields/rewrite.ts";
import { keysOf } from "../../editing/fields/target.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { qualify } from "../../graph/ids.ts";
import type { Link, Linker } from "../../graph/linker.ts";
import { keepsItsHeadingFrom } from "../../graph/local-records.ts";
import { isLive } from "../../graph/model.ts";
import type { LinkKey } from "../../graph/postings.ts";
import { levelsOf } from "../../headings/build.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import type { Reader } from "../../lookup/reader.ts";
import { differInElement, differInTime, haveOneKey, sharedWords } from "../../matching/likeness.ts";
import { type CitedRecord, CitedRecords, presentForms, recordedForms } from "./cited-records.ts";
import { type FieldChange, HeadingChanges, rewrites } from "./heading-change.ts";
import { candidatesFor, destinationOf, isSplit } from "./successors.ts";

interface Judged {
  readonly citing: CitingField;
  /** The record that the field named. Where only a cancelled number is left of that, the id is that number. */
  readonly cited: { readonly id: string; readonly heading: string };
}

export interface Correction extends Judged {
  readonly kind: "updated" | "replaced" | "moved";
  readonly target: AuthorityView;
  /** Null where only the number is to change. */
  readonly change: FieldChange | null;
  readonly extent: Extent;
  /** The numbers to give up. */
  readonly numbers: readonly string[];
  /** False for a field that its name alone has linked. */
  readonly isByNumber: boolean;
}

export type DoubtReason =
  | "split"
  | "deleted"
  | "successor-missing"
  | "undifferentiated"
  | "other-name"
  | "other-entity"
  | "longer-name"
  | "other-language"
  | "own-record"
  | "cannot-cite";

export interface Doubt extends Judged {
  readonly kind: "left";
  readonly reason: DoubtReason;
  readonly candidates: readonly AuthorityView[];
}

export type Verdict = Correction | Doubt;

/** What a field was found to name, by a linker that has been asked nothing else. */
export interface Linked {
  readonly citing: CitingField;
  readonly linker: Linker;
  readonly link: Link;
  /** The record that its name used to lead to. */
  readonly formerly?: string;
  /** Takes what the verdict rests on, beyond what linking the field asks. */
  readonly onAsked?: (keys: readonly LinkKey[]) => void;
}

export class Verdicts {
  private readonly records: CitedRecords;
  private readonly changes = new HeadingChanges();

  constructor(private readonly reader: Reader) {
    this.records = new CitedRecords(reader);
  }

  /** Null for a field that is up to date, or names no record. */
  async about(linked: Linked): Promise<Verdict | null> {
    const { citing, linker, link, formerly, onAsked } = linked;
    const { mention } = citing;
    const id = formerly ?? link.cited ?? (await this.namedBy(linked));
    const start = id === null ? null : await this.records.get(id);
    if (!start || (link.misfit && !hasChangedType(citing, start, await this.records.get(link.misfit)))) return null;
    if (link.cited === null && keepsItsHeadingFrom(mention, start.own)) return null;
    const cancelled = link.cited === null ? undefined : cancelledNumber(citing, start);
    const isSettled =
      isLive(start.view.status) && !start.supersededBy && !start.own.data.moves?.length && cancelled === undefined;
    if (
      isSettled &&
      !start.becameUndifferentiated &&
      start.former.length === 0 &&
      mention.heading.text === start.view.heading.text
    )
      return null;

    const { record: target, isMoved, asked } = await destinationOf(this.reader, this.records, citing, start);
    onAsked?.(asked);
    const judged = {
      citing,
      cited: {
        id: cancelled ?? start.view.id,
        heading: (start.view.heading.text || start.former.at(-1)?.heading.text) ?? "",
      },
    };
    const doubt = async (reason: DoubtReason, { view } = target ?? start): Promise<Doubt> => {
      const { candidates, asked: more } = await candidatesFor(this.reader, view, mention.heading);
      onAsked?.(more);
      const own = view.id !== start.view.id && isLive(view.status) && reason !== "own-record" ? [view] : [];
      return {
        ...judged,
        kind: "left",
        reason,
        candidates: [...own, ...candidates],
      };
    };
    if (!target) return doubt("successor-missing");
    if (link.cited === null && keepsItsHeadingFrom(mention, target.own)) return null;
    const { view } = target;
    if (!isLive(view.status)) return doubt(isSplit(view) ? "split" : "deleted");
    const isReplaced = target !== start || cancelled !== undefined;
    if (!view.heading.text) return isReplaced ? doubt("successor-missing") : null;
    if (citing.record.kind === "AUTHORITY" && citing.record.id === view.id)
      return isReplaced ? doubt("own-record") : null;

    const { written, change } = this.changes.of(citing, start, target);
    const isShared =
      mention.use !== undefined &&
      (target.own.data.limits.undifferentiated || (!isMoved && wasShared(written, start, target)));
    if (isShared && (isReplaced || change || target.becameUndifferentiated)) return doubt("undifferentiated");
    if (!isReplaced && !change) return null;
    if (!isMoved && change && givesAsOther(target.own, written)) return doubt("other-entity");
    if (!isMoved && !isNameOf(written, start, target)) return doubt("other-name");
    if (change === "longer-name" || (change === "other-language" && !isReplaced)) return doubt(change);
    if (!isMoved && !isRecorded(written, start, target)) {
      const left = await doubt("other-name");
      if (typeof change === "object" && change && isStranger(written, change, start, target)) return left;
      // After a split-off, the name is the heading of the new record.
      if (left.candidates.some(({ heading }) => haveOneKey(heading, written))) return left;
    }
    if (target !== start && start.view.heading.text && view.type !== start.view.type && !link.misfit)
      return doubt("cannot-cite");
    return {
      ...judged,
      kind: isMoved ? "moved" : isReplaced ? "replaced" : "updated",
      target: view,
      change: typeof change === "string" ? null : change,
      extent: "cited",
      numbers: [...keysOf(start.view), ...numbersLeadingTo(linker, mention, link)],
      isByNumber: link.cited !== null,
    };
  }

  /** For a field with no record of its own, which begins with `name`. That used to be the heading of `formerly`. */
  async aboutElement(citing: CitingField, name: Heading, formerly: string): Promise<Correction | null> {
    const start = await this.records.get(formerly);
    const target =
      start && (await destinationOf(this.reader, this.records, { ...citing, use: "seeAlso" }, start)).record;
    if (!target || !isLive(target.view.status) || target.own.data.limits.undifferentiated) return null;
    if (wasShared(name, start) || keepsItsHeadingFrom(citing.mention, target.own)) return null;
    const from = [...start.former, ...presentForms(start.own)].filter(({ heading }) => haveOneKey(heading, name));
    const change = { from, to: presentForms(target.own) };
    if (target.view.type !== start.view.type || !isNameOf(name, start, target) || !rewrites(citing, change, "start"))
      return null;
    const cited = { id: formerly, heading: name.text };
    return {
      citing,
      cited,
      kind: "updated",
      target: target.view,
      change,
      extent: "start",
      numbers: [],
      isByNumber: false,
    };
  }

  /** A deleted or split record keeps the fields that have its heading, unless that is a live record's heading too. */
  private async namedBy({ citing: { mention }, linker, link: { id, fits }, onAsked }: Linked): Promise<string | null> {
    const retired = linker.retiredNamesakes(mention);
    const live = id ?? only(fits) ?? null;
    if (retired.length === 0) return live;
    const holders = await this.reader.views(fits);
    const isTaken = holders.some(({ own }) => own?.data.headings.some((own) => haveOneKey(own, mention.heading)));
    if (isTaken) return live;
    const ends = (await this.reader.views(retired)).map(({ id, status }) => ({
      id,
      end: status === "DELETED" ? linker.follow(id) : id,
    }));
    onAsked?.([...linker.asked.values()].map(({ linkKey }) => linkKey));
    const undecided = ends.find(({ id, end }) => id === end);
    const isOneRecord = unique([...ends.map(({ end }) => end), ...fits]).length === 1;
    return undecided?.id ?? (isOneRecord ? (retired[0] ?? null) : null);
  }
}

/**
 * MARC 21 has a jurisdiction in 151 and any other body in 110, so a correction may move a record from one to the other.
 * A field that has one of its names follows it. Any other number of the wrong type is a slip.
 */
function hasChangedType({ record, mention }: CitingField, start: CitedRecord, end: CitedRecord | null): boolean {
  const { heading, nameTypes = [heading.type] } = mention;
  const types = [...nameTypes, end?.view.type];
  if (record.dialect !== "MARC21" || !end || !types.includes("CORPORATE_BODY") || !types.includes("PLACE"))
    return false;
  // A unit or a work goes on from the name.
  const goesOn = heading.type === "OTHER" || levelsOf(heading) > 0;
  const isBeginning = ({ text }: Heading): boolean => matchKey(heading.text).startsWith(`${matchKey(text)} `);
  return isRecorded(heading, start, end) || (goesOn && [start, end].flatMap(namesOf).some(isBeginning));
}

/** The number by which the field cites the record, if the record lists that as cancelled and the field has no other. */
function cancelledNumber(
  { mention: { numbers, identifiers = [] } }: CitingField,
  { view, own }: CitedRecord,
): string | undefined {
  if (own.cancelled.length === 0) return undefined;
  const written = [...numbers, ...identifiers].map((number) => qualify(view.source, number));
  return written.some((id) => id === view.id || own.aliases.includes(id))
    ? undefined
    : written.find((id) => own.cancelled.includes(id));
}

/** A number may be mistyped, or be given to another body. A general word shows neither, unless the name was the record's. */
function isNameOf(written: Heading, start: CitedRecord, target: CitedRecord): boolean {
  const former = start.former.map(({ heading }) => heading);
  // A deleted record may have been cut down to its number.
  const forms = [
    ...recordedForms(start.own),
    ...recordedForms(target.own),
    ...(isLive(start.view.status) ? [] : former),
  ];
  const shared = sharedWords(written, forms);
  return shared === "telling" || (shared === "general" && former.some((heading) => haveOneKey(heading, written)));
}

function namesOf({ own, former }: CitedRecord): Heading[] {
  return [...recordedForms(own), ...former.map(({ heading }) => heading)];
}

function isRecorded(written: Heading, ...records: readonly CitedRecord[]): boolean {
  return records.flatMap(namesOf).some((form) => haveOneKey(form, written));
}

/** A shared word does not make `Smith, Mary` of `Smith, John`, nor one department of another. */
function isStranger(written: Heading, { from }: HeadingChange, ...records: readonly CitedRecord[]): boolean {
  const former = records.flatMap((record) => record.former.map(({ heading }) => heading));
  const headings = [...records.flatMap(({ own }) => own.data.headings), ...former];
  return (
    headings.every((heading) => differInTime(written, heading)) ||
    (from.length === 0 && records.flatMap(namesOf).every((form) => differInElement(written, form)))
  );
}

/** Whether the name stood for several persons in one of the records. It may be any of them, now that they are parted. */
function wasShared(written: Heading, ...records: readonly CitedRecord[]): boolean {
  return records.some(({ sharedHeadings }) => sharedHeadings.some((heading) => haveOneKey(heading, written)));
}
