import type { ReactNode } from "react";
import { useEditor, useRequest } from "../client.ts";
import { actionOf } from "../codes.ts";
import { keyOf } from "../components/filters.tsx";
import { Loaded, Page, Pager } from "../components/page.tsx";
import {
  FindingCountsDocument,
  type FindingKind,
  FindingsDocument,
  type FindingsQuery,
} from "../generated/operations.ts";
import { addressOf, Link, navigate, useAddress, withParameters } from "../router.tsx";
import { strings } from "../strings.ts";

const { findings } = strings;
const ONLY_INFORMATION: FindingKind = "UNUSED_AUTHORITY";
type Finding = FindingsQuery["findings"]["nodes"][number];

export function isFindingKind(name: string | undefined): name is FindingKind {
  return keyOf(findings.kinds, name) !== undefined;
}

export function FindingsPage(): ReactNode {
  const query = useRequest(FindingCountsDocument, {});
  const information = query.data?.information.filter(({ count }) => count > 0) ?? [];
  return (
    <Page title={findings.title} lead={findings.lead}>
      <Loaded query={query} waiting={findings.counting}>
        {() => null}
      </Loaded>
      <ul className="queues">
        {Object.entries(findings.kinds).map(([kind, [title, meaning]]) => {
          if (kind === ONLY_INFORMATION) return null;
          const count = query.data?.findingCounts.find((entry) => entry.kind === kind)?.count;
          return (
            <li key={kind}>
              <Link to={`/findings/${kind}`} className={count === 0 ? "card clear" : "card"}>
                <span className="count">{count === undefined ? "…" : strings.number(count)}</span>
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
                <Link to={`/findings/${kind}?severity=information`}>{findings.kinds[kind][0]}</Link>:{" "}
                {strings.number(count)}
              </li>
            ))}
          </ul>
        </section>
      )}
    </Page>
  );
}

export function QueuePage({ kind }: { kind: FindingKind }): ReactNode {
  const { parameters } = useAddress();
  const isInformation = kind === ONLY_INFORMATION || parameters.get("severity") === "information";
  const query = useRequest(FindingsDocument, {
    kind,
    severities: isInformation ? ["INFORMATION"] : ["FAULT", "REVIEW"],
    after: parameters.get("after"),
  });
  const [title, meaning] = findings.kinds[kind];
  return (
    <Page
      title={title}
      lead={isInformation ? `${meaning} ${findings.nothingToDo}` : meaning}
      above={<Link to="/findings">{findings.title}</Link>}
    >
      <Loaded query={query} waiting={findings.counting}>
        {({ findings: { totalCount, nodes, pageInfo } }) => (
          <div className="card">
            <p className="empty">{totalCount === 0 ? findings.none : findings.count(totalCount)}</p>
            <ul className="list">
              {nodes.map((finding) => (
                <Row key={finding.id} finding={finding} />
              ))}
            </ul>
            <Pager pageInfo={pageInfo} onPage={(after) => navigate(withParameters({ after }))} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}

function Row({ finding }: { finding: Finding }): ReactNode {
  const remedy = remedyFor(finding);
  return (
    <li className="with-action">
      <div>
        {finding.message}
        <div className="concerned">
          {finding.records.slice(0, 6).map(({ kind, id, label }) => (
            <small key={kind + id}>
              <Link to={addressOf(kind, id)}>
                <bdi>{label ?? id}</bdi>
              </Link>
            </small>
          ))}
        </div>
      </div>
      {useEditor() && remedy && (
        <Link to={remedy.address} className="button small">
          {findings.mend[remedy.action]}
        </Link>
      )}
    </li>
  );
}

/** The page on which a finding is mended, filled in as far as the finding goes. */
function remedyFor({ field, remedy }: Finding): { action: keyof typeof findings.mend; address: string } | null {
  const action = remedy && keyOf(findings.mend, actionOf(remedy.edit));
  if (!remedy || !action) return null;
  const { record, other } = remedy;
  const rest = (action === "link" ? `/${field}` : "") + (other ? `?other=${encodeURIComponent(other.id)}` : "");
  return { action, address: addressOf(record.kind, record.id, action) + rest };
}
