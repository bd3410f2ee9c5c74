import { checkJob } from "./kinds/check.ts";
import { exportJob } from "./kinds/export.ts";
import { reindexJob, verifyJob } from "./kinds/graph.ts";
import { importJob } from "./kinds/import.ts";
import { establishJob, fixJob, linkJob, refreshJob } from "./kinds/long-changes.ts";
import { groupsJob, sheetJob } from "./kinds/names.ts";
import { resumeJob } from "./kinds/resume.ts";

/** The jobs that a server can be asked for, or can take over, by name. */
export const JOBS = {
  IMPORT: importJob,
  EXPORT: exportJob,
  LINK: linkJob,
  REFRESH: refreshJob,
  CHECK: checkJob,
  FIX: fixJob,
  CLUSTER: groupsJob,
  ESTABLISH: establishJob,
  RESOLVE: sheetJob,
  VERIFY: verifyJob,
  REINDEX: reindexJob,
  RESUME: resumeJob,
};

export type JobKind = keyof typeof JOBS;

export interface JobRequest<Kind extends JobKind = JobKind> {
  readonly kind: Kind;
  readonly parameters: Parameters<(typeof JOBS)[Kind]>[1];
}
