// What `refresh` or `link` did, and left undone, counted by heading.
import { compareText, inPages, only, unique } from "../collections.ts";
import type { CitingField } from "../editing/fields/citing-fields.ts";
import type { Decision } from "../following/link-decisions.ts";
import { isSplit } from "../following/refresh/successors.ts";
import type { Verdict } from "../following/refresh/verdicts.ts";
import { Reader } from "../lookup/reader.ts";
import { replacements } from "../lookup/traverse.ts";
import { type Message, named, say } from "../messages/message.ts";
import type { StoreReader } from "../store/store.ts";

/** The sections of each report, in their order. */
export const SECTIONS = {
  refresh: ["changed", "replaced", "moved", "deleted", "left"],
  link: ["linked", "ambiguous", "notFound"],
} as const;

export type Section = (typeof SECTIONS)[keyof typeof SECTIONS][number];

export interface Named {
  readonly id: string;
  readonly heading: string;
}

export interface ReportLine {
  readonly section: Section;
  readonly heading: string;
  /** Of the record that the fields cited. */
  readonly id: string | null;
  readonly to: Named | null;
  readonly records: number;
  readonly reason: Message | null;
  readonly candidates: readonly Named[];
  /** The ids of the first few records. */
  readonly examples: readonly string[];
}

export interface Report {
  readonly of: keyof typeof SECTIONS;
  readonly at: string;
  readonly isDryRun: boolean;
  readonly change: number | null;
  /** By section, the commonest first. */
  readonly lines: readonly ReportLine[];
}

interface Subject extends Pick<ReportLine, "section" | "heading"> {
  readonly id?: string;
  readonly to?: string;
  readonly reason?: Message;
  readonly candidates?: readonly string[];
}

const EXAMPLES = 5;
const MOST_CANDIDATES = 5;
const LINES_AT_ONCE = 2_000;

export class ReportTally {
  private readonly lines = new Map<string, Subject & { records: number; examples: string[]; last: string }>();

  addVerdict(verdict: Verdict): void {
    const { citing, cited } = verdict;
    const { text: heading } = citing.mention.heading;
    if (verdict.kind === "left") {
      const reason = say(`doubt-${verdict.reason}`, { entity: named(cited) });
      this.add(
        { section: "left", heading, id: cited.id, reason, candidates: verdict.candidates.map(({ id }) => id) },
        citing,
      );
      if (verdict.reason === "deleted" || verdict.reason === "split")
        this.add({ section: "deleted", ...cited }, citing);
    } else if (verdict.kind === "updated") {
      // A title or a lower body after the old heading stays, and makes no line of its own.
      const from = verdict.change?.from[0]?.heading.text ?? heading;
      const isAccent = from === verdict.target.heading.text;
      this.add({ section: "changed", heading: isAccent ? heading : from, id: cited.id, to: verdict.target.id }, citing);
    } else {
      const isRecord = cited.heading !== verdict.target.heading.text;
      this.add(
        { section: verdict.kind, heading: isRecord ? cited.heading : heading, id: cited.id, to: verdict.target.id },
        citing,
      );
    }
  }

  /** So that one is listed even if nothing cited it. */
  async addRetired(store: StoreReader, ids: readonly string[]): Promise<void> {
    const reader = new Reader(store);
    const subjects = (await reader.views(ids)).map(async (view): Promise<Subject> => {
      const [id, heading] = [view.id, view.heading.text];
      const successors = (await replacements(reader, id)).map((successor) => successor.id);
      const to = isSplit(view) ? undefined : only(successors);
      return to
        ? { section: "replaced", id, heading, to }
        : { section: "deleted", id, heading, candidates: successors };
    });
    for (const subject of await Promise.all(subjects)) this.add(subject);
  }

  addDecision(citing: CitingField, { outcome, authority, nearest }: Decision): void {
    this.add(
      { section: outcome, heading: citing.mention.heading.text, to: authority ?? undefined, candidates: nearest },
      citing,
    );
  }

  /** The fields of one record must come one after another. */
  private add(subject: Subject, citing?: CitingField): void {
    const { section, id, to, heading, reason } = subject;
    const isOfRecord = section === "replaced" || section === "deleted";
    const key = JSON.stringify([section, id, isOfRecord || [heading, to, reason?.code]]);
    const line = this.lines.get(key) ?? { ...subject, records: 0, examples: [], last: "" };
    this.lines.set(key, line);
    // A record that was cut down to its number has lost the heading that its fields still have.
    if (!line.heading) Object.assign(line, { heading });
    if (!citing || line.last === citing.record.kind + citing.record.id) return;
    line.last = citing.record.kind + citing.record.id;
    if (line.records++ < EXAMPLES) line.examples.push(citing.record.id);
  }

  async finish(store: StoreReader, head: Omit<Report, "at" | "lines">): Promise<Report> {
    const order: readonly Section[] = SECTIONS[head.of];
    const sorted = [...this.lines.values()].sort(
      (a, b) =>
        order.indexOf(a.section) - order.indexOf(b.section) ||
        b.records - a.records ||
        compareText(a.heading, b.heading) ||
        compareText(a.id ?? "", b.id ?? ""),
    );
    const lines: ReportLine[] = [];
    for await (const page of inPages(sorted, LINES_AT_ONCE)) {
      const others = page.map(({ to, candidates = [] }) => (to ? [to] : candidates.slice(0, MOST_CANDIDATES)));
      const headings = new Map((await store.entities(unique(others.flat()))).map(({ id, heading }) => [id, heading]));
      for (const [index, { section, heading, id = null, to, records, reason = null, examples }] of page.entries()) {
        const names = (others[index] ?? []).map((other) => ({ id: other, heading: headings.get(other) ?? "" }));
        lines.push({
          section,
          heading,
          id,
          to: (to && names[0]) || null,
          records,
          reason,
          candidates: to ? [] : names,
          examples,
        });
      }
    }
    return { ...head, at: new Date().toISOString(), lines };
  }
}
