import type { Notice } from "../import/import.ts";
import { describeNotice } from "../import/side-files.ts";
import { counted, warn } from "./terminal.ts";

const SHOWN: Readonly<Record<Notice["severity"], number>> = { rejected: 20, warning: 3 };

/** Keeps an import's terminal readable: the first few notices of each kind, then how many there were. */
export class NoticeSummary {
  private readonly kinds = new Map<string, { readonly shown: Notice[]; count: number }>();

  add(notice: Notice): void {
    const tally = this.kinds.get(notice.kind) ?? { shown: [], count: 0 };
    this.kinds.set(notice.kind, tally);
    if (++tally.count <= SHOWN[notice.severity]) tally.shown.push(notice);
  }

  print(reportPath: string | undefined): void {
    const kinds = [...this.kinds].sort(([, a], [, b]) => b.count - a.count);
    for (const [kind, { shown, count }] of kinds) {
      const noun = shown[0]?.severity === "rejected" ? "rejected record" : "warning";
      warn(`${kind}: ${counted(count, noun)}${count > shown.length ? `, the first ${shown.length} of them here` : ""}`);
      for (const notice of shown) warn(`  ${describeNotice(notice)}`);
    }
    if (kinds.some(([, { shown, count }]) => count > shown.length)) {
      warn(reportPath ? `All of them are in ${reportPath}.` : "Use --report FILE to get them all.");
    }
  }
}
