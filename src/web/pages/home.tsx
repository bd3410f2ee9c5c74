// How the catalogue stands, under the search box of the first page.
import type { ReactNode } from "react";
import { useEditor, useRequest } from "../client.ts";
import { EditorsOnly } from "../components/access.tsx";
import { ChangeList } from "../components/change-list.tsx";
import { useMayReadHistory } from "../components/history-access.ts";
import { Loaded, Section } from "../components/page.tsx";
import { DropZone } from "../files/drop-zone.tsx";
import { isActive, useJobs } from "../files/jobs.ts";
import { outcomeOf } from "../files/outcome.ts";
import {
  FindingCountsDocument,
  NumberedDocument,
  type SessionQuery,
  StandingDocument,
  type StandingQuery,
  WaitingDocument,
} from "../generated/operations.ts";
import { Link, navigate } from "../router.tsx";
import { number, percent, strings } from "../strings.ts";

const { home: words } = strings;
/** A larger store is not checked unasked, since its first check takes a while. */
const QUICKLY_CHECKED = 20_000;
const LATEST_CHANGES = 5;

export function Invitation(): ReactNode {
  return (
    <EditorsOnly>
      <Section title={words.begin}>
        <p>{words.beginHint}</p>
        <DropZone onChosen={() => navigate("/files")} />
        <p>
          <Link to="/new">{words.orCreate}</Link>
        </p>
      </Section>
    </EditorsOnly>
  );
}

export function Standing({ authorityRecords, bibliographicRecords }: SessionQuery["statistics"]): ReactNode {
  const shares = useRequest(StandingDocument, {});
  const waiting = useRequest(WaitingDocument, {});
  const isChecked =
    waiting.data?.findingsProgress.isCurrent || authorityRecords + bibliographicRecords <= QUICKLY_CHECKED;
  const counts = useRequest(FindingCountsDocument, { wait: true }, { enabled: isChecked });
  const mayReadHistory = useMayReadHistory();
  const queues = counts.data?.findingCounts.filter(({ count }) => count > 0) ?? [];
  const groups = waiting.data?.nameGroups.totalCount ?? 0;
  return (
    <>
      {shares.data && waiting.data && (
        <NextStep
          books={bibliographicRecords}
          shares={shares.data.linkShares}
          groups={groups}
          findings={
            !isChecked || counts.isError
              ? "check"
              : counts.isFetching
                ? "checking"
                : queues.length > 0
                  ? "findings"
                  : null
          }
          hasFile={authorityRecords > 0}
        />
      )}
      <div className="columns">
        <div>
          <Section title={words.linked}>
            <p className="empty">{words.holdings({ authorities: authorityRecords, books: bibliographicRecords })}</p>
            <Loaded query={shares}>{({ linkShares }) => <LinkChart shares={linkShares} />}</Loaded>
          </Section>
        </div>
        <div>
          <Section title={words.waiting}>
            <ul className="list tally">
              {groups > 0 && (
                <li>
                  <Link to="/groups">{strings.groups.title}</Link> {number(groups)}
                </li>
              )}
              {queues.map(({ kind, count }) => (
                <li key={kind}>
                  <Link to={`/findings/${kind}`}>{strings.findings.kinds[kind][0]}</Link> {number(count)}
                </li>
              ))}
            </ul>
            {isChecked ? (
              <Loaded query={counts} waiting={strings.findings.counting}>
                {() => queues.length + groups === 0 && <p className="empty">{words.nothingWaits}</p>}
              </Loaded>
            ) : (
              <Loaded query={waiting}>
                {() => (
                  <p className="empty">
                    {words.unchecked} <Link to="/findings">{words.check}</Link>
                  </p>
                )}
              </Loaded>
            )}
          </Section>
          {mayReadHistory && (
            <Section title={words.latest}>
              <ChangeList first={LATEST_CHANGES} />
            </Section>
          )}
        </div>
      </div>
    </>
  );
}

type Shares = StandingQuery["linkShares"];

function sum(shares: Shares, of: "accessPoints" | "linked"): number {
  return shares.reduce((total, share) => total + share[of], 0);
}

function LinkChart({ shares }: { shares: Shares }): ReactNode {
  const [linked, total] = [sum(shares, "linked"), sum(shares, "accessPoints")];
  const numbered = useRequest(NumberedDocument, {});
  if (total === 0) return <p className="empty">{words.noAccessPoints}</p>;
  return (
    <>
      <p>
        <span className="count">{percent(linked / total)}</span> {words.linkedOf({ linked, total })}
      </p>
      <Loaded query={numbered} waiting={words.countingNumbers}>
        {({ numberedAccessPoints: count }) => (
          <p>
            <span className="count">{percent(count / total)}</span> {words.numberedOf({ numbered: count, total })}
          </p>
        )}
      </Loaded>
      <h3>{words.byType}</h3>
      <ul className="chart">
        {shares.map(({ type, accessPoints, linked }) => {
          const label = type ? strings.types[type] : words.ambiguous;
          return (
            <li key={label}>
              <span>{label}</span>
              <progress value={linked} max={accessPoints} aria-label={label} />
              <small>
                {percent(linked / accessPoints)} · {number(linked)} / {number(accessPoints)}
              </small>
            </li>
          );
        })}
      </ul>
    </>
  );
}

interface NextProps {
  readonly books: number;
  readonly shares: Shares;
  readonly groups: number;
  /** The step that they call for. Null only where it is known that there are none. */
  readonly findings: "check" | "checking" | "findings" | null;
  readonly hasFile: boolean;
}

function NextStep({ books, shares, groups, findings, hasFile }: NextProps): ReactNode {
  const jobs = useJobs().data?.jobs.nodes;
  if (!useEditor() || !jobs) return null;
  const done = jobs
    .filter((job) => job.status === "DONE" && !job.isDryRun && outcomeOf(job) !== "NOT_LOADED")
    .map(({ kind }) => kind);
  // The newest job comes first.
  const sinceLoad = done.includes("IMPORT") ? done.slice(0, done.indexOf("IMPORT")) : done;
  const names = shares.filter(({ type }) => type && type !== "OTHER");
  const hasOpenNames = sum(names, "linked") < sum(names, "accessPoints");
  const steps = [
    [jobs.some(isActive), "wait", "/files"],
    [books === 0, "catalogue", "/files"],
    [hasOpenNames && !hasFile, "establish", "/files"],
    [
      hasFile && done.includes("IMPORT") && !sinceLoad.some((kind) => ["LINK", "REFRESH", "ESTABLISH"].includes(kind)),
      "link",
      "/files",
    ],
    [groups > 0 || (hasOpenNames && !sinceLoad.includes("CLUSTER")), "groups", "/groups"],
    [findings !== null, findings ?? "findings", "/findings"],
  ] as const;
  const [, step, address] = steps.find(([isDue]) => isDue) ?? ([true, "download", "/files"] as const);
  const [advice, label] = words.next[step];
  return (
    <section className="notice with-action next" aria-label={words.nextStep}>
      <p>
        <strong>{words.nextStep}:</strong> {advice}
      </p>
      <Link to={address} className="button">
        {label}
      </Link>
    </section>
  );
}
