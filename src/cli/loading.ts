// What `import` and `harvest` share: how records are read, and how the outcome is told.
import type { Command } from "commander";
import type { ImportResult, LoadingParameters } from "../actions/import.ts";
import type { DialectName } from "../dialects/model/codes.ts";
import { parseIdField } from "../dialects/model/system-ids.ts";
import { parseAuthorityFiles, parseSource } from "../graph/ids.ts";
import type { ImportCounts } from "../import/import.ts";
import type { NoticesOfKind } from "../import/notice-tally.ts";
import { checkOutputs } from "../io/output-checks.ts";
import { parseCharset } from "../marc/charsets/charset.ts";
import { inWords } from "../messages/message.ts";
import { describeNotice } from "../messages/notice.ts";
import { changeView, editorOption } from "./changes.ts";
import { type CommonOptions, dialectOption, jsonOption } from "./command.ts";
import { counted, print, printJson, warn } from "./terminal.ts";
import { COMMAND_LINE } from "./texts.ts";

export interface LoadingOptions extends CommonOptions {
  readonly source?: string;
  readonly authoritySource?: string;
  readonly newSource?: boolean;
  readonly dialect?: DialectName;
  readonly encoding?: string;
  readonly idFrom?: string;
  readonly report?: string;
  readonly rejects?: string;
  readonly dryRun?: boolean;
  readonly editor?: string;
}

export function withLoadingOptions(command: Command): Command {
  return command
    .option("--source <name>", "put NAME: before every id, to keep this file apart from others")
    .option(
      "--authority-source <names>",
      "the authority files that bibliographic records point into, in order, such as town,lc (default: as when they were last loaded, or else --source)",
      (names: string, earlier?: string) => (earlier === undefined ? names : `${earlier},${names}`),
    )
    .option("--new-source", "load even if another source has these records, or the authority source has none yet")
    .addOption(dialectOption("read every record as this dialect (default: told for each record)"))
    .option("--encoding <name>", "the character set of what is not UTF-8, such as windows-1250 or marc-8")
    .option(
      "--id-from <field>",
      "take each record's id from this subfield, or from 001 (default: as the source was loaded, or else 999c for Koha and 901c for Evergreen)",
    )
    .option("--report <file>", "write every warning and rejection: as text, or as .csv, .json or .jsonl")
    .option("--rejects <file>", "write the rejected records as they were read")
    .addOption(editorOption())
    .addOption(jsonOption());
}

export function loadingParameters(options: LoadingOptions, inputs: readonly string[] = []): LoadingParameters {
  const { newSource, dialect, report, rejects } = options;
  const source = options.source === undefined ? undefined : parseSource(options.source);
  const authoritySource =
    options.authoritySource === undefined ? undefined : parseAuthorityFiles(options.authoritySource);
  const encoding = options.encoding === undefined ? undefined : parseCharset(options.encoding).name;
  const idFrom = options.idFrom === undefined ? undefined : parseIdField(options.idFrom);
  checkOutputs([report, rejects], [...inputs, options.store]);
  return { source, authoritySource, newSource, encoding, dialect, idFrom, report, rejects };
}

export function printLoaded({ notices, unreadable, change, ...counts }: ImportResult, options: LoadingOptions): void {
  printNotices(notices, options.report);
  if (unreadable > 0 || counts.rejected > 0) process.exitCode = unreadable > 0 ? 2 : 1;
  if (unreadable > 0 && counts.read === 0) return;
  if (options.json) printJson({ ...counts, changes: change ? [changeView(change)] : [] });
  else
    print([
      summary(counts) + (options.dryRun ? " This was a dry run: nothing was stored." : ""),
      ...(change ? [`To take it back: authority-graph undo ${change.id}`] : []),
    ]);
}

function summary({ read, created, updated, unchanged, rejected, warnings }: ImportCounts): string {
  const outcomes = Object.entries({ created, updated, unchanged, rejected }).map(
    ([name, count]) => `${count.toLocaleString("en")} ${name}`,
  );
  return `Read ${counted(read, "record")}: ${outcomes.join(", ")}; ${counted(warnings, "warning")}.`;
}

function printNotices(notices: readonly NoticesOfKind[], report: string | undefined): void {
  for (const { kind, count, first } of notices) {
    const noun = first[0]?.severity === "rejected" ? "rejected record" : "warning";
    warn(`${kind}: ${counted(count, noun)}${count > first.length ? `, the first ${first.length} of them here` : ""}`);
    for (const notice of first) warn(`  ${inWords(describeNotice(notice), COMMAND_LINE)}`);
  }
  if (notices.some(({ count, first }) => count > first.length))
    warn(report ? `All of them are in ${report}.` : "Use --report FILE to get them all.");
}
