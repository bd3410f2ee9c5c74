import { groupBy } from "../collections.ts";
import type { Heading } from "./heading.ts";
import { normalise } from "./match-key.ts";
import { roleOf } from "./print.ts";

/**
 * Equal for headings that NACO's comparison rules take for the same: case, accents, punctuation and non-filing
 * words do not count, but the start of a subdivision and the first comma do. A qualifier is the same in
 * brackets as in a subfield of its own, since the two print alike.
 */
export function nacoKey({ type, parts, text, filingText }: Heading): string {
  const skipped = filingText && text.endsWith(filingText) ? text.length - filingText.length : 0;
  let level = 0;
  const levels = groupBy(parts, ({ code }) => (roleOf(type, code) === "level" ? ++level : level));
  const keys = [...levels.values()].map((group, index) => {
    const [first = "", ...others] = group.map(({ value }) => value);
    const comma = index === 0 ? first.search(/[,(<]/) : -1;
    const start = index === 0 ? skipped : 0;
    const pieces =
      first[comma] === ","
        ? [first.slice(start, comma), [first.slice(comma), ...others].join(" ")]
        : [[first.slice(start), ...others].join(" ")];
    return pieces.map(normalise).join(",");
  });
  return keys.join("$");
}
