// The files that an import writes beside the store: its report, and the records that it rejected.

import { closeSync, openSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { toCsv } from "../io/csv.ts";
import { isAmong } from "../io/output-checks.ts";
import { printable } from "../marc/problem.ts";
import type { FileLayout, Frame } from "../marc/syntaxes/syntax.ts";
import { fileError } from "../messages/errors.ts";
import { inWords, type Texts } from "../messages/message.ts";
import { describeNotice, type Notice } from "../messages/notice.ts";

class SideFile {
  private readonly descriptor: number;

  constructor(private readonly path: string) {
    try {
      this.descriptor = openSync(path, "w");
    } catch (error) {
      throw fileError("write", path, error);
    }
  }

  write(content: string | Buffer): void {
    try {
      writeFileSync(this.descriptor, content);
    } catch (error) {
      throw fileError("write", this.path, error);
    }
  }

  close(ending: string): void {
    this.write(ending);
    closeSync(this.descriptor);
  }
}

function worded(notice: Notice, texts: Texts): Omit<Notice, "message"> & { message: string } {
  return { ...notice, message: inWords(notice.message, texts) };
}

const COLUMNS = ["severity", "kind", "file", "record", "place", "id", "field", "message"] as const;

interface ReportFormat {
  readonly opening: string;
  readonly closing: string;
  entry(notice: Notice, texts: Texts, first: boolean): string;
}

const TEXT: ReportFormat = {
  opening: "",
  closing: "",
  entry: (notice, texts) => `${printable(inWords(describeNotice(notice), texts))}\n`,
};
const REPORT_FORMATS: Readonly<Record<string, ReportFormat>> = {
  // The byte-order mark makes a spreadsheet read UTF-8.
  ".csv": {
    opening: `\ufeff${toCsv([COLUMNS])}`,
    closing: "",
    entry: (notice, texts) => toCsv([COLUMNS.map((column) => worded(notice, texts)[column])]),
  },
  ".json": {
    opening: "[",
    closing: "\n]\n",
    entry: (notice, texts, first) => `${first ? "" : ","}\n${JSON.stringify(worded(notice, texts))}`,
  },
  ".jsonl": { opening: "", closing: "", entry: (notice, texts) => `${JSON.stringify(worded(notice, texts))}\n` },
};

/** Every warning and rejection, in the format that the file's name ends in. */
export class Report {
  private readonly file: SideFile;
  private readonly format: ReportFormat;
  private entries = 0;

  constructor(
    path: string,
    private readonly texts: Texts,
  ) {
    this.format = REPORT_FORMATS[extname(path).toLowerCase()] ?? TEXT;
    this.file = new SideFile(path);
    this.file.write(this.format.opening);
  }

  add(notice: Notice): void {
    this.file.write(this.format.entry(notice, this.texts, this.entries++ === 0));
  }

  close(): void {
    this.file.close(this.format.closing);
  }
}

/** Rejected records, byte for byte, to be mended and imported again. A second syntax gets a file of its own. */
export class Rejects {
  private readonly first: SideFile;
  private readonly files = new Map<string, { file: SideFile; closing: string }>();

  /** The files that it has made for further syntaxes. */
  readonly others: string[] = [];

  /** `inUse` are the other files of the command. */
  constructor(
    private readonly path: string,
    private readonly inUse: readonly (string | undefined)[],
  ) {
    this.first = new SideFile(path);
  }

  add({ bytes }: Frame, { extension, frameSeparator, envelope: [opening, closing] = ["", ""] }: FileLayout): void {
    let file = this.files.get(extension)?.file;
    if (!file) {
      file = this.files.size === 0 ? this.first : new SideFile(this.freeName(extension));
      this.files.set(extension, { file, closing });
      file.write(opening);
    }
    file.write(Buffer.from(bytes + frameSeparator, "latin1"));
  }

  private freeName(extension: string): string {
    let name = `${this.path}.${extension}`;
    for (let number = 2; isAmong(name, this.inUse); number++) name = `${this.path}.${number}.${extension}`;
    this.others.push(name);
    return name;
  }

  close(): void {
    if (this.files.size === 0) this.first.close("");
    for (const { file, closing } of this.files.values()) file.close(closing);
  }
}
