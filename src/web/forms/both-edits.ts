// Two edits of one record, as lines of MRK, put together field by field.

interface Combined {
  readonly text: string;
  /** Our fields that were not taken, since they changed or removed the same ones. */
  readonly clashes: readonly string[];
}

const linesOf = (text: string): string[] => text.split(/\r?\n/).filter((line) => line.trim());
const tagOf = (line: string): string => line.slice(0, 4);

/** As many times as `lines` has a line more often than `others`. */
function beyond(lines: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return lines.filter((line) => {
    const at = left.indexOf(line);
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
}

/** How many words and subfields two lines share. */
function likeness(a: string, b: string): number {
  const words = new Set(a.split(/[\s$]+/));
  return b.split(/[\s$]+/).filter((word) => words.has(word)).length;
}

/** `ours` and `theirs` were both made from `base`. No field that they have written is lost. */
export function withBothEdits(base: string, ours: string, theirs: string): Combined {
  const [old, result, typed] = [linesOf(base), linesOf(theirs), linesOf(ours)];
  const theyTouched = beyond(old, result);
  const [added, removed] = [beyond(beyond(typed, old), beyond(result, old)), beyond(old, typed)];
  const clashes: string[] = [];
  for (const line of removed) {
    // A field that went, and the likest with its tag that came, are one changed field.
    const [likest] = added
      .filter((other) => tagOf(other) === tagOf(line))
      .sort((a, b) => likeness(b, line) - likeness(a, line));
    const replacement = likest === undefined ? [] : added.splice(added.indexOf(likest), 1);
    if (theyTouched.includes(line) && !result.includes(line)) clashes.push(...replacement);
    else result.splice(result.indexOf(line), 1, ...replacement);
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
