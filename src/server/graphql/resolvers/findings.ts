import { dismissal } from "../../../findings/dismiss.ts";
import type { Dismissal } from "../../../findings/dismissals.ts";
import { FINDING_KINDS, KINDS } from "../../../findings/kinds.ts";
import type { ListedFinding } from "../../../findings/queue.ts";
import { isCurrent, standingOf } from "../../../findings/upkeep/standing.ts";
import { checkPageSize } from "../../../lookup/page.ts";
import { inWords } from "../../../messages/message.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolver-types.ts";
import { asEditor } from "./edits.ts";

function decide(
  context: Context,
  ids: readonly string[],
  decisionOf: (editor: string) => Dismissal | null,
): Promise<ListedFinding[]> {
  return asEditor(context, async (editor) => {
    checkPageSize(ids.length);
    const decision = decisionOf(editor);
    await context.findings.current();
    await context.perform("dismiss", { ids, decision });
    return (await context.findings.current()).withIds(ids, true);
  });
}

export const findingResolvers: Resolvers = {
  Query: {
    async findingCounts(_, filter, context) {
      const findings = await context.findings.current();
      return FINDING_KINDS.map((kind) => ({
        kind,
        severity: KINDS[kind].severity,
        count: findings.count({ ...filter, kinds: [kind] }),
      }));
    },
    findings: async (_, { first, after, ...filter }, { findings }) =>
      (await findings.current()).page(filter, { first, after }),
    finding: async (_, { id }, { findings }) => (await (await findings.current()).withIds([id], true))[0] ?? null,
    async findingsProgress(_, __, { store }) {
      const standing = await standingOf(store);
      const { done = null, total = null } = standing?.run ?? {};
      return { isChecked: standing?.run === null, isCurrent: isCurrent(standing, await store.state()), done, total };
    },
  },
  Mutation: {
    dismissFindings: (_, { ids, reason }, context) => decide(context, ids, (editor) => dismissal(reason, editor)),
    restoreFindings: (_, { ids }, context) => decide(context, ids, () => null),
    fixFindings: (_, { dryRun, ...selection }, context) =>
      asEditor(context, (editor) => context.perform("fix", { selection, author: { editor, dryRun } })),
  },
  Finding: {
    message: ({ message }) => inWords(message),
    codedMessage: ({ message }) => message,
    fix: ({ fix }) => fix?.message ?? null,
  },
};
