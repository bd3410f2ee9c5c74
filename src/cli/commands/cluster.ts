// The commands that propose groups of names, and turn a proposal down.
import { type Command, Option } from "commander";
import { inPages } from "../../collections.ts";
import type { NameGroup, NameInUse } from "../../establishing/model.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import { NAME_TYPES } from "../../headings/entity-types.ts";
import { writeOutput } from "../../io/files.ts";
import { inWords, named } from "../../messages/message.ts";
import { type EditOptions, editorOption } from "../changes.ts";
import { type CommonOptions, jsonOption, storeCommand } from "../command.ts";
import { listOption } from "../filter-options.ts";
import { runAction } from "../run-action.ts";
import { counted, print, printJson } from "../terminal.ts";

const PRINTED_AT_ONCE = 500;

export function withNameFilters(command: Command): Command {
  return command
    .addOption(listOption("--type <types>", NAME_TYPES))
    .option("--source <name>", 'only the names of this source; "" is that of bare ids');
}

export const clusterCommand = withNameFilters(
  storeCommand("cluster", "propose which names without a record are one entity, or are a record's", [
    "",
    "--sure --json",
  ]).option("--sure", "only what may be joined unseen"),
)
  .addOption(jsonOption())
  .action(async (options: CommonOptions & { sure?: boolean; type?: EntityType[]; source?: string }) => {
    const { type: types, source } = options;
    const proposals = await runAction("cluster", { types, source }, options);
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
  .action(async (id: string, others: string[], options: EditOptions & { reason: string; undo?: boolean }) => {
    const reason = options.undo ? null : options.reason;
    const { decision, entities } = await runAction("notTheSame", { ids: [id, ...others], reason }, options);
    if (options.json) return printJson({ ids: entities.map((entity) => entity.id), dismissal: decision });
    const [first, ...rest] = entities.map((entity) => inWords(named(entity)));
    print([`${first} ${decision ? "will not" : "may again"} be proposed with ${rest.join(" or ")}.`]);
  });
