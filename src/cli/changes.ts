import { type Command, Option } from "commander";
import type { EDITS } from "../actions/edits.ts";
import type { InputOf } from "../actions/registry.ts";
import { agencyIn } from "../dialects/model/agency.ts";
import { mrkText } from "../export/marc.ts";
import { findingsCaused, nearDuplicates } from "../findings/preview.ts";
import type { LoggedRecord } from "../history/steps.ts";
import { writeOutput } from "../io/files.ts";
import { allRecordsOfChange, type Change } from "../lookup/history.ts";
import { Reader } from "../lookup/reader.ts";
import { inWords } from "../messages/message.ts";
import type { Store } from "../store/store.ts";
import { type CommonOptions, jsonOption, usingStore } from "./command.ts";
import { runAction } from "./run-action.ts";
import { counted, print, warn } from "./terminal.ts";

const RECORDS_SHOWN = 10;

export interface EditOptions extends CommonOptions {
  readonly editor?: string;
  readonly dryRun?: boolean;
}

export function editorOption(): Option {
  return new Option("--editor <name>", "the name to put in the log (default: your login)");
}

export function withEditOptions(command: Command): Command {
  return command
    .addOption(editorOption())
    .option("--dry-run", "show what would change, and write nothing")
    .addOption(jsonOption());
}

export function reportOption(): Option {
  return new Option("--report <file>", "write what was done and what was left, by heading: as .csv, .json or .html");
}

/** The last lines of a command that makes a change in parts. */
export function closingLines(change: Change | null, { dryRun }: EditOptions): string[] {
  if (dryRun) return ["", "This was a dry run: nothing was written."];
  return change ? ["", `To take it back: authority-graph undo ${change.id}`] : [];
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

/** Runs an edit, and prints the fields that it changes. */
export async function runEdit<Name extends keyof typeof EDITS | "undo">(
  name: Name,
  input: InputOf<Name>,
  options: EditOptions,
): Promise<void> {
  const change: Change = await runAction(name, { ...input, dryRun: options.dryRun }, { ...options, verb: "Wrote" });
  await usingStore(options.store, (store) => printChange(store, change, options));
}

/** A page at a time, since a change may have millions of records. */
async function printChange(store: Store, change: Change, { json, dryRun }: EditOptions): Promise<void> {
  const outlook = await outlookOf(store, change);
  if (json) return writeOutput(undefined, changeAsJson(store, change, outlook));
  for await (const page of allRecordsOfChange(store, change)) {
    print(recordsView(dryRun ? page : page.slice(0, RECORDS_SHOWN)).flatMap(differenceLines));
    if (!dryRun) break;
  }
  const total = counted(change.size, "record");
  print([
    ...(!dryRun && change.size > RECORDS_SHOWN ? [`and ${change.size - RECORDS_SHOWN} more`, ""] : []),
    ...listed("These fields stay behind in the deleted record:", change.leftBehind),
    ...listed(
      "It would cause these findings:",
      outlook?.findings.map(({ message }) => message),
    ),
    ...listed(
      "These records have a name like the new one:",
      outlook?.nearDuplicates.map(({ id, heading }) => `${id}  ${heading}`),
    ),
    change.summary.replace(/\.?$/, "."),
    change.id === null
      ? `This was a dry run: ${total} would change.`
      : `${change.size > 0 ? `Change ${change.id} wrote ${total}. ` : ""}To take it back: authority-graph undo ${change.id}`,
  ]);
}

function listed(title: string, lines: readonly string[] = []): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ""] : [];
}

/** What a dry run would bring about. Findings take a transaction, which a store that is only read cannot have. */
async function outlookOf(store: Store, { id, records }: Change) {
  if (id !== null || !records) return undefined;
  const findings = (await store.isReadOnly()) ? [] : await findingsCaused(store, records);
  const near = await nearDuplicates(new Reader(store), records);
  return {
    findings: findings.map(({ kind, severity, message }) => ({ kind, severity, message: inWords(message) })),
    nearDuplicates: near.map(({ authority, score }) => ({ id: authority.id, heading: authority.heading.text, score })),
  };
}

async function* changeAsJson(store: Store, change: Change, outlook?: object): AsyncGenerator<string> {
  const head = JSON.stringify({ ...changeView(change), leftBehind: change.leftBehind, ...outlook }, null, 2);
  yield head.replace(/\n}$/, ',\n  "records": [');
  let separator = "";
  for await (const page of allRecordsOfChange(store, change)) {
    for (const record of recordsView(page)) {
      yield `${separator}\n    ${JSON.stringify(record)}`;
      separator = ",";
    }
  }
  yield "\n  ]\n}\n";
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
