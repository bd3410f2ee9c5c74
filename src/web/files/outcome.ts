// How a job went, as a cataloguer would put it. To the server, a load that rejected every record is done.
import { keyOf } from "../components/filters.tsx";
import type { JobsQuery } from "../generated/operations.ts";
import { number, strings } from "../strings.ts";

export type Job = JobsQuery["jobs"]["nodes"][number];
export type Outcome = Job["status"] | keyof typeof strings.jobs.shortfalls;

/** The notes that a part of a file is missing, or may be. */
const CUT = /"file-(?:cut|ends-in-line)"/;

export function outcomeOf({ kind, status, result, notes }: Job): Outcome {
  if (status !== "DONE") return status;
  const {
    read = 0,
    rejected = 0,
    unreadable = 0,
    written,
    leftOut = 0,
  } = (result ?? {}) as Partial<Record<string, number>>;
  if (kind === "EXPORT") return written === 0 ? "NO_RECORDS" : leftOut > 0 ? "INCOMPLETE" : "DONE";
  if (kind !== "IMPORT") return "DONE";
  if (read === rejected) return "NOT_LOADED";
  return rejected + unreadable > 0 || CUT.test(JSON.stringify(notes)) ? "INCOMPLETE" : "DONE";
}

/** Those of its counts that are not 0, in words. */
export function countsOf({ kind, result, isDryRun }: Job): string[] {
  const { counts, toWrite } = strings.jobs;
  return Object.entries(result ?? {}).flatMap(([key, count]) => {
    const known = keyOf(counts, key);
    if (!known || typeof count !== "number" || count === 0) return [];
    if (known === "records" && kind === "BACKUP") return `${counts.written}: ${number(count)}`;
    return `${isDryRun && known === "records" ? toWrite : counts[known]}: ${number(count)}`;
  });
}
