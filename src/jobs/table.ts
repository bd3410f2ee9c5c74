// The jobs of a store. They are no part of the graph, and outlast a reindex and the server that took them.

import { randomBytes } from "node:crypto";
import type { InputOf, JOB_ACTIONS, JobKind } from "../actions/registry.ts";
import type { Owner } from "../io/owner.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo } from "../lookup/page.ts";
import type { Message } from "../messages/message.ts";
import type { JobRow, Store } from "../store/store.ts";

export interface JobRequest<Kind extends JobKind = JobKind> {
  readonly kind: Kind;
  readonly parameters: InputOf<(typeof JOB_ACTIONS)[Kind]>;
}

export interface JobState extends JobRequest {
  readonly id: string;
  readonly editor: string;
  readonly status: "QUEUED" | "RUNNING" | "DONE" | "FAILED" | "CANCELLED";
  readonly createdAt: string;
  readonly endedAt: string | null;
  readonly done: number;
  readonly total: number | null;
  readonly isCancelling: boolean;
  readonly owner: Owner | null;
  /** How often it was begun. */
  readonly runs: number;
  readonly notes: readonly Message[];
  /** The name of what it writes, in the folder of job files. */
  readonly file: string | null;
  readonly result: unknown;
  readonly error: Message | null;
}

const AFTER_ALL_IDS = "~";
const MOST_ACTIVE = 1_000;

/** Later jobs have higher ids. */
export function newJobId(): string {
  return Date.now().toString(16).padStart(12, "0") + randomBytes(6).toString("hex");
}

export function isActive({ status }: JobState): boolean {
  return status === "QUEUED" || status === "RUNNING";
}

/** What a browser is to save its file as. No part of it is a client's text. */
export function downloadName({ kind, parameters, createdAt, file }: JobState): string {
  const subject = kind === "EXPORT" && "kind" in parameters ? parameters.kind : kind;
  return `${subject.toLowerCase()}-${createdAt.slice(0, 19).replace("T", "-").replaceAll(":", "")}${file?.slice(file.indexOf(".")) ?? ""}`;
}

export async function addJob(
  store: Store,
  request: JobRequest & Pick<JobState, "id" | "editor" | "file">,
): Promise<JobState> {
  const job: JobState = {
    ...request,
    status: "QUEUED",
    createdAt: new Date().toISOString(),
    endedAt: null,
    done: 0,
    total: null,
    isCancelling: false,
    owner: null,
    runs: 0,
    notes: [],
    result: null,
    error: null,
  };
  await store.changeJob(job.id, (known) => (known ? null : toRow(job)));
  return job;
}

/** Gives the job as it is afterwards. `change` gives null to leave it. */
export async function updateJob(
  store: Store,
  id: string,
  change: (job: JobState) => Partial<JobState> | null,
): Promise<JobState | null> {
  let job: JobState | null = null;
  await store.changeJob(id, (row) => {
    job = row && fromRow(row);
    const changed = job && change(job);
    if (!job || !changed) return null;
    job = { ...job, ...changed };
    return toRow(job);
  });
  return job;
}

export function ended(status: "DONE" | "FAILED" | "CANCELLED"): Partial<JobState> {
  return { status, endedAt: new Date().toISOString(), owner: null, isCancelling: false };
}

export async function jobById(store: Store, id: string): Promise<JobState | null> {
  const [row] = await store.jobs({ upTo: id, activeOnly: false, limit: 1 });
  return row?.id === id ? fromRow(row) : null;
}

/** The oldest first. */
export async function activeJobs(store: Store): Promise<JobState[]> {
  return (await store.jobs({ upTo: AFTER_ALL_IDS, activeOnly: true, limit: MOST_ACTIVE })).map(fromRow).reverse();
}

/** The newest first. */
export async function pageOfJobs(store: Store, request: PageRequest): Promise<Omit<Page<JobState>, "totalCount">> {
  const [size, after] = [checkPageSize(request.first), fromCursor(request.after)];
  const rows = await store.jobs({ upTo: after || AFTER_ALL_IDS, activeOnly: false, limit: size + 2 });
  const following = rows.filter(({ id }) => id !== after);
  const nodes = following.slice(0, size).map(fromRow);
  return {
    nodes,
    pageInfo: pageInfo(
      nodes.map(({ id }) => id),
      after !== "",
      following.length > size,
    ),
  };
}

function toRow(job: JobState): JobRow {
  return { id: job.id, active: isActive(job), json: JSON.stringify(job) };
}

function fromRow({ json }: JobRow): JobState {
  return JSON.parse(json) as JobState;
}
