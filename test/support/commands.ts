import { execFile } from "node:child_process";
import { resolve } from "node:path";
import { Readable, Writable } from "node:stream";
import { vi } from "vitest";
import { runCommand } from "../../src/cli/program.ts";

export const BIN = resolve("dist/cli/main.js");

let isRunning = false;

function collector() {
  const chunks = [];
  const stream = new Writable({ write: (chunk, _, done) => done(chunks.push(chunk) && null) });
  return { stream, text: () => Buffer.concat(chunks).toString() };
}

/** Runs a command in this process, with its own streams and environment. */
export async function cli(args, { input = "", env = {} } = {}) {
  if (isRunning) throw new Error("Commands that run at the same time need cliProcess.");
  isRunning = true;
  const [stdout, stderr] = [collector(), collector()];
  const streams = { stdin: Readable.from([Buffer.from(input)]), stdout: stdout.stream, stderr: stderr.stream };
  const swapped = Object.entries(streams).map(([name, stream]) =>
    vi.spyOn(process, name, "get").mockReturnValue(stream),
  );
  const environment = process.env;
  process.env = { ...environment, ...env };
  try {
    await runCommand(args);
    return { code: process.exitCode ?? 0, stdout: stdout.text(), stderr: stderr.text() };
  } finally {
    for (const spy of swapped) spy.mockRestore();
    process.env = environment;
    process.exitCode = undefined;
    isRunning = false;
  }
}

/** Runs the built command as a process of its own. The promise has it as `child`, whose input stays open if that is null. */
export function cliProcess(args, { input = "", env = {}, ...options } = {}) {
  let child = null;
  const ended = new Promise((done) => {
    const settings = { ...options, env: { ...process.env, ...env }, maxBuffer: 1e8 };
    child = execFile(process.execPath, [BIN, ...args], settings, (error, stdout, stderr) =>
      done({ code: error?.signal ?? error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.on("error", () => {});
    if (input !== null) child.stdin.end(input);
  });
  return Object.assign(ended, { child });
}
