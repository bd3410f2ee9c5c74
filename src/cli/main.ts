#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { codeOf, messageOf, UserError } from "../messages/errors.ts";
import { readPackageFile } from "../package-files.ts";
import { browseCommand } from "./commands/browse.ts";
import { checkCommand } from "./commands/check.ts";
import { establishCommand, mergeCommand, undoCommand } from "./commands/edit.ts";
import { exportCommand } from "./commands/export.ts";
import { historyCommand } from "./commands/history.ts";
import { importCommand } from "./commands/import.ts";
import { linkCommand } from "./commands/link.ts";
import { reindexCommand } from "./commands/reindex.ts";
import { resolveCommand } from "./commands/resolve.ts";
import { searchCommand } from "./commands/search.ts";
import { serveCommand } from "./commands/serve.ts";
import { showCommand } from "./commands/show.ts";
import { verifyCommand } from "./commands/verify.ts";
import { warn } from "./terminal.ts";

const { version, description } = JSON.parse(readPackageFile("package.json")) as Record<string, string>;
const program = new Command("authority-graph")
  .description(description ?? "")
  .version(version ?? "")
  .exitOverride();
for (const command of [
  importCommand,
  exportCommand,
  serveCommand,
  resolveCommand,
  showCommand,
  searchCommand,
  browseCommand,
  checkCommand,
  linkCommand,
  establishCommand,
  mergeCommand,
  historyCommand,
  undoCommand,
  verifyCommand,
  reindexCommand,
]) {
  program.addCommand(command.exitOverride());
}

// A reader such as `head` closing the pipe is no fault.
process.stdout.on("error", (error) => (codeOf(error) === "EPIPE" ? process.exit() : fail(error)));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else fail(error);
}

function fail(error: unknown): void {
  warn(error instanceof UserError ? error.message : `Unexpected error: ${messageOf(error)}`);
  if (process.env.AUTHORITY_GRAPH_DEBUG) console.error(error);
  process.exitCode = 2;
  // A connection to a server that hangs would keep the process for half a minute more.
  setTimeout(() => process.exit(), 1_000).unref();
}
