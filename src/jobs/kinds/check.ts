import { FINDING_WRITERS } from "../../export/findings.ts";
import { closeFindings, type FindingKind, runChecks } from "../../findings/findings.ts";
import { writeOutput } from "../../io/files.ts";
import { checkpoints, type Job } from "../job.ts";

export interface CheckParameters {
  readonly kinds: readonly FindingKind[];
  readonly format: keyof typeof FINDING_WRITERS;
  /** As text: whether to list more than the first few of each kind. */
  readonly all?: boolean;
  /** Without it, standard output. */
  readonly output?: string;
}

/** Gives the number of findings of each kind. */
export const checkJob: Job<CheckParameters, Record<string, number>> = async (store, parameters, context) => {
  const { kinds, format, all, output } = parameters;
  const found = await runChecks(store, kinds, checkpoints(context));
  try {
    await writeOutput(output, FINDING_WRITERS[format](found, { all, toFile: Boolean(output), texts: context.texts }));
    return Object.fromEntries([...found].map(([kind, { length }]) => [kind, length]));
  } finally {
    closeFindings(found);
  }
};
