import { FINDING_WRITERS } from "../../export/findings.ts";
import { withFindings } from "../../findings/keeper.ts";
import { FINDING_KINDS } from "../../findings/kinds.ts";
import type { FindingFilter } from "../../findings/queue.ts";
import { writeOutput } from "../../io/files.ts";
import { checkpoints, type Job } from "../job.ts";

export interface CheckParameters {
  readonly filter: FindingFilter;
  readonly format: keyof typeof FINDING_WRITERS;
  readonly all?: boolean;
  readonly hidesInformation?: boolean;
  /** Without it, standard output. */
  readonly output?: string;
}

/** Brings the findings up to date and lists them. Gives the number of each kind. */
export const checkJob: Job<CheckParameters, Record<string, number>> = (store, parameters, context) =>
  withFindings(store, checkpoints(context), async (findings) => {
    const { filter, format, output } = parameters;
    const options = { ...parameters, toFile: Boolean(output), texts: context.texts };
    await writeOutput(output, FINDING_WRITERS[format](findings, options));
    const kinds = FINDING_KINDS.filter((kind) => filter.kinds?.includes(kind) ?? true);
    return Object.fromEntries(kinds.map((kind) => [kind, findings.count({ ...filter, kinds: [kind] })]));
  });
