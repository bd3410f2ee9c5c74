import type { ReactNode } from "react";
import type { DifferencesFragment } from "../generated/operations.ts";
import { addressOf, Link } from "../router.tsx";
import { strings } from "../strings.ts";

/** So many unchanged fields stay in view on each side of a change. */
const CONTEXT = 2;
const WORTH_FOLDING = 3;

/** Each record's fields, with those that go and those that come marked. */
export function Differences({ nodes, totalCount, linked }: DifferencesFragment & { linked: boolean }): ReactNode {
  return (
    <>
      {nodes.map(({ record: { kind, id }, before, after }) => (
        <div key={kind + id} className="difference">
          <h3>
            {kind === "BIBLIOGRAPHIC" && `${strings.book.kind} `}
            {linked ? <Link to={addressOf(kind, id)}>{id}</Link> : id}{" "}
            {!before !== !after && (
              <span className="tag">{before ? strings.edit.withdrawn : strings.edit.created}</span>
            )}
          </h3>
          <div className="marc">
            {runsOf(compare(before, after)).map(({ lines, isFar }) =>
              isFar && lines.length >= WORTH_FOLDING ? (
                <details key={lines[0]?.key}>
                  <summary>{strings.edit.unchanged({ count: lines.length })}</summary>
                  {lines.map(marked)}
                </details>
              ) : (
                lines.map(marked)
              ),
            )}
          </div>
        </div>
      ))}
      {totalCount > nodes.length && (
        <p className="empty">{strings.edit.notShown({ count: totalCount - nodes.length })}</p>
      )}
    </>
  );
}

function marked({ key, line, change }: Line): ReactNode {
  if (change === "same") return <div key={key}>{line}</div>;
  const Mark = change === "added" ? "ins" : "del";
  return (
    <Mark key={key}>
      <span className="unseen">{strings.edit[change]}: </span>
      {line}
    </Mark>
  );
}

/** By turns, lines that are near a change and lines that are far from any. */
function runsOf(all: readonly Line[]): { lines: Line[]; isFar: boolean }[] {
  const runs: { lines: Line[]; isFar: boolean }[] = [];
  for (const [index, line] of all.entries()) {
    const isFar = all.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).every(({ change }) => change === "same");
    const last = runs.at(-1);
    if (last?.isFar === isFar) last.lines.push(line);
    else runs.push({ lines: [line], isFar });
  }
  return runs;
}

interface Line {
  readonly key: number;
  readonly line: string;
  readonly change: "same" | "added" | "removed";
}

/** Edits never reorder fields, so looking ahead for the next common line is enough. */
function compare(before: string | null | undefined, after: string | null | undefined): Line[] {
  const [old = [], now = []] = [before, after].map((text) => text?.replace(/\n$/, "").split("\n") ?? []);
  const lines: Line[] = [];
  const push = (line: string, change: Line["change"]): number => lines.push({ key: lines.length, line, change });
  let at = 0;
  for (const line of old) {
    const found = now.indexOf(line, at);
    if (found >= 0) for (const added of now.slice(at, found)) push(added, "added");
    push(line, found >= 0 ? "same" : "removed");
    if (found >= 0) at = found + 1;
  }
  for (const added of now.slice(at)) push(added, "added");
  return lines;
}
