import { printable } from "../marc/problem.ts";
import { inWords, type Message } from "../messages/message.ts";
import { COMMAND_LINE } from "./texts.ts";

let progressShown = false;

/** Prints results. Text from records cannot move the cursor or start a line. */
export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export function warn(line: string): void {
  clearProgress();
  process.stderr.write(`${printable(line)}\n`);
}

export function warnOf(message: Message): void {
  warn(inWords(message, COMMAND_LINE));
}

/** Shows "`verb` 12,000 records": in place on a terminal, and in a log as a line for each 20,000. */
export function progress(verb: string): (records: number, total: number | null) => void {
  let logged = 0;
  return (records, total) => {
    const line =
      total === null
        ? `${verb} ${counted(records, "record")}`
        : `${verb} ${records.toLocaleString("en")} of ${counted(total, "record")}`;
    if (process.stderr.isTTY) {
      process.stderr.write(`\r${line}\x1b[K`);
      progressShown = true;
    } else if (records - logged >= 20_000) {
      warn(line);
      logged = records;
    }
  };
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write("\r\x1b[K");
  progressShown = false;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
