import type { Identified } from "../establishing/not-the-same.ts";
import { decideNotTheSame } from "../establishing/not-the-same.ts";
import { FINDING_WRITERS } from "../export/findings.ts";
import { dismissal, dismissFindings } from "../findings/dismiss.ts";
import type { Dismissal } from "../findings/dismissals.ts";
import { withFindings } from "../findings/keeper.ts";
import { FINDING_KINDS } from "../findings/kinds.ts";
import type { FindingFilter } from "../findings/queue.ts";
import { updateFindings } from "../findings/upkeep/update.ts";
import { writeOutput } from "../io/files.ts";
import { checkpoints, type Run } from "./action.ts";

export interface CheckParameters {
  readonly filter: FindingFilter;
  readonly format: keyof typeof FINDING_WRITERS;
  readonly all?: boolean;
  readonly hidesInformation?: boolean;
  /** Without it, standard output. */
  readonly output?: string;
}

/** Brings the findings up to date and lists them. Gives the number of each kind. */
export const runCheck: Run<CheckParameters, Record<string, number>> = (store, parameters, context) =>
  withFindings(store, checkpoints(context), async (findings) => {
    const { filter, format, output } = parameters;
    const options = { ...parameters, toFile: Boolean(output), texts: context.texts };
    await writeOutput(output, FINDING_WRITERS[format](findings, options));
    const kinds = FINDING_KINDS.filter((kind) => filter.kinds?.includes(kind) ?? true);
    return Object.fromEntries(kinds.map((kind) => [kind, findings.count({ ...filter, kinds: [kind] })]));
  });

export interface Deciding {
  readonly ids: readonly string[];
  /** Null takes the decision back. */
  readonly reason: string | null;
}

export const runDismiss: Run<Deciding, { decision: Dismissal | null; wereDismissed: number }> = async (
  store,
  { ids, reason },
  context,
) => {
  const decision = reason === null ? null : dismissal(reason, context.editor);
  await updateFindings(store, checkpoints(context));
  return { decision, wereDismissed: await dismissFindings(store, ids, decision, context.editor) };
};

export const runNotTheSame: Run<Deciding, { decision: Dismissal | null; entities: Identified[] }> = async (
  store,
  { ids, reason },
  { editor },
) => {
  const decision = reason === null ? null : dismissal(reason, editor);
  return { decision, entities: await decideNotTheSame(store, ids, decision, editor) };
};
