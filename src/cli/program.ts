import { Command, CommanderError } from "commander";
import { messageOf, UserError } from "../messages/errors.ts";
import { readPackageFile } from "../package-files.ts";
import { backupCommand, restoreCommand } from "./commands/backup.ts";
import { browseCommand } from "./commands/browse.ts";
import { clusterCommand, notSameCommand } from "./commands/cluster.ts";
import { mergeCommand, undoCommand } from "./commands/edit.ts";
import { establishCommand } from "./commands/establish.ts";
import { exportCommand } from "./commands/export.ts";
import { checkCommand, dismissCommand, fixCommand } from "./commands/findings.ts";
import { harvestCommand } from "./commands/harvest.ts";
import { historyCommand } from "./commands/history.ts";
import { importCommand } from "./commands/import.ts";
import { linkCommand } from "./commands/link.ts";
import { refreshCommand } from "./commands/refresh.ts";
import { reindexCommand } from "./commands/reindex.ts";
import { resolveCommand } from "./commands/resolve.ts";
import { searchCommand } from "./commands/search.ts";
import { serveCommand } from "./commands/serve.ts";
import { showCommand } from "./commands/show.ts";
import { verifyCommand } from "./commands/verify.ts";
import { Interrupted } from "./run-action.ts";
import { warn, warnOf } from "./terminal.ts";

const { version, description } = JSON.parse(readPackageFile("package.json")) as Record<string, string>;
const program = new Command("authority-graph")
  .description(description ?? "")
  .version(version ?? "")
  .exitOverride();
for (const command of [
  importCommand,
  harvestCommand,
  exportCommand,
  serveCommand,
  resolveCommand,
  showCommand,
  searchCommand,
  browseCommand,
  checkCommand,
  dismissCommand,
  fixCommand,
  linkCommand,
  refreshCommand,
  clusterCommand,
  notSameCommand,
  establishCommand,
  mergeCommand,
  historyCommand,
  undoCommand,
  backupCommand,
  restoreCommand,
  verifyCommand,
  reindexCommand,
]) {
  program.addCommand(command.exitOverride());
}

/** Runs one command line, and sets `process.exitCode`. */
export async function runCommand(words: readonly string[]): Promise<void> {
  try {
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else if (error instanceof Interrupted) process.exitCode = error.exitCode;
    else fail(error);
  }
}

export function fail(error: unknown): void {
  if (error instanceof UserError) warnOf(error.coded);
  else warn(`Unexpected error: ${messageOf(error)}`);
  if (process.env.AUTHORITY_GRAPH_DEBUG) console.error(error);
  process.exitCode = 2;
}
