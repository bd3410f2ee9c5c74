// Two edits of one record, as lines of MRK, put together field by field.

interface Combined {
  readonly text: string;
  /** Their fields that were not taken, since we changed or removed the same ones. */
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

/** `ours` and `theirs` were both made from `base`. */
export function withBothEdits(base: string, ours: string, theirs: string): Combined {
  const [old, result, stored] = [linesOf(base), linesOf(ours), linesOf(theirs)];
  const weTouched = beyond(old, result);
  const [added, removed] = [beyond(beyond(stored, old), beyond(result, old)), beyond(old, stored)];
  const clashes: string[] = [];
  for (const line of removed) {
    // A field that went and one with its tag that came are one changed field.
    const at = added.findIndex((other) => tagOf(other) === tagOf(line));
    const replacement = at < 0 ? [] : added.splice(at, 1);
    if (weTouched.includes(line)) clashes.push(...replacement);
    else result.splice(result.indexOf(line), 1, ...replacement);
  }
  for (const line of added) {
    const before = stored.slice(0, stored.indexOf(line)).findLast((other) => result.includes(other));
    const sameTag = result.findLastIndex((other) => tagOf(other) === tagOf(line));
    result.splice((sameTag >= 0 ? sameTag : result.indexOf(before ?? "")) + 1, 0, line);
  }
  return { text: `${result.join("\n")}\n`, clashes };
}
