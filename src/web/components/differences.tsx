import type { ReactNode } from "react";
import type { DifferencesFragment } from "../generated/operations.ts";
import { addressOf, Link } from "../router.tsx";
import { strings } from "../strings.ts";

/** Each record's fields, with those that go and those that come marked. */
export function Differences({
  records,
  linked,
}: {
  records: DifferencesFragment["nodes"];
  linked: boolean;
}): ReactNode {
  return records.map(({ record: { kind, id }, before, after }) => (
    <div key={kind + id} className="difference">
      <h3>
        {kind === "BIBLIOGRAPHIC" && `${strings.book.kind} `}
        {linked ? <Link to={addressOf(kind, id)}>{id}</Link> : id}{" "}
        {!before !== !after && <span className="tag">{before ? strings.edit.withdrawn : strings.edit.created}</span>}
      </h3>
      <div className="marc">
        {compare(before, after).map(({ key, line, change }) => {
          if (change === "same") return <div key={key}>{line}</div>;
          const Mark = change === "added" ? "ins" : "del";
          return (
            <Mark key={key}>
              <span className="unseen">{strings.edit[change]}: </span>
              {line}
            </Mark>
          );
        })}
      </div>
    </div>
  ));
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
