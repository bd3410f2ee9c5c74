import { compareText, groupBy, uniqueBy } from "../collections.ts";
import type { VariantKind } from "../dialects/model/codes.ts";
import type { Heading } from "../headings/heading.ts";

/** A form under which a record mentions an entity: as its heading, or with a `kind`, as a variant. */
export interface Citation {
  readonly heading: Heading;
  readonly source: string | null;
  readonly kind?: VariantKind;
}

/**
 * How often each citation occurs, by its JSON. Counting lets a record come or go without a look at the
 * thousands of others that cite the same body.
 */
export type Usage = Map<string, number>;

export function count(usage: Usage, citation: string, change: number): void {
  const total = (usage.get(citation) ?? 0) + change;
  if (total === 0) usage.delete(citation);
  else usage.set(citation, total);
}

/** One line a citation, in a fixed order. */
export function packUsage(usage: Usage): string | null {
  if (usage.size === 0) return null;
  const lines = [...usage].sort(([a], [b]) => compareText(a, b)).map(([citation, total]) => `${total} ${citation}`);
  return lines.join("\n");
}

export function unpackUsage(packed: string | null | undefined): Usage {
  const usage: Usage = new Map();
  if (packed)
    for (const line of packed.split("\n")) usage.set(line.slice(line.indexOf(" ") + 1), Number.parseInt(line, 10));
  return usage;
}

export function formsIn(packed: string | null): number {
  return packed?.split("\n").length ?? 0;
}

export function totalUsage(packed: string | null): number {
  return (packed?.split("\n") ?? []).reduce((sum, line) => sum + Number.parseInt(line, 10), 0);
}

/** How often it is cited with this text as the heading. */
export function timesCited(packed: string | null, text: string): number {
  const lines = packed?.split("\n").filter((line) => line.includes(JSON.stringify(text))) ?? [];
  return [...unpackUsage(lines.join("\n"))].reduce((sum, [json, total]) => {
    const { heading, kind } = JSON.parse(json) as Citation;
    return heading.text === text && kind === undefined ? sum + total : sum;
  }, 0);
}

/** Each text once, the commonest first and then by code point. A form with no text comes last. */
export function commonestFirst(usage: Usage, variants: boolean): Citation[] {
  if (usage.size === 0) return [];
  // Quotes inside a text are escaped, so only the property can look like this.
  const entries = [...usage]
    .filter(([json]) => json.includes(',"kind":') === variants)
    .map(([json, total]) => ({ json, total, citation: JSON.parse(json) as Citation }));
  if (entries.length < 2) return entries.map(({ citation }) => citation);
  const weights = new Map<string, number>();
  for (const [text, group] of groupBy(entries, ({ citation }) => citation.heading.text)) {
    weights.set(text, text ? group.reduce((sum, { total }) => sum + total, 0) : 0);
  }
  const weight = ({ heading }: Citation): number => weights.get(heading.text) ?? 0;
  const ranked = entries
    .sort(
      (a, b) =>
        weight(b.citation) - weight(a.citation) ||
        compareText(a.citation.heading.text, b.citation.heading.text) ||
        b.total - a.total ||
        compareText(a.json, b.json),
    )
    .map(({ citation }) => citation);
  return uniqueBy(ranked, ({ heading }) => heading.text);
}
