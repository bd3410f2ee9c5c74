import { type ReactNode, useState } from "react";
import { describeNotice, type Notice } from "../../messages/notice.ts";
import { Action } from "../components/action.tsx";
import { keyOf } from "../components/filters.tsx";
import { Loaded, Pager } from "../components/page.tsx";
import { CancelJobDocument } from "../generated/operations.ts";
import { Link } from "../router.tsx";
import { byWhom, number, said, strings } from "../strings.ts";
import { isActive, type Job, startJob, useJobs } from "./jobs.ts";
import { download } from "./transfer.ts";

const { jobs: words } = strings;

/** What is shown of a result, besides its counts. */
interface Result {
  readonly change?: { readonly id: number | null } | null;
  readonly notices?: readonly { readonly kind: string; readonly count: number; readonly first: readonly Notice[] }[];
}

const TONES = { QUEUED: "", RUNNING: "", DONE: "good", FAILED: "bad", CANCELLED: "caution" };

export function JobList(): ReactNode {
  const [after, setAfter] = useState<string | null>(null);
  return (
    <Loaded query={useJobs(after)}>
      {({ jobs: { nodes, pageInfo } }) => (
        <>
          {nodes.length === 0 && <p className="empty">{words.none}</p>}
          <ul className="list">
            {nodes.map((job) => (
              <li key={job.id}>
                <JobEntry job={job} />
              </li>
            ))}
          </ul>
          <Pager pageInfo={pageInfo} onPage={setAfter} />
        </>
      )}
    </Loaded>
  );
}

export function JobEntry({ job }: { job: Job }): ReactNode {
  const { id, kind, status, done, total, file, fileName, error } = job;
  const { change, notices = [] } = (job.result ?? {}) as Result;
  const counts = Object.entries(job.result ?? {}).flatMap(([key, count]) => {
    const known = keyOf(words.counts, key);
    return known && typeof count === "number" && count > 0 ? `${words.counts[known]}: ${number(count)}` : [];
  });
  const hasWarnings = kind !== "IMPORT" || notices.length > 0;
  return (
    <>
      <div className="with-action">
        <div>
          <strong>{words.kinds[kind]}</strong> <bdi>{job.uploads.join(", ")}</bdi>{" "}
          <span className={`tag ${TONES[status]}`}>{job.isCancelling ? words.cancelling : words.statuses[status]}</span>{" "}
          {job.isDryRun && <span className="tag caution">{words.trial}</span>}
          <div>
            <small>{byWhom(job.editor, job.createdAt)}</small>
          </div>
        </div>
        <div className="buttons">
          {isActive(job) && (
            <Action className="small" disabled={job.isCancelling} onPress={() => startJob(CancelJobDocument, { id })}>
              {strings.cancel}
            </Action>
          )}
          {change?.id && (
            <Link to={`/history/${change.id}`} className="button small">
              {strings.edit.seeChange}
            </Link>
          )}
          {file && fileName && hasWarnings && (
            <Action className="small" onPress={() => download(file, fileName)}>
              {kind === "EXPORT" || kind === "RESOLVE" ? words.file : words.report}
            </Action>
          )}
        </div>
      </div>
      {status === "RUNNING" && (
        <p className="progress">
          <progress value={total ? done / total : undefined} aria-label={words.kinds[kind]} />
          <small>{number(done)}</small>
        </p>
      )}
      {status === "DONE" && kind !== "EXPORT" && <p>{counts.join(" · ") || words.nothing}</p>}
      {kind === "IMPORT" && !job.isDryRun && (status === "CANCELLED" || status === "FAILED") && done > 0 && (
        <p>{words.stoppedLoad({ count: done })}</p>
      )}
      {error && <p className="notice error">{said(error)}</p>}
      {job.notes.length > 0 && (
        <ul className="notice caution">
          {[...new Set(job.notes.map(said))].map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {notices.length > 0 && (
        <details>
          <summary>{words.warnings}</summary>
          <ul>
            {notices.map(({ kind: sort, count, first: [first] }) => (
              <li key={sort}>
                {first && said(describeNotice(first))}{" "}
                {count > 1 && <small>{words.likeThis({ count: count - 1 })}</small>}
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
