// The commands that copy a store whole.

import type { BackupCounts } from "../../backup/backup.ts";
import { checkBackup } from "../../backup/format.ts";
import { inputFile } from "../../io/files.ts";
import { checkOutputs } from "../../io/output-checks.ts";
import { storeExists } from "../../store/connect.ts";
import type { CommonOptions } from "../command.ts";
import { jsonOption, storeCommand } from "../command.ts";
import { runAction } from "../run-action.ts";
import { counted, print, printJson } from "../terminal.ts";

export const backupCommand = storeCommand("backup", "write the records, the history and all decisions to one file", [
  "2027-01.backup",
])
  .argument("<file>", "the file to write; - is standard output")
  .addOption(jsonOption())
  .action(async (file: string, options: CommonOptions) => {
    const output = file === "-" ? undefined : file;
    checkOutputs([output], [options.store], { isBackup: true });
    const counts = await runAction("backup", { output }, { ...options, verb: "Wrote" });
    if (output) printCounts("Backed up", counts, options);
  });

export const restoreCommand = storeCommand("restore", "fill a new store, of either kind, from a backup", [
  "2027-01.backup --store new.db",
  "2027-01.backup --store bolt://127.0.0.1:7687",
])
  .argument("<file>", "what backup wrote; - is standard input")
  .addOption(jsonOption())
  .action(async (path: string, options: CommonOptions) => {
    // A bad backup must not leave a new, empty store behind.
    const file = inputFile(path);
    if (file.onDisk && !storeExists(options.store)) await checkBackup(file);
    printCounts("Restored", await runAction("restore", { files: [{ path }] }, { ...options, create: true }), options);
  });

function printCounts(verb: string, counts: BackupCounts, { json }: CommonOptions): void {
  if (json) printJson(counts);
  else print([`${verb} ${counted(counts.records, "record")} and ${counted(counts.changes, "change")}.`]);
}
