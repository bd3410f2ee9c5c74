// Measures the built command and its server from outside, as a user meets them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { type Figures, latencies } from "./figures.ts";
import type { Sample } from "./sample.ts";
import { BIN, type Send } from "./server.ts";

const REPORT_PEAK = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;

export const RESOLVE = "query ($value: String!) { resolve(name: $value) { outcome match { id heading { text } } } }";
export const BROWSE =
  "query ($value: String!) { browse(from: $value, first: 20) { nodes { heading { text } authorized } } }";
const BOOK = `query ($value: ID!) { bibliographicRecord(id: $value) {
  accessPoints { authority { id heading { text } } variants { heading { text } linkedBy } } } }`;

export async function timeCommand(store: string, [command = "", ...flags]: readonly string[]): Promise<Figures> {
  const start = performance.now();
  const child = spawn(process.execPath, ["--import", REPORT_PEAK, BIN, command, ...flags, "--store", store], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  const [messages, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  if (status !== 0 && !(status === 1 && command === "import")) throw new Error(`${command} failed: ${messages}`);
  const kibibytes = Number([...messages.matchAll(/^peak (\d+)/gm)].at(-1)?.[1]);
  return {
    [`${command}, s`]: (performance.now() - start) / 1000,
    [`${command}, peak Node MB`]: (kibibytes * 1024) / 1e6,
  };
}

export async function secondsOf(store: string, ...command: string[]): Promise<number> {
  return (await timeCommand(store, command))[`${command[0]}, s`] ?? Number.NaN;
}

/** One client. No name is asked twice for the same thing. */
export async function timeQueries(send: Send, { names, books }: Sample): Promise<Figures> {
  const time = async (query: string | null, values: readonly string[]): Promise<number[]> => {
    const times: number[] = [];
    for (const value of values) {
      const { answer, milliseconds } = await (query
        ? send("POST", JSON.stringify({ query, variables: { value } }))
        : send("OPTIONS"));
      if (query && !answer.startsWith('{"data":')) throw new Error(`The query for "${value}" failed: ${answer}`);
      times.push(milliseconds);
    }
    return times;
  };
  const headings = names.map((name) => name.text);
  const mistyped = headings.slice(0, 500).map((name) => name.replace(/(\p{L}{4})\p{L}(\p{L}+\P{L}*)$/u, "$1x$2"));
  return {
    ...latencies("exact name", await time(RESOLVE, headings)),
    ...latencies("HTTP with no query", await time(null, headings)),
    ...latencies("20 index entries", await time(BROWSE, headings)),
    ...latencies("record with its 912s", await time(BOOK, books)),
    ...latencies(
      "mistyped name",
      await time(
        RESOLVE,
        mistyped.filter((name, index) => name !== headings[index]),
      ),
    ),
  };
}
