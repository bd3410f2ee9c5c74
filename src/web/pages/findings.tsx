import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { keyOf } from "../components/filters.tsx";
import { Loaded, Page } from "../components/page.tsx";
import { FindingCountsDocument, type FindingKind } from "../generated/operations.ts";
import { Check } from "../review/check.tsx";
import { Link } from "../router.tsx";
import { number, strings } from "../strings.ts";

const { findings } = strings;
export const ONLY_INFORMATION: FindingKind = "UNUSED_AUTHORITY";

export function isFindingKind(name: string | undefined): name is FindingKind {
  return keyOf(findings.kinds, name) !== undefined;
}

export function FindingsPage(): ReactNode {
  return (
    <Page title={findings.title} lead={findings.lead}>
      <Check>{(isCurrent) => <Counts isCurrent={isCurrent} />}</Check>
    </Page>
  );
}

function Counts({ isCurrent }: { isCurrent: boolean }): ReactNode {
  const query = useRequest(FindingCountsDocument, { wait: isCurrent }, { keep: true });
  const information = query.data?.information.filter(({ count }) => count > 0) ?? [];
  return (
    <>
      <Loaded query={query}>{() => null}</Loaded>
      <ul className="queues">
        {Object.entries(findings.kinds).map(([kind, [title, meaning]]) => {
          if (kind === ONLY_INFORMATION) return null;
          const found = query.data?.findingCounts.find((entry) => entry.kind === kind)?.count;
          // Nothing so far is not yet none.
          const count = isCurrent ? found : found || undefined;
          return (
            <li key={kind}>
              <Link to={`/findings/${kind}`} className={count === 0 ? "card clear" : "card"}>
                <span className="count">{count === undefined ? "…" : number(count)}</span>
                <strong>{title}</strong>
                <small>{meaning}</small>
              </Link>
            </li>
          );
        })}
      </ul>
      {information.length > 0 && (
        <section>
          <h2>{findings.information}</h2>
          <ul>
            {information.map(({ kind, count }) => (
              <li key={kind}>
                <Link to={`/findings/${kind}?severity=INFORMATION`}>{findings.kinds[kind][0]}</Link>: {number(count)}
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
