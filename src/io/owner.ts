import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { codeOf } from "../messages/errors.ts";

/** The process that is at a job or a long change. */
export interface Owner {
  readonly host: string;
  readonly pid: number;
  /** In a container, a process that is started again has the same process id. */
  readonly run: string;
  /** When it last said so, in milliseconds. */
  readonly seenAt: number;
}

/** Longer than an owner can be kept waiting for SQLite's write lock. */
const SILENT_MS = 90_000;
const SELF = { host: hostname(), pid: process.pid, run: randomUUID() };

export function thisProcess(): Owner {
  return { ...SELF, seenAt: Date.now() };
}

export function isThisProcess(owner: Owner | null): boolean {
  return owner?.run === SELF.run;
}

/** On this machine that can be told at once. Of another, only silence tells. */
export function isGone({ host, pid, run, seenAt }: Owner): boolean {
  return (
    Date.now() - seenAt > SILENT_MS || (host === SELF.host && (pid === SELF.pid ? run !== SELF.run : !isRunning(pid)))
  );
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
