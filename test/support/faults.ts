import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { BIN } from "./commands.ts";
import { body, book } from "./records.ts";

/** Bodies 0 and 1, and books that cite the first. */
export function muchCited(books) {
  const citing = Array.from({ length: books }, (_, n) => book(`b${n}`, "712 02$30$aAcme", "912 02$30$aACM"));
  return [body("0", "Acme"), body("1", "Beta"), ...citing].join("");
}

export function manyBodies(count) {
  const record = (n) => body(`m${n}`, `Body ${n}`, `510 02$3m${(n * 7 + 1) % count}$5z$aOther`);
  return Array.from({ length: count }, (_, n) => record(n)).join("");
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
