import { FINDING_KINDS, KINDS } from "../../../findings/kinds.ts";
import type { Findings, ListedFinding } from "../../../findings/queue.ts";
import { isCurrent } from "../../../findings/upkeep/standing.ts";
import { activeJobs } from "../../../jobs/table.ts";
import { checkPageSize } from "../../../lookup/page.ts";
import { inWords } from "../../../messages/message.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolver-types.ts";
import { mutate } from "./edits.ts";

async function decide(context: Context, ids: readonly string[], reason: string | null): Promise<ListedFinding[]> {
  checkPageSize(ids.length);
  await mutate(context, "dismiss", { ids, reason });
  return (await context.findings.current()).withIds(ids, true);
}

function findingsIn({ findings }: Context, wait: boolean): Promise<Findings> {
  return wait ? findings.current() : findings.asTheyStand();
}

export const findingResolvers: Resolvers = {
  Query: {
    async findingCounts(_, { wait, ...filter }, context) {
      const findings = await findingsIn(context, wait);
      return FINDING_KINDS.map((kind) => ({
        kind,
        severity: KINDS[kind].severity,
        count: findings.count({ ...filter, kinds: [kind] }),
      }));
    },
    findings: async (_, { first, after, wait, ...filter }, context) =>
      (await findingsIn(context, wait)).page(filter, { first, after }),
    finding: async (_, { id, wait }, context) =>
      (await (await findingsIn(context, wait)).withIds([id], true))[0] ?? null,
    async findingsProgress(_, { start }, { store, findings }) {
      // A check would take turns with the import, and slow it down.
      if (start && !(await activeJobs(store)).some(({ kind, status }) => kind === "IMPORT" && status === "RUNNING"))
        await findings.start();
      const standing = await findings.standing();
      const { done = null, total = null } = standing?.run ?? {};
      return { isChecked: standing?.run === null, isCurrent: isCurrent(standing, await store.state()), done, total };
    },
  },
  Mutation: {
    dismissFindings: (_, { ids, reason }, context) => decide(context, ids, reason),
    restoreFindings: (_, { ids }, context) => decide(context, ids, null),
    fixFindings: (_, { dryRun, ...selection }, context) => mutate(context, "fix", { selection, dryRun }),
  },
  // An error here would take the whole list of findings from a reader.
  Dismissal: {
    editor: ({ editor }, _, { mayReadHistory }) => (mayReadHistory ? editor : ""),
    reason: ({ reason }, _, { mayReadHistory }) => (mayReadHistory ? reason : ""),
  },
  Finding: {
    message: ({ message }) => inWords(message),
    codedMessage: ({ message }) => message,
    fix: ({ fix }) => fix?.message ?? null,
  },
};
