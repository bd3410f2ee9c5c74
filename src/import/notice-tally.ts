import type { Notice } from "../messages/notice.ts";

const KEPT: Readonly<Record<Notice["severity"], number>> = { rejected: 20, warning: 3 };

export interface NoticesOfKind {
  readonly kind: string;
  count: number;
  readonly first: Notice[];
}

/** Keeps an import's outcome readable: the first few notices of each kind, and how many there were. */
export class NoticeTally {
  private readonly kinds = new Map<string, NoticesOfKind>();

  add(notice: Notice): void {
    const tally = this.kinds.get(notice.kind) ?? { kind: notice.kind, count: 0, first: [] };
    this.kinds.set(notice.kind, tally);
    if (++tally.count <= KEPT[notice.severity]) tally.first.push(notice);
  }

  commonestFirst(): NoticesOfKind[] {
    return [...this.kinds.values()].sort((a, b) => b.count - a.count);
  }
}
