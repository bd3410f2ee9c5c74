import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "better-sqlite3";
import { expect } from "vitest";
import { NO_CHANGE } from "../../src/graph/rows.ts";
import { BIN } from "./commands.ts";
import { body, book } from "./records.ts";

/** An import looks at its first megabyte, and reads a little ahead, before it writes. */
export const PADDING = "\n".repeat(1_300_000);

/** Bodies 0 and 1, and books that cite the first. */
export function muchCited(books) {
  const citing = Array.from({ length: books }, (_, n) => book(`b${n}`, "712 02$30$aAcme", "912 02$30$aACM"));
  return [body("0", "Acme"), body("1", "Beta"), ...citing].join("");
}

export function manyBodies(count) {
  const record = (n) => body(`m${n}`, `Body ${n}`, `510 02$3m${(n * 7 + 1) % count}$5z$aOther`);
  return Array.from({ length: count }, (_, n) => record(n)).join("");
}

/** Bodies with no variants, and books that name five of them each and give no number. */
export function unlinked(books) {
  const bodies = Array.from({ length: 20 }, (_, n) => body(`a${n}`, `Body ${n}`));
  const fields = (n) => [0, 1, 2, 3, 4].map((field) => `712 02$aBody ${(n + field) % 20}`);
  return [
    ...bodies,
    ...Array.from({ length: books }, (_, n) => book(`b${String(n).padStart(5, "0")}`, ...fields(n))),
  ].join("");
}

/** Kills a command as soon as it holds a SQLite store's write lock. Gives the signal or the status that it ended with. */
export async function killInWrite(location, command) {
  const database = new Database(location, { timeout: 0 });
  const isLocked = () => {
    try {
      database.exec("BEGIN IMMEDIATE; ROLLBACK");
      return false;
    } catch {
      return true;
    }
  };
  // Twice, since opening a store takes the lock for an instant.
  for (let seen = 0; seen < 2 && command.child.exitCode === null; await sleep(10)) seen = isLocked() ? seen + 1 : 0;
  command.child.kill("SIGKILL");
  database.close();
  return (await command).code;
}

/** Runs the built command, and kills it after that long. Gives its status, or null if it was killed, and its time. */
export async function runUntil(milliseconds, args) {
  const start = performance.now();
  const child = spawn(process.execPath, [BIN, ...args], { stdio: "ignore" });
  const exited = once(child, "exit");
  await Promise.race([exited, sleep(milliseconds, undefined, { ref: false })]);
  child.kill("SIGKILL");
  const [code] = await exited;
  return { code, milliseconds: performance.now() - start };
}

/** Kills a command once it has committed a part of its change and has more to come. Gives that change's id. */
export async function killBetweenParts(catalogue, words) {
  const command = catalogue.cliProcess(words);
  const unfinished = async () => (await catalogue.store.state()).unfinished;
  while (command.child.exitCode === null && (await unfinished()).length === 0) await sleep(2);
  command.child.kill("SIGKILL");
  expect([(await command).code, await unfinished()]).toMatchObject(["SIGKILL", [{}]]);
  return String((await unfinished())[0].id);
}

/** Makes the unfinished changes of this process look like those of one that has died. */
export function disown({ store }) {
  return store.write(async (transaction) => {
    const state = await transaction.state();
    const unfinished = state.unfinished.map((open) => ({ ...open, owner: { ...open.owner, seenAt: 0 } }));
    await transaction.commit({ state: { ...state, unfinished }, records: [], graph: NO_CHANGE, log: null });
  });
}
