// Two edits of one record, as lines of MRK, put together field by field.

interface Combined {
  readonly text: string;
  /** Our fields that were not taken, since they changed the same ones. */
  readonly clashes: readonly string[];
}

/** How a clash shows what we had removed. */
export const asRemoved = (text: string): string => `− ${text}`;

export const linesOf = (text: string): string[] => text.split(/\r?\n/).filter((line) => line.trim());
const tagOf = (line: string): string => line.slice(0, 4);
const blockOf = (line: string): string => line.slice(0, 2);
/** The number that a field shares with its 880. */
const pairOf = (line: string): string | undefined => /\$6\d{3}-(?!00)(\d+)/.exec(line)?.[1];

/** As many times as `lines` has a line more often than `others`. */
function beyond(lines: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return lines.filter((line) => {
    const at = left.indexOf(line);
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
}

/** The share of words that a field keeps through a correction, at the least. */
const STILL_THE_FIELD = 0.5;

function likeness(a: string, b: string): number {
  const [ours = [], theirs = []] = [a, b].map((line) =>
    line
      .slice(4)
      .toLowerCase()
      .split(/\$.|[\s\\.,;:]+/)
      .filter(Boolean),
  );
  return ours.filter((word) => theirs.includes(word)).length / Math.min(ours.length, theirs.length);
}

/** Each line of `old` that went, with the one that it has become: the likest, or the only one with its tag. */
function corrections(old: readonly string[], now: readonly string[]): Map<string, string> {
  const isOnly = (line: string): boolean =>
    [old, now].every((lines) => lines.filter((other) => tagOf(other) === tagOf(line)).length === 1);
  // Another tag of its block may say that a name is a meeting's. One with the same tag goes first.
  const scoreOf = (from: string, to: string): number => {
    if (tagOf(to) !== tagOf(from)) return likeness(from, to) === 1 ? STILL_THE_FIELD : 0;
    return isOnly(from) ? 1 : likeness(from, to);
  };
  const come = beyond(now, old);
  const pairs = beyond(old, now)
    .flatMap((from) =>
      come.filter((to) => blockOf(to) === blockOf(from)).map((to) => ({ from, to, score: scoreOf(from, to) })),
    )
    .filter(({ score }) => score >= STILL_THE_FIELD)
    .sort((a, b) => b.score - a.score);
  const taken = new Map<string, string>();
  for (const { from, to } of pairs) if (!taken.has(from) && ![...taken.values()].includes(to)) taken.set(from, to);
  return taken;
}

/** `ours` and `theirs` were both made from `base`. No field that they have written is lost. */
export function withBothEdits(base: string, ours: string, theirs: string): Combined {
  const [old, stored, typed] = [linesOf(base), linesOf(theirs), linesOf(ours)];
  const [our, their] = [corrections(old, typed), corrections(old, stored)];
  const result = [...stored];
  let added = beyond(beyond(typed, old), beyond(stored, old));
  const clashes: string[] = [];
  for (const line of beyond(old, typed)) {
    const replacement = added.filter((other) => other === our.get(line)).slice(0, 1);
    const wouldOrphan = !our.has(line) && pairOf(line) && [...their.values()].map(pairOf).includes(pairOf(line));
    if (result.includes(line) && !wouldOrphan) result.splice(result.indexOf(line), 1, ...replacement);
    else if (our.has(line) || their.has(line) || wouldOrphan)
      clashes.push(...(our.has(line) ? replacement : [asRemoved(line)]));
    added = beyond(added, replacement);
  }
  for (const line of added) {
    const before = typed.slice(0, typed.indexOf(line)).findLast((other) => result.includes(other));
    const sameTag = result.findLastIndex((other) => tagOf(other) === tagOf(line));
    const after = sameTag >= 0 ? sameTag : result.indexOf(before ?? "");
    const next = result.findIndex((other, at) => at > after && tagOf(other) > tagOf(line));
    result.splice(sameTag >= 0 ? after + 1 : next < 0 ? result.length : next, 0, line);
  }
  return { text: `${result.join("\n")}\n`, clashes };
}
