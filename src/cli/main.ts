#!/usr/bin/env node
import { codeOf } from "../messages/errors.ts";
import { fail, runCommand } from "./program.ts";

// A reader such as `head` closing the pipe is no fault.
process.stdout.on("error", (error) => (codeOf(error) === "EPIPE" ? process.exit() : fail(error)));

await runCommand(process.argv.slice(2));
// A connection to a server that hangs would keep the process for half a minute more.
if (Number(process.exitCode) > 1) setTimeout(() => process.exit(), 1_000).unref();
