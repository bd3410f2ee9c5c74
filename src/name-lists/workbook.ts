// The sheets of an xlsx file (ECMA-376, SpreadsheetML), a row at a time.
import { posix } from "node:path";
import { format, isDateFormat } from "numfmt";
import { SaxesParser } from "saxes";
import { openScratch } from "../io/scratch/open.ts";
import type { Connection } from "../io/sqlite-connection.ts";
import type { Member } from "../io/zip.ts";
import { messageOf, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { type Row, sampleOf, type Table } from "./table.ts";

/** Excel's own limits. */
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
/** Far more than Excel's cells hold. An element is kept in memory until it ends. */
const LONGEST_ELEMENT = 4_000_000;
/** The numbers of the formats that are built in for days, and for times of day. */
const BUILT_IN_DATE = /^(?:1[4-9]|2[0-2]|4[57])$/;
/** From 1900 to 1904, where old workbooks of the Macintosh begin to count. */
const DAYS_TO_1904 = 1_462;

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[];
  text: string;
}

/** The strings that cells share may be most of the file, so they are kept on the disk until `close`. */
export class Workbook {
  /** The part that holds each sheet, by its name. Hidden ones are left out. */
  private readonly parts = new Map<string, string>();
  private readonly strings: Connection = openScratch(
    "CREATE TABLE strings (id INTEGER PRIMARY KEY, text TEXT NOT NULL)",
  );
  /** How to write a number, for each style of cell. */
  private readonly styles: ((number: number) => string)[] = [];
  private firstDay = 0;

  constructor(
    private readonly file: string,
    private readonly members: readonly Member[],
  ) {}

  get sheets(): string[] {
    return [...this.parts.keys()];
  }

  async open(): Promise<void> {
    const book = (await this.related("")).find(({ type }) => type === "officeDocument")?.part ?? "";
    const related = await this.related(book);
    for await (const { name, attributes } of this.elements(book, "sheet", "workbookPr")) {
      if (name === "workbookPr" && /^(?:1|true)$/.test(attributes.date1904 ?? "")) this.firstDay = DAYS_TO_1904;
      const part = related.find(({ id, type }) => id === attributes.id && type === "worksheet")?.part;
      if (part && !/hidden/i.test(attributes.state ?? "")) this.parts.set(attributes.name ?? "", part);
    }
    for (const { type, part } of related) {
      if (type === "sharedStrings") await this.readStrings(part);
      if (type === "styles") await this.readStyles(part);
    }
  }

  async table(sheet: string): Promise<Table> {
    const rows = (): AsyncIterable<Row> => this.rows(this.parts.get(sheet) ?? "");
    return { sheet, delimiter: ",", sample: await sampleOf(rows()), rows };
  }

  close(): void {
    this.strings.database.close();
  }

  /** The parts that a part refers to. That with no name is the file itself. */
  private async related(from: string): Promise<{ id?: string; type: string; part: string }[]> {
    const { dir, base } = posix.parse(from);
    const related = [];
    for await (const { attributes } of this.elements(posix.join(dir, "_rels", `${base}.rels`), "Relationship")) {
      const { Id: id, Type: type = "", Target: target = "" } = attributes;
      related.push({ id, type: posix.basename(type), part: posix.resolve("/", dir, target).slice(1) });
    }
    return related;
  }

  private async readStrings(part: string): Promise<void> {
    let id = 0;
    for await (const item of this.elements(part, "si"))
      this.strings.run("INSERT INTO strings VALUES (?, ?)", id++, textIn(item));
  }

  /** A day is written as in ISO 8601, and a code such as 007 keeps its zeros. Other formats may round, and are ignored. */
  private async readStyles(part: string): Promise<void> {
    const codes = new Map<string | undefined, string | undefined>();
    for await (const { name, attributes, children } of this.elements(part, "numFmt", "cellXfs")) {
      if (name === "numFmt") codes.set(attributes.numFmtId, attributes.formatCode);
      for (const { numFmtId: id = "" } of children.map((style) => style.attributes)) {
        const code = codes.get(id) ?? "";
        if (BUILT_IN_DATE.test(id) || isDateFormat(code)) this.styles.push((days) => this.dateOf(days));
        else
          this.styles.push((number) => (/^0+$/.test(code) ? plain(number).padStart(code.length, "0") : plain(number)));
      }
    }
  }

