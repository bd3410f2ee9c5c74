import { printable } from "../marc/problem.ts";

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

/** Shows "`verb` 12,000 records": in place on a terminal, and in a log as a line for each 20,000. */
export function progress(verb: string): (records: number) => void {
  let logged = 0;
  return (records) => {
    const line = `${verb} ${counted(records, "record")}`;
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
