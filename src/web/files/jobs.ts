// The server's jobs, followed for as long as any is at work.
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { readAgain, request, useEditor } from "../client.ts";
import {
  AuthoritySourcesDocument,
  FindingCountsDocument,
  JobsDocument,
  type JobsQuery,
  NumberedDocument,
  SessionDocument,
  StandingDocument,
  type TypedDocumentString,
  WaitingDocument,
} from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { type Job, outcomeOf } from "./outcome.ts";
import { download } from "./transfer.ts";

const POLL_MS = 700;
/** A server that hangs, or a network that has gone, gives no error. */
const SILENCE_MS = 15_000;
/** The jobs of this window whose files are to be saved as soon as they are done. */
const awaited = new Set<string>();

export function isActive({ status }: Job): boolean {
  return status === "QUEUED" || status === "RUNNING";
}

function silence(): Promise<never> {
  return new Promise((_, reject) => setTimeout(() => reject(new Error(strings.noAnswer)), SILENCE_MS));
}

export function useJobs(after: string | null = null): UseQueryResult<JobsQuery> {
  return useQuery<JobsQuery>({
    queryKey: [String(JobsDocument), after],
    queryFn: () => Promise.race([request(JobsDocument, { after }), silence()]),
    enabled: Boolean(useEditor()),
    // Each job's entry asks too, and the list is polled anyway.
    staleTime: POLL_MS,
    refetchInterval: ({ state }) => (state.data?.jobs.nodes.some(isActive) ? POLL_MS : false),
    refetchIntervalInBackground: true,
  });
}

/** Gives its id. */
export async function startJob<Variables>(
  document: TypedDocumentString<{ job: { id: string } }, Variables>,
  variables: NoInfer<Variables>,
  { isAwaited = false } = {},
): Promise<string> {
  const { job } = await request(document, variables);
  if (isAwaited) awaited.add(job.id);
  await readAgain(JobsDocument);
  return job.id;
}

/** Once for the whole window. Gives the job that is at work, if any is. */
export function useJobWatch(): Job | undefined {
  const { data, error } = useJobs();
  const jobs = data?.jobs.nodes;
  const lastEnded = jobs
    ?.filter((job) => !isActive(job))
    .map(({ id }) => id)
    .join();
  useEffect(() => {
    // Not the records: a form must keep the version that it was filled in against.
    if (lastEnded)
      void readAgain(
        SessionDocument,
        AuthoritySourcesDocument,
        StandingDocument,
        NumberedDocument,
        WaitingDocument,
        FindingCountsDocument,
      );
  }, [lastEnded]);
  useEffect(() => {
    // If this fails, the job's own button says why.
    for (const job of jobs ?? [])
      if (job.file && job.fileName && awaited.delete(job.id) && outcomeOf(job) !== "NO_RECORDS")
        download(job.file, job.fileName).catch(() => undefined);
  }, [jobs]);
  return error ? undefined : jobs?.findLast(isActive);
}