  private dateOf(days: number): string {
    if (days < 1) return format("hh:mm:ss", days);
    return format(Number.isInteger(days) ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss", days + this.firstDay);
  }

  /** The file leaves out empty rows and cells, and numbers the others. Those that only have a style are empty too. */
  private async *rows(part: string): AsyncGenerator<Row> {
    let [number, given] = [0, 0];
    for await (const { attributes, children } of this.elements(part, "row")) {
      number = Number(attributes.r ?? number + 1);
      const cells: string[] = [];
      let column = 0;
      for (const cell of children.filter(({ name }) => name === "c")) {
        column = columnOf(cell.attributes.r) || column + 1;
        if (!(number <= MOST_ROWS && column <= MOST_COLUMNS)) throw this.damaged(`${number}:${column}`);
        const text = this.valueOf(cell);
        if (text) cells[column - 1] = text;
      }
      if (cells.length === 0) continue;
      while (++given < number) yield [];
      yield Array.from(cells, (text) => text ?? "");
    }
  }

  private valueOf({ attributes: { t: type = "n", s: style = "0" }, children }: Element): string {
    const value = children.find(({ name }) => name === "v")?.text ?? "";
    if (type === "inlineStr")
      return children
        .filter(({ name }) => name === "is")
        .map(textIn)
        .join("");
    if (!value) return "";
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type === "n") return (this.styles[Number(style)] ?? plain)(Number(value));
    if (type !== "s") return value;
    const [found] = this.strings.lists<[string]>("SELECT text FROM strings WHERE id = ?", Number(value));
    if (found) return found[0];
    throw this.damaged(`sharedStrings ${value}`);
  }

  /** The elements of a part that have one of the names, whatever their prefix. */
  private async *elements(part: string, ...names: string[]): AsyncGenerator<Element> {
    const member = this.members.find(({ entry }) => entry.toLowerCase() === part.toLowerCase());
    if (!member) throw new UserError("INVALID_INPUT", say("file-is-workbook", { file: this.file }));
    const [parser, decoder] = [new SaxesParser(), new TextDecoder("utf-8", { fatal: true })];
    const [open, ended]: [Element[], Element[]] = [[], []];
    const addText = (text: string): void => {
      const element = open.at(-1);
      if (element) element.text += text;
    };
    parser.on("opentag", (tag) => {
      if (open.length === 0 && !names.includes(local(tag.name))) return;
      const attributes: Record<string, string> = {};
      for (const name in tag.attributes) attributes[local(name)] = tag.attributes[name] ?? "";
      const element = { name: local(tag.name), attributes, children: [], text: "" };
      open.at(-1)?.children.push(element);
      open.push(element);
    });
    parser.on("text", addText);
    parser.on("cdata", addText);
    let unended = 0;
    parser.on("closetag", () => {
      const element = open.pop();
      if (open.length === 0) unended = 0;
      if (element && open.length === 0) ended.push(element);
    });
    try {
      for await (const chunk of member.open()) {
        unended += chunk.length;
        if (unended > LONGEST_ELEMENT) throw this.damaged(part);
        parser.write(decoder.decode(chunk, { stream: true }));
        yield* ended.splice(0);
      }
      parser.close();
    } catch (error) {
      throw error instanceof UserError ? error : this.damaged(`${part} ${messageOf(error)}`);
    }
  }

  private damaged(reason: string): UserError {
    return new UserError("INVALID_INPUT", say("zip-damaged", { file: this.file, reason }));
  }
}

function local(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** The runs of a rich text together, without the hints on how to say it. `_x000D_` is a character that XML cannot hold. */
function textIn({ children }: Element): string {
  return children
    .flatMap((child) => (child.name === "r" ? child.children : child))
    .map(({ name, text }) => (name === "t" ? text : ""))
    .join("")
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** A spreadsheet shows 15 digits, so 0.30000000000000004 is 0.3. */
function plain(number: number): string {
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(15)));
}

/** From 1, so "AB7" is 28. 0 where the cell does not say. */
function columnOf(reference = ""): number {
  return [...reference.replace(/\d+$/, "")].reduce(
    (column, letter) => column * 26 + Number.parseInt(letter, 36) - 9,
    0,
  );
}
