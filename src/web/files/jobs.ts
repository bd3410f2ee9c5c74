// The server's jobs, followed for as long as any is at work.
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { readAgain, request, useEditor } from "../client.ts";
import {
  FindingCountsDocument,
  JobsDocument,
  type JobsQuery,
  SessionDocument,
  StandingDocument,
  type TypedDocumentString,
  WaitingDocument,
} from "../generated/operations.ts";
import { download } from "./transfer.ts";

export type Job = JobsQuery["jobs"]["nodes"][number];

const POLL_MS = 700;
/** The jobs of this window whose files are to be saved as soon as they are done. */
const awaited = new Set<string>();

export function isActive({ status }: Job): boolean {
  return status === "QUEUED" || status === "RUNNING";
}

export function useJobs(after: string | null = null): UseQueryResult<JobsQuery> {
  return useQuery<JobsQuery>({
    queryKey: [String(JobsDocument), after],
    queryFn: () => request(JobsDocument, { after }),
    enabled: Boolean(useEditor()),
    refetchInterval: ({ state }) => (state.data?.jobs.nodes.some(isActive) ? POLL_MS : false),
    refetchIntervalInBackground: true,
  });
}

export async function startJob<Variables>(
  document: TypedDocumentString<{ job: { id: string } }, Variables>,
  variables: NoInfer<Variables>,
  { isAwaited = false } = {},
): Promise<void> {
  const { job } = await request(document, variables);
  if (isAwaited) awaited.add(job.id);
  await readAgain(JobsDocument);
}

/** Once for the whole window. Gives the job that is at work, if any is. */
export function useJobWatch(): Job | undefined {
  const jobs = useJobs().data?.jobs.nodes;
  const lastEnded = jobs
    ?.filter((job) => !isActive(job))
    .map(({ id }) => id)
    .join();
  useEffect(() => {
    // Not the records: a form must keep the version that it was filled in against.
    if (lastEnded) void readAgain(SessionDocument, StandingDocument, WaitingDocument, FindingCountsDocument);
  }, [lastEnded]);
  useEffect(() => {
    // If this fails, the job's own button says why.
    for (const { id, file, fileName } of jobs ?? [])
      if (file && fileName && awaited.delete(id)) download(file, fileName).catch(() => undefined);
  }, [jobs]);
  return jobs?.findLast(isActive);
}
