// The commands that propose groups of names, and turn a proposal down.
import { type Command, Option } from "commander";
import { inPages } from "../../collections.ts";
import { cluster, type Proposals } from "../../establishing/cluster.ts";
import type { NameGroup, NameInUse } from "../../establishing/model.ts";
import type { NameSelection } from "../../establishing/names-in-use.ts";
import { decideNotTheSame } from "../../establishing/not-the-same.ts";
import { dismissal } from "../../findings/dismiss.ts";
import type { EntityType } from "../../headings/heading.ts";
import { writeOutput } from "../../io/files.ts";
import { checkpoints, type Job } from "../../jobs/job.ts";
import { inWords, named } from "../../messages/message.ts";
import { authorOf, type EditOptions, editorOption } from "../changes.ts";
import { type CommonOptions, jsonOption, storeCommand, usingStore } from "../command.ts";
import { listOption, TYPES } from "../filter-options.ts";
import { runJob } from "../run-job.ts";
import { counted, print, printJson } from "../terminal.ts";

const PRINTED_AT_ONCE = 500;

export function withNameFilters(command: Command): Command {
  return command
    .addOption(
      listOption(
        "--type <types>",
        TYPES.filter((type) => type !== "OTHER"),
      ),
    )
    .option("--source <name>", 'only the names of this source; "" is that of bare ids');
}

const clusterJob: Job<NameSelection, Proposals> = (store, selection, context) =>
  cluster(store, selection, checkpoints(context), context.onNote);

export const clusterCommand = withNameFilters(
  storeCommand("cluster", "propose which names without a record are one entity, or are a record's", [
    "",
    "--sure --json",
  ]).option("--sure", "only what may be joined unseen"),
)
  .addOption(jsonOption())
  .action(async (options: CommonOptions & { sure?: boolean; type?: EntityType[]; source?: string }) => {
    const { store, type: types, source } = options;
    const proposals = await runJob(clusterJob, { types, source }, { store, verb: "Read" });
    const [groups, ambiguous] = options.sure ? [proposals.sure, []] : [proposals.groups, proposals.ambiguous];
    if (options.json) return writeOutput(undefined, asJson(groups, ambiguous));
    for await (const page of inPages(groups, PRINTED_AT_ONCE)) print(page.flatMap(linesOf));
    if (ambiguous.length > 0)
      print(["Each of these may mean more than one entity, and is in no group:", ...ambiguous.map(lineOf), ""]);
    const sure = groups.filter((group) => group.sure).length;
    print([
      `${counted(groups.length, "group")}, ${sure} of them sure, among ${counted(proposals.names, "name")} without a record.`,
      ...(groups.length > 0
        ? ["To accept one: authority-graph establish ID ID...    To refuse one: authority-graph not-same ID ID"]
        : []),
    ]);
  });

function lineOf({ id, heading, records, standing }: NameInUse): string {
  return `  ${id}  ${heading.text}  (${counted(records, "record")}${standing === "record" ? "; established: join it with --into" : ""})`;
}

function linesOf({ sure, members, reasons }: NameGroup): string[] {
  return [
    `${sure ? "Sure" : "To review"}: ${members[0]?.heading.text}`,
    ...members.map(lineOf),
    ...reasons.map((reason) => `    ${inWords(reason)}`),
    "",
  ];
}

function memberView({ id, heading, records }: NameInUse) {
  return { id, text: heading.text, records };
}

/** A group at a time, since all of them may be more than one string can hold. */
async function* asJson(groups: readonly NameGroup[], ambiguous: readonly NameInUse[]): AsyncGenerator<string> {
  yield '{\n  "groups": [';
  for (const [index, { sure, members, reasons }] of groups.entries()) {
    const [first] = members as [NameInUse];
    const group = {
      sure,
      heading: first.heading.text,
      authority: first.standing === "record" ? first.id : null,
      reasons: reasons.map((reason) => inWords(reason)),
      members: members.map(memberView),
    };
    yield `${index > 0 ? "," : ""}\n    ${JSON.stringify(group)}`;
  }
  yield `\n  ],\n  "ambiguous": ${JSON.stringify(ambiguous.map(memberView))}\n}\n`;
}

export const notSameCommand = storeCommand("not-same", "say that a name or a record is not the same as some others", [
  '_:4be0643f1d98573b97cd _:9c1185a5c5e9fc546128 --reason "The second is its later name"',
])
  .argument("<id>", "the one that does not belong")
  .argument("<others...>", "those that it is not the same as")
  .option("--reason <text>", "why", "Not the same")
  .addOption(new Option("--undo", "take that back").conflicts("reason"))
  .addOption(editorOption())
  .addOption(jsonOption())
  .action((id: string, others: string[], options: EditOptions & { reason: string; undo?: boolean }) =>
    usingStore(options.store, async (store) => {
      const decision = options.undo ? null : dismissal(options.reason, authorOf(options).editor);
      const entities = await decideNotTheSame(store, [id, ...others], decision);
      if (options.json) return printJson({ ids: entities.map((entity) => entity.id), dismissal: decision });
      const [first, ...rest] = entities.map((entity) => inWords(named(entity)));
      print([`${first} ${decision ? "will not" : "may again"} be proposed with ${rest.join(" or ")}.`]);
    }),
  );
