// Reading the stored findings.
import { compareText } from "../collections.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo } from "../lookup/page.ts";
import { checkSource } from "../lookup/sources.ts";
import type { FindingRow } from "../store/finding-rows.ts";
import type { StoreState } from "../store/state.ts";
import type { StoreReader } from "../store/store.ts";
import { rowsWithIds } from "./dismiss.ts";
import { type Dismissal, dismissalsOf } from "./dismissals.ts";
import { type Facets, type Finding, facetsOf, fromRow, splitPosition } from "./finding.ts";
import { FINDING_KINDS, type FindingKind, KINDS } from "./kinds.ts";
import { type Severity, severityOf } from "./severity.ts";
import type { Standing } from "./upkeep/standing.ts";

/** What is not given lets everything pass. The source "" is that of bare ids. */
export interface FindingFilter {
  readonly kinds?: readonly FindingKind[] | null;
  readonly severities?: readonly Severity[] | null;
  readonly source?: string | null;
  readonly types?: readonly EntityType[] | null;
  /** The dismissed ones, in the place of the others. */
  readonly dismissed?: boolean | null;
}

export interface ListedFinding extends Finding, Pick<Facets, "source" | "type"> {
  readonly severity: Severity;
  readonly dismissal: Dismissal | null;
}

interface Queue extends Facets {
  readonly name: string;
  readonly severity: Severity;
  readonly count: number;
}

const PAGE_SIZE = 1_000;

/** The findings as of one standing. `store` has the dismissals, and `keeper` the findings. */
export class Findings {
  private readonly queues: readonly Queue[];

  constructor(
    private readonly store: StoreReader,
    private readonly keeper: StoreReader,
    { counts, references }: Pick<Standing, "counts" | "references">,
    private readonly state: StoreState,
  ) {
    const { holdings } = state;
    const all = Object.entries(counts).map(([name, count]) => ({ ...facetsOf(name), name, count }));
    this.queues = all.flatMap((queue) => {
      const { source, kind, condition } = queue;
      const count = (isWanted: (facets: Facets) => boolean): number =>
        all.reduce((sum, other) => (other.source === source && isWanted(other) ? sum + other.count : sum), 0);
      const records =
        holdings.find((holding) => holding.kind === "AUTHORITY" && holding.source === source)?.records ?? 0;
      const severity = severityOf(KINDS[kind].severity, condition, {
        source,
        references,
        usedRecords: records - count((other) => other.kind === "UNUSED_AUTHORITY"),
        count: (isWanted) => count((other) => other.condition !== undefined && isWanted(other.condition)),
      });
      return severity ? { ...queue, severity } : [];
    });
  }

  count(filter: FindingFilter): number {
    return this.passing(filter).reduce((sum, { count }) => sum + count, 0);
  }

  /** By kind, and within a kind what affects most records first. */
  async page(filter: FindingFilter, request: PageRequest): Promise<Page<ListedFinding>> {
    const [size, cursor] = [checkPageSize(request.first), fromCursor(request.after)];
    const [lastKind, lastRank] = splitPosition(cursor);
    const queues = this.passing(filter);
    const rows: FindingRow[] = [];
    for (const kind of FINDING_KINDS.slice(Math.max(0, FINDING_KINDS.indexOf(lastKind as FindingKind)))) {
      const limit = size + 1 - rows.length;
      const lists = (limit > 0 ? queues : [])
        .filter((queue) => queue.kind === kind)
        .map(({ name }) =>
          this.keeper.findingRange({
            prefix: `${name}\t`,
            after: kind === lastKind ? `${name}\t${lastRank}` : "",
            limit,
          }),
        );
      const ranked = (await Promise.all(lists)).flat().map((row) => ({ row, rank: splitPosition(row.position)[1] }));
      if (lists.length > 1) ranked.sort((a, b) => compareText(a.rank, b.rank));
      rows.push(...ranked.slice(0, limit).map(({ row }) => row));
    }
    const shown = rows.slice(0, size);
    const nodes = await this.listed(shown);
    const positions = shown.map(({ position }, index) => `${nodes[index]?.kind}\t${splitPosition(position)[1]}`);
    return { nodes, pageInfo: pageInfo(positions, cursor !== "", rows.length > size), totalCount: this.count(filter) };
  }

  async *pages(filter: FindingFilter): AsyncGenerator<readonly ListedFinding[]> {
    for (let after: string | null = null, more = true; more; ) {
      const page: Page<ListedFinding> = await this.page(filter, { first: PAGE_SIZE, after });
      if (page.nodes.length > 0) yield page.nodes;
      [after, more] = [page.pageInfo.endCursor, page.pageInfo.hasNextPage];
    }
  }

  async withIds(ids: readonly string[], mayBeGone = false): Promise<ListedFinding[]> {
    const rows = await (mayBeGone ? this.keeper.findingRows("id", ids) : rowsWithIds(this.keeper, ids));
    const order = new Map(ids.map((id, index) => [id, index]));
    return this.listed(rows.sort((a, b) => (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0)));
  }

  private passing({ kinds, severities, source, types, dismissed }: FindingFilter): Queue[] {
    // A mistyped source must not look like a clean file.
    if (source) checkSource([...this.state.holdings, ...this.queues], source.toLowerCase());
    return this.queues.filter(
      (queue) =>
        queue.isDismissed === Boolean(dismissed) &&
        (kinds?.includes(queue.kind) ?? true) &&
        (severities?.includes(queue.severity) ?? true) &&
        (source?.toLowerCase() ?? queue.source ?? "") === (queue.source ?? "") &&
        (!types || (queue.type !== null && types.includes(queue.type))),
    );
  }

  private async listed(rows: readonly FindingRow[]): Promise<ListedFinding[]> {
    const findings = rows.map((row) => {
      const [name] = splitPosition(row.position);
      const {
        source,
        type,
        isDismissed,
        severity = "INFORMATION",
      } = this.queues.find((queue) => queue.name === name) ?? { ...facetsOf(name), severity: undefined };
      return { finding: { ...fromRow(row), source, type, severity }, isDismissed };
    });
    const dismissed = findings.some(({ isDismissed }) => isDismissed) ? findings.map(({ finding }) => finding) : [];
    const dismissals = await dismissalsOf(this.store, dismissed);
    return findings.map(({ finding }, index) => ({ ...finding, dismissal: dismissals[index] ?? null }));
  }
}
