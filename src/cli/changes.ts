import { userInfo } from "node:os";
import { type Command, Option } from "commander";
import { agencyIn } from "../dialects/agency.ts";
import { type Author, applyOperation, type Change, type Operation } from "../editing/apply-operation.ts";
import { mrkText } from "../export/marc.ts";
import type { LoggedRecord } from "../store/store.ts";
import { type CommonOptions, jsonOption, usingStore } from "./command.ts";
import { counted, print, printJson, warn } from "./terminal.ts";

export interface EditOptions extends CommonOptions {
  readonly editor?: string;
  readonly dryRun?: boolean;
}

export function withEditOptions(command: Command): Command {
  return command
    .addOption(new Option("--editor <name>", "the name to put in the log (default: your login)"))
    .option("--dry-run", "show what would change, and write nothing")
    .addOption(jsonOption());
}

export function authorOf({ editor, dryRun }: EditOptions): Author {
  return { editor: editor ?? process.env.USER ?? userInfo().username, dryRun };
}

export function changeView({ id, editor, at, summary, authority }: Change) {
  return { id: id === null ? null : String(id), editor, at, summary, authority };
}

function recordsView(records: readonly LoggedRecord[]) {
  return records.map(({ before, after }) => ({
    record: { kind: after.kind, id: after.id },
    before: mrkText(before),
    after: mrkText(after),
  }));
}

/** For the commands that can make a record. */
export function warnOfNoAgency(): void {
  if (!agencyIn(process.env).code)
    warn("AUTHORITY_GRAPH_AGENCY is not set, so a new record will not say which library made it.");
}

/** Runs an operation, and prints the fields that it changes. */
export function runOperation(operation: Operation, options: EditOptions): Promise<void> {
  return usingStore(options.store, async (store) => {
    const change = await applyOperation(store, operation, authorOf(options));
    const records = recordsView(change.records ?? []);
    if (options.json) return printJson({ ...changeView(change), records, leftBehind: change.leftBehind });
    const shown = options.dryRun ? records : records.slice(0, 10);
    const total = counted(records.length, "record");
    print([
      ...shown.flatMap(differenceLines),
      ...(shown.length < records.length ? [`and ${records.length - shown.length} more`, ""] : []),
      ...(change.leftBehind?.length
        ? ["These fields stay behind in the deleted record:", ...change.leftBehind.map((line) => `  ${line}`), ""]
        : []),
      `${change.summary}.`,
      change.id === null
        ? `This was a dry run: ${total} would change.`
        : `Change ${change.id} wrote ${total}. To take it back: authority-graph undo ${change.id}`,
    ]);
  });
}

function differenceLines({ record, before, after }: ReturnType<typeof recordsView>[number]): string[] {
  const [old = [], now = []] = [before, after].map((text) => text?.trimEnd().split("\n") ?? []);
  return [
    `${record.kind.toLowerCase()} record ${record.id}`,
    ...old.filter((line) => !now.includes(line)).map((line) => `- ${line}`),
    ...now.filter((line) => !old.includes(line)).map((line) => `+ ${line}`),
    "",
  ];
}
