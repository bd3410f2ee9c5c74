import type { DialectName } from "../../dialects/codes.ts";
import { parseSource } from "../../graph/ids.ts";
import type { ImportCounts } from "../../import/import.ts";
import type { NoticesOfKind } from "../../import/notice-tally.ts";
import { describeNotice } from "../../import/side-files.ts";
import { checkOutputs, inputFile } from "../../io/files.ts";
import { importJob } from "../../jobs/kinds/import.ts";
import { parseCharset } from "../../marc/charsets/charset.ts";
import { inWords } from "../../messages/message.ts";
import { storeExists, withScratchLocation } from "../../store/connect.ts";
import { type CommonOptions, dialectOption, jsonOption, storeCommand } from "../command.ts";
import { runJob } from "../run-job.ts";
import { counted, print, printJson, warn } from "../terminal.ts";
import { COMMAND_LINE } from "../texts.ts";

interface Options extends CommonOptions {
  readonly source?: string;
  readonly authoritySource?: string;
  readonly dialect?: DialectName;
  readonly encoding?: string;
  readonly report?: string;
  readonly rejects?: string;
  readonly dryRun?: boolean;
}

export const importCommand = storeCommand("import", "load authority and bibliographic records", [
  "conor.xml.gz catalogue.mrc --source si --report warnings.csv",
])
  .argument(
    "<file...>",
    "ISO 2709, XML, JSON, MRK, Aleph sequential or typed lines, plain or gzipped; - is standard input",
  )
  .option("--source <name>", "put NAME: before every id, to keep this file apart from others")
  .option("--authority-source <name>", "the source that bibliographic records' $3 points into (default: --source)")
  .addOption(dialectOption("read every record as this dialect (default: told for each record)"))
  .option("--encoding <name>", "the character set of what is not UTF-8, such as windows-1250 or marc-8")
  .option("--report <file>", "write every warning and rejection: as text, or as .csv, .json or .jsonl")
  .option("--rejects <file>", "write the rejected records as they were read")
  .option("--dry-run", "report what would happen, and write nothing to the store")
  .addOption(jsonOption())
  .action(async (paths: string[], options: Options) => {
    // A mistyped path must not leave a new, empty store behind.
    for (const path of paths) inputFile(path);
    const source = parseSource(options.source ?? "");
    const authoritySource = options.authoritySource === undefined ? source : parseSource(options.authoritySource);
    const encoding = options.encoding === undefined ? undefined : parseCharset(options.encoding).name;
    checkOutputs([options.report, options.rejects], [...paths, options.store]);
    const { dialect, dryRun, report, rejects } = options;
    const files = paths.map((path) => ({ path }));
    const parameters = { files, source, authoritySource, encoding, dialect, dryRun, report, rejects };
    const run = (store: string) => runJob(importJob, parameters, { store, verb: "Read", create: true });
    const scratch = dryRun && !storeExists(options.store);
    const { notices, unreadable, ...counts } = await (scratch ? withScratchLocation(run) : run(options.store));

    printNotices(notices, report);
    if (unreadable > 0 || counts.rejected > 0) process.exitCode = unreadable > 0 ? 2 : 1;
    if (unreadable > 0 && counts.read === 0) return;
    if (options.json) printJson(counts);
    else print([summary(counts) + (options.dryRun ? " This was a dry run: nothing was stored." : "")]);
  });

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
