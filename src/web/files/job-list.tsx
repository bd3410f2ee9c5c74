import { type ReactNode, useState } from "react";
import { describeNotice, type Notice } from "../../messages/notice.ts";
import { Action } from "../components/action.tsx";
import { Loaded, Pager } from "../components/page.tsx";
import { CancelJobDocument } from "../generated/operations.ts";
import { Link } from "../router.tsx";
import { byWhom, number, said, strings } from "../strings.ts";
import { isActive, startJob, useJobs } from "./jobs.ts";
import { countsOf, type Job, type Outcome, outcomeOf } from "./outcome.ts";
import { download } from "./transfer.ts";

const { jobs: words } = strings;

/** What is shown of a result, besides its counts. */
interface Result {
  readonly change?: { readonly id: number | null } | null;
  /** The result of an undo is its change. */
  readonly id?: number;
  readonly codedSummary?: Parameters<typeof said>[0];
  readonly notices?: readonly { readonly kind: string; readonly count: number; readonly first: readonly Notice[] }[];
}

const LABELS: Record<Outcome, string> = { ...words.statuses, ...words.shortfalls };
const TONES: Record<Outcome, string> = {
  QUEUED: "",
  RUNNING: "",
  DONE: "good",
  FAILED: "bad",
  CANCELLED: "caution",
  INCOMPLETE: "caution",
  NOT_LOADED: "bad",
  NO_RECORDS: "caution",
  NO_ANSWER: "bad",
};
/** The notes that say how a list was read, and are no warning. */
const DESCRIPTION = /^list-read/;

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
  const { change, id: undoId, codedSummary, notices = [] } = (job.result ?? {}) as Result;
  // A job that was stopped names its change in a note.
  const stoppedAt = job.notes.find(({ code }) => code === "cut-short")?.parameters as { id: number } | undefined;
  const changeId = change?.id ?? undoId ?? stoppedAt?.id;
  const isUnheard = useJobs().isError && isActive(job);
  const outcome = isUnheard ? "NO_ANSWER" : outcomeOf(job);
  const counts = countsOf(job).join(" · ");
  const description = job.notes.find(({ code }) => DESCRIPTION.test(code));
  const notes = job.notes.filter((note) => note !== description);
  const isFileUseful = kind === "IMPORT" ? notices.length > 0 : outcome !== "NO_RECORDS";
  const isRejecting = notices.some(({ first }) => first[0]?.severity === "rejected");
  return (
    <>
      <div className="with-action">
        <div>
          <strong>{words.kinds[kind]}</strong> <bdi>{job.uploads.join(", ")}</bdi>{" "}
          <span className={`tag ${TONES[outcome]}`}>
            {job.isCancelling && !isUnheard ? words.cancelling : LABELS[outcome]}
          </span>{" "}
          {job.isDryRun && <span className="tag caution">{words.trial}</span>}
          <div>
            <small>{byWhom(job.editor, job.createdAt)}</small>
          </div>
        </div>
        <div className="buttons">
          {isActive(job) && !isUnheard && (
            <Action className="small" disabled={job.isCancelling} onPress={() => startJob(CancelJobDocument, { id })}>
              {strings.cancel}
            </Action>
          )}
          {changeId && (
            <Link to={`/history/${changeId}`} className="button small">
              {strings.edit.seeChange}
            </Link>
          )}
          {file && fileName && isFileUseful && (
            <Action className="small" onPress={() => download(file, fileName)}>
              {["EXPORT", "RESOLVE", "BACKUP"].includes(kind) ? words.file : words.report}
            </Action>
          )}
        </div>
      </div>
      {isUnheard && (
        <p className="notice error" role="alert">
          {strings.noAnswer} {words.goesOn}
        </p>
      )}
      {outcome === "RUNNING" && (
        <p className="progress">
          <progress value={total ? done / total : undefined} aria-label={words.kinds[kind]} />
          <small>{number(done)}</small>
        </p>
      )}
      {codedSummary && <p>{said(codedSummary)}</p>}
      {description && <p>{said(description)}</p>}
      {counts && (
        <p>
          {job.isDryRun && `${words.wouldBe} `}
          {counts}
        </p>
      )}
      {outcome === "DONE" && !counts && !codedSummary && kind !== "EXPORT" && <p>{words.nothing}</p>}
      {outcome === "NO_RECORDS" && <p>{words.noRecords}</p>}
      {kind === "IMPORT" && !job.isDryRun && (status === "CANCELLED" || status === "FAILED") && done > 0 && (
        <p>{words.stoppedLoad({ count: done })}</p>
      )}
      {error && <p className="notice error">{said(error)}</p>}
      {notes.length > 0 && (
        <ul className={outcome === "NOT_LOADED" ? "notice error" : "notice caution"}>
          {[...new Set(notes.map(said))].map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      {notices.length > 0 && (
        <details open={isRejecting}>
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
